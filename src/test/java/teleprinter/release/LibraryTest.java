package teleprinter.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A program that was written against a released library still links and compiles. */
class LibraryTest {
  private static final List<String> RELEASED = Surface.released("library.txt");
  private static final SortedSet<String> NOW = Surface.library();

  @Test
  void noPublicMemberHasGone() {
    assertThat(RELEASED).hasSizeGreaterThan(500);
    assertThat(RELEASED.stream().filter(fact -> !fact.startsWith(Surface.DUTY)))
        .filteredOn(fact -> !NOW.contains(fact))
        .isEmpty();
  }

  @Test
  void noReleasedInterfaceAsksMoreOfItsImplementers() {
    assertThat(NOW)
        .filteredOn(fact -> fact.startsWith(Surface.DUTY))
        .filteredOn(duty -> RELEASED.contains("interface " + duty.split(" ")[2]))
        .isNotEmpty()
        .isSubsetOf(RELEASED);
  }

  @Test
  void thePackagesThatAreHeldAreThoseThatTheManualOffers() throws IOException {
    assertThat(
            Files.readAllLines(Path.of("docs/library.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .flatMap(row -> Pattern.compile("`(\\w+)`").matcher(row.split("\\|")[1]).results())
                .map(name -> name.group(1)))
        .containsExactlyInAnyOrderElementsOf(Surface.LIBRARY);
  }
}
