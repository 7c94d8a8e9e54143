package teleprinter.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A program that was written against a released library still links and compiles. */
class LibraryTest {
  private static final SortedSet<String> NOW = Surface.library();

  @ParameterizedTest
  @FieldSource("teleprinter.release.Surface#RELEASES")
  void noPublicMemberHasGone(String release) {
    List<String> released = Surface.released(release, "library.txt");
    assertThat(released).hasSizeGreaterThan(500);
    assertThat(released.stream().filter(fact -> !fact.startsWith(Surface.DUTY)))
        .filteredOn(fact -> !NOW.contains(fact))
        .isEmpty();
  }

  @ParameterizedTest
  @FieldSource("teleprinter.release.Surface#RELEASES")
  void noReleasedInterfaceAsksMoreOfItsImplementers(String release) {
    List<String> released = Surface.released(release, "library.txt");
    assertThat(NOW)
        .filteredOn(fact -> fact.startsWith(Surface.DUTY))
        .filteredOn(duty -> released.contains("interface " + duty.split(" ")[2]))
        .isNotEmpty()
        .isSubsetOf(released);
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
