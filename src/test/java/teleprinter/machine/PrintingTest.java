package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import teleprinter.frame.Nanos;
import teleprinter.frame.Symbol;
import teleprinter.paper.Strike;
import teleprinter.testing.Samples;

class PrintingTest {
  private static final String FULL = "A".repeat(72);

  static Stream<Arguments> pairs() {
    return Stream.of(
        arguments("model33", "AB\nCD", "AB\n  CD\n"),
        arguments("model33", "ABC\rX", "XBC\n"),
        arguments("model33", "\b\bA\tB", "A       B\n"),
        arguments("model33", "\u00C8\u00C9", "HI\n"),
        arguments("model33", "a^_{", "A↑←[\n"),
        arguments("model33", "\u001B$\0\u007F1", "$1\n"),
        arguments("model33", "A".repeat(71) + "BCDE", "A".repeat(71) + "E\n"),
        arguments("model33", FULL + "\r\nB", FULL + "\nB\n"),
        arguments("model33 margin=wrap", FULL + "\r\nB", FULL + "\nB\n"),
        arguments("model33 margin=wrap", FULL + "B", FULL + "\nB\n"),
        arguments("model33 margin=auto-return", FULL + "\r\nB", FULL + "\n\nB\n"),
        arguments("model33-stock", "AB\bC\tD", "ABCD\n"),
        arguments("model33", "A\r ", "A\n"),
        arguments("model33", "\n\nA  \n\n\n", "\n\nA\n"),
        arguments("model33", "A\013\fB", "AB\n"),
        arguments("model33 newline=true", "A\nB", "A\nB\n"),
        arguments("model33 fold-symbols=false", "a{b", "AB\n"),
        arguments("model33 edition=1968", "^_", "^_\n"),
        arguments("model33 line-spacing=2", "A\r\nB", "A\n\nB\n"),
        arguments("model33 parity-errors=substitute", "A\u00C1B", "A␦B\n"),
        arguments("model33 national=de", "[\\]{|}", "ÄÖÜÄÖÜ\n"),
        arguments("model35", "A\tB\bC", "A       BC\n"),
        arguments("model37", "a\nb\u001B7c", "ac\nb\n"),
        arguments("model37", "\nx\u001B82\u001B9y", "\nx2y\n"),
        arguments("model43", "a".repeat(133), "a".repeat(132) + "\na\n"),
        arguments("la36", "a".repeat(131) + "bc", "a".repeat(131) + "c\n"));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void bytesGiveThePaper(String device, String bytes, String paper) {
    assertThat(Samples.printed(Samples.device(device), bytes, false)).isEqualTo(paper);
  }

  @Test
  void everyStrikeIsKept() {
    assertThat(Samples.printed(Samples.device("model33"), "ABC\rX C", true))
        .isEqualTo("A\bXBC\bC\n");
  }

  @Test
  void aHalfLineUpRaisesTheStrike() {
    assertThat(Rig.machine("model37").receive("\nx\u001B82").settle().it.paper().line(1).strikes())
        .containsExactly(new Strike(0, 'x', false), new Strike(1, '2', true));
  }

  @Test
  void otherControlsDoNothingAndSwallowNothing() {
    IntStream.range(0, SP)
        .filter(code -> code < BS || code > CR)
        .forEach(
            code ->
                assertThat(
                        Samples.printed(
                            Samples.device("model33"), "A" + (char) code + "[7B", false))
                    .isEqualTo("A[7B\n"));
  }

  @Test
  void theBellRingsOnBelAndOnCharacter71() {
    Rig<Machine> rig = Rig.machine("model33").receive("A".repeat(70)).settle();
    assertThat(rig.motions).isEmpty();
    assertThat(rig.receive("A").settle().motions).containsExactly(Motion.BELL);
    assertThat(rig.receive("AAA\007").settle().motions).containsExactly(Motion.BELL, Motion.BELL);
  }

  @Test
  void onTheStockMachineAnEarlyCharacterLandsMidLine() {
    assertThat(Samples.printed(Samples.device("model33-stock"), FULL + "\r\nX", false))
        .isEqualTo(FULL + "\n" + " ".repeat(36) + "X\n");
    assertThat(Samples.printed(Samples.device("model33-stock"), FULL + "\r\n\0X", false))
        .isEqualTo(FULL + "\nX\n");
  }

  @Test
  void anHourOfPrintingDoesNotDrift() {
    Rig<Machine> rig = Rig.machine("model33").receive("A".repeat(36_001)).settle();
    assertThat(rig.struckAt.get(36_000)).isEqualTo(3600 * SECOND);
  }

  @Test
  void itKeepsUpWithAWireThatRunsALittleFast() {
    Rig<Machine> rig = Rig.machine("model33", Speed.REAL, Medium.WIRE);
    for (int i = 0; i < 36_000; i++) {
      rig.receive("A").pass(99 * MILLISECOND);
    }
    assertThat(rig.it.status().waiting()).isZero();
  }

  @Test
  void aBufferedMachineWaitsForItsReturnAndCatchesUp() {
    Rig<Machine> rig = Rig.machine("la36");
    ("a".repeat(132) + "\r\n" + "b".repeat(60))
        .chars()
        .forEach(code -> rig.receive(Character.toString(code)).pass(Nanos.period(30)));
    assertThat(rig.struckAt.get(132) - rig.struckAt.get(131)).isGreaterThan(500 * MILLISECOND);
    assertThat(rig.struckAt.get(133) - rig.struckAt.get(132)).isEqualTo(Nanos.period(60));
    assertThat(rig.it.status().waiting()).isZero();
  }

  @Test
  void parityErrorsArePrintedCountedAndExplained() {
    Rig<Machine> rig = Rig.machine("model33");
    "THE QUICK BROWN FOX".chars().forEach(code -> rig.it.receive(code | 0x80, 0));
    assertThat(rig.settle().paper()).isEqualTo("THE QUICK BROWN FOX\n");
    assertThat(rig.it.status().counters().parityErrors())
        .isEqualTo(
            "THE QUICK BROWN FOX".chars().filter(code -> Integer.bitCount(code) % 2 == 0).count());
    assertThat(rig.notices).singleElement().asString().contains("mark parity", "--frame 7M2");
  }

  @Test
  void aBreakChattersAndPrintsNothing() {
    Rig<Machine> rig = Rig.machine("model33").receive("A" + (char) Symbol.BREAK + "B").settle();
    assertThat(rig.paper()).isEqualTo("AB\n");
    assertThat(rig.motions).containsExactly(Motion.CHATTER);
  }

  @Property(seed = "33")
  void thePaperDoesNotDependOnWhenWeWake(
      @ForAll @Size(max = 300) byte[] bytes,
      @ForAll @IntRange(min = 1, max = 5000) int wakeMillis) {
    String input = new String(bytes, ISO_8859_1);
    Rig<Machine> late = Rig.machine("model33-stock").receive(input);
    for (long time = 0; late.it.status().waiting() > 0; time += wakeMillis * MILLISECOND) {
      late.it.advance(time);
    }
    assertThat(late.it.paper().lines())
        .isEqualTo(Rig.machine("model33-stock").receive(input).settle().it.paper().lines());
  }
}
