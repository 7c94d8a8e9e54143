package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static teleprinter.frame.Nanos.SECOND;

import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperText;
import teleprinter.tape.Tape;
import teleprinter.testing.Samples;

class FiveLevelTest {
  private static String rows(String hex) {
    return new String(Samples.hex(hex), ISO_8859_1);
  }

  private static String wire(Rig<?> rig) {
    return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(rig.settle().bytes());
  }

  @Test
  void shiftsAreRightForEitherKindOfMachineAndALineEndsAsTheProfileSays() {
    assertThat(wire(Rig.machine("t100").type("a1 2 b\n")))
        .isEqualTo("1F 03 1B 17 04 1B 13 04 1F 19 08 08 02 1F");
  }

  @ParameterizedTest
  @CsvSource({"model15,1 W$;", "t100,1 2'=", "t100 figures=W=%,1 %'="})
  void eachCodePrintsItsOwnFigures(String device, String printed) {
    Rig<Machine> rig = Rig.machine(device).receive(rows("1B F7 04 13 1B 05 09 1E")).settle();
    assertThat(rig.paper()).isEqualTo(printed + "\n");
    assertThat(rig.motions.contains(Motion.BELL)).isEqualTo(device.equals("model15"));
  }

  @Test
  void wruIsAnsweredAndLettersCanBeForced() {
    Rig<Machine> rig = Rig.machine("t100 duplex=full answerback=A1").receive(rows("1B 09"));
    assertThat(wire(rig)).isEqualTo("1F 03 1B 17");
    assertThat(rig.it.isInFigures()).isTrue();
    assertThat(rig.operate(Operation.LETTERS).receive(rows("03")).settle().paper())
        .isEqualTo("A\n");
  }

  @Test
  void theShiftIsSentAfreshAfterAnOutageATapeOrTheFarEndsTyping() {
    Rig<Machine> rig = Rig.machine("t100").type("A").settle().outage().type("A").settle();
    rig.it.loadTape("t", new Tape(Samples.hex("1B 13 11")));
    rig.it.reader().setLever(TapeReader.Lever.START);
    rig.settle().type("A").pass(9 * SECOND).receive(rows("1B")).type("A");
    assertThat(wire(rig)).isEqualTo("1F 03 1F 03 1B 13 11 1F 03 1F 03");
  }

  @Test
  void standInsGetOneWarning() {
    Rig<Machine> rig = Rig.machine("model15").sendText("[a]*").settle();
    assertThat(rig.paper()).isEqualTo("(A)X\n");
    assertThat(rig.notices).singleElement().asString().contains("no [");
  }

  @Test
  void ourOwnEchoIsNotPrintedTwice() {
    for (Rig<?> rig :
        List.<Rig<?>>of(Rig.machine("model15 echo=loop"), Rig.driver("model15 echo=loop"))) {
      rig.type("A1")
          .pass(SECOND * 6 / 10)
          .receive(rows("1F 03 1B 17"))
          .receive(rows("17"))
          .settle();
      assertThat(rig.paper()).isEqualTo("A11\n");
    }
  }

  @Test
  void aLineDelayComesOnceAfterTheWholeLineEnd() {
    Rig<Machine> rig = Rig.machine("t100");
    rig.it.sendText("t", Samples.text("A\nR"), new Pacing(0, 5 * SECOND, ""));
    assertThat(wire(rig)).isEqualTo("1F 03 08 08 02 1F 0A");
    assertThat(rig.sentAt.get(5)).isLessThan(SECOND);
    assertThat(rig.sentAt.get(6)).isBetween(5 * SECOND, 7 * SECOND);
  }

  @Test
  void aTerminalsTapeIsReadWithNothingSent() {
    Rig<Driver> rig = Rig.driver("t100");
    rig.it.readTape();
    assertThat(wire(rig.pass(SECOND).receive(rows("FF 03 11 13 1B 09 08 02 00")))).isEmpty();
    assertThat(rig.it.punched().whole().bytes())
        .isEqualTo(Samples.hex("1F 03 11 13 1B 09 08 02 00"));
    assertThat(rig.endOf("tape")).isEqualTo(JobResult.End.COMPLETE);
  }

  @Property(tries = 300, seed = "15")
  void anyTextPrintsTheSameWithAndWithoutUnshiftOnSpace(
      @ForAll @Chars({' ', ' ', '\n'}) @CharRange(from = ' ', to = '~') @StringLength(max = 60)
          String text,
      @ForAll boolean us,
      @ForAll boolean startsInFigures) {
    String device = us ? "model15" : "t100";
    Rig<Driver> sender = Rig.driver(device).sendText(text).settle();
    Paper expected = new Paper();
    TextPrinting.print(Samples.text(text), Samples.device(device), expected);
    for (boolean unshifts : new boolean[] {false, true}) {
      Rig<Machine> printer = Rig.machine(device + " unshift-on-space=" + unshifts);
      printer.receive(rows(startsInFigures ? "1B" : "1F") + sender.codes()).settle();
      assertThat(printer.paper()).isEqualTo(PaperText.of(expected.lines(), false));
    }
  }

  @Test
  void aFractionalRateIsKeptAndAWholeOneStaysWhole() {
    Device model15 = Profiles.load("model15");
    assertThat(model15.get(Keys.BAUD)).isEqualTo(45);
    assertThat(model15.line()).hasToString("45.45 baud, 5N1.5");
    assertThat(Profiles.parse("model15", String.join("\n", model15.toToml()), "t"))
        .isEqualTo(model15);
    assertThat(Samples.device("model33 baud=300.0").toToml()).contains("baud = 300");
    assertThatThrownBy(() -> Samples.device("model33 code=ita2").checked("t"))
        .hasMessageContaining("5N1.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cr", "lf"})
  void thePaperFollowsAMachineThatEndsALineWithOneCode(String end) {
    String device = "t100 line-end=" + end;
    for (Rig<?> rig :
        List.<Rig<?>>of(
            Rig.driver(device),
            Rig.driver(device + " received-cr=newline"),
            Rig.machine(device + " received-cr=newline"))) {
      assertThat(rig.sendText("ONE\nTWO\n").settle().paper()).isEqualTo("ONE\nTWO\n");
    }
  }

  @Test
  void theTestPageAlternatesEveryBitInFiguresToo() {
    Rig<Driver> rig = Rig.driver("model15");
    rig.it.sendText("page", TestPage.of(rig.it.device()), Pacing.NONE);
    assertThat(rig.settle().paper()).contains("46".repeat(30), "RY".repeat(30));
  }
}
