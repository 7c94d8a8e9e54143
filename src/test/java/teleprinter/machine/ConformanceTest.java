package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.SP;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import teleprinter.testing.Samples;

/**
 * X3.4-1986, for the profile ascii-1986. docs/developing/conformance.md names each of these beside
 * its clause.
 */
class ConformanceTest {
  private static final String FULL = "x".repeat(80);

  private static String page(String bytes) {
    return Samples.printed(Samples.device("ascii-1986"), bytes, true);
  }

  @Test
  void all94GraphicsAreDistinct() {
    IntStream.rangeClosed('!', '~')
        .mapToObj(Character::toString)
        .forEach(graphic -> assertThat(page(graphic)).isEqualTo(graphic + "\n"));
  }

  @Test
  void spaceAdvancesAndErasesNothing() {
    assertThat(page("ab\r  c")).isEqualTo("abc\n");
  }

  @Test
  void carriageReturnKeepsTheLine() {
    assertThat(page(" b\ra")).isEqualTo("ab\n");
  }

  @Test
  void lineFeedKeepsTheColumn() {
    assertThat(page("a\nb")).isEqualTo("a\n b\n");
  }

  @Test
  void backspaceStopsAtTheMargin() {
    assertThat(page("\b  b\b\b\b\ba")).isEqualTo("a b\n");
  }

  @Test
  void tabsAndFormFeedGoToTheirStops() {
    assertThat(page("a\tb")).isEqualTo("a       b\n");
    assertThat(page("a\013b")).isEqualTo("a" + "\n".repeat(6) + " b\n");
    assertThat(page("\na\fb")).isEqualTo("\na" + "\n".repeat(65) + " b\n");
  }

  @Test
  void theNewLineOptionReturnsTheCarriage() {
    assertThat(
            Samples.printed(Samples.device("ascii-1986 newline=true"), "a\nb\013c\fd", false)
                .lines()
                .filter(line -> !line.isEmpty()))
        .containsExactly("a", "b", "c", "d");
  }

  @Test
  void everyOtherControlIsNothing() {
    IntStream.range(0, SP)
        .filter(code -> code < BS || code > CR)
        .forEach(code -> assertThat(page("a" + (char) code + "7b")).isEqualTo("a7b\n"));
  }

  @Test
  void compositesAreMadeByBackspaceOrReturn() {
    assertThat(page("=\b/")).isEqualTo(page("=\r/")).isEqualTo("=\b/\n");
    assertThat(page(FULL + "\b_")).isEqualTo(FULL + "\b_\n");
  }

  @Test
  void aLongLineWrapsAndLosesNothing() {
    assertThat(page(FULL + "yz")).isEqualTo(FULL + "\nyz\n");
  }

  @Property
  void aFullLineNeverDoubleSpaces(
      @ForAll @IntRange(max = 5) int before, @ForAll @IntRange(max = 5) int after) {
    assertThat(page(FULL + "\r".repeat(before) + "\n" + "\r".repeat(after) + "y"))
        .isEqualTo(FULL + "\ny\n");
  }

  @Property(seed = "1986")
  void nulAndDelChangeNothing(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        random
            .ints(400, 0, 160)
            .mapToObj(code -> Character.toString(code > DEL ? 'x' : code))
            .toList();
    assertThat(
            page(
                pieces.stream()
                    .map(pending -> pending + List.of("", "\0", "\u007F").get(random.nextInt(3)))
                    .collect(Collectors.joining())))
        .isEqualTo(page(String.join("", pieces)));
  }
}
