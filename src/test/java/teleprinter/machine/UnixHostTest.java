package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Parity;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Samples;

/** A Unix host, before the machine and behind a bridge. */
class UnixHostTest {
  private static final String UNIX = "model33 host=unix frame=8N1";

  private static String utf8(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static String printed(String device, String bytes) {
    return Rig.machine(device).receive(bytes).settle().paper();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\033[?2004h", "\033]0;u@pi: ~\007", "\033]8;;http://x/é\033\\", "\033[01;32m", "\033(B",
        "\033=", "\0337", "\033Pq#0;2\007still\033\\", "\033[1\030", "\033[1\033[0m"
      })
  void aSequenceIsDroppedWhole(String sequence) {
    assertThat(printed(UNIX, "a" + utf8(sequence) + "b")).isEqualTo("AB\n");
  }

  @Test
  void oneThatNeverEndsCostsALineAtMost() {
    assertThat(printed(UNIX, "\033]0;open\r\nnext")).isEqualTo("\nNEXT\n");
    assertThat(printed(UNIX, "\033P" + "x".repeat(8193) + "on")).isEqualTo("ON\n");
  }

  @Test
  void aModel37KeepsItsOwnThree() {
    assertThat(printed("model37 host=unix frame=8N1", "a\n\0337 b\033[1mc")).isEqualTo("abc\n");
  }

  @Test
  void utf8IsSpelledAndNoByteOfItControlsAnything() {
    Rig<Machine> rig = Rig.machine(UNIX + " answerback=X").sendText("GO");
    rig.receive(utf8("1–2 café ’ą\u009B☃") + "\u0093\u00C0\u0093\u00E2\u0080.").settle();
    assertThat(rig.paper() + rig.codes()).isEqualTo("1-2 CAFE 'A?????.\nGO");
    assertThat(rig.it.punch().isOn()).isFalse();
  }

  @Test
  void theSignsOfAManualPageAreSpelled() {
    assertThat(printed(UNIX, utf8("• © ® 2×3"))).isEqualTo("* (C) (R) 2X3\n");
  }

  @Test
  void aSerialHostWithParityStillEndsItsLines() {
    assertThat(printed("model33 host=unix", "A\u008D\nB")).isEqualTo("A\nB\n");
  }

  @Test
  void thePcsKeysKeepTheirCaseAndTheMachinesOwnAreLowered() {
    Rig<Machine> rig = Rig.machine(UNIX).type("aB\\C");
    "D\\E".chars().forEach(rig.it::pressKeytop);
    assertThat(rig.settle().codes()).isEqualTo("aB\\CdE");
  }

  @Test
  void aTerminalWithOnlyCapitalsCanTypeEverything() {
    Rig<Driver> rig = Rig.driver("model33-stock host=unix");
    Rig<Machine> far = Rig.machine("model33");
    rig.it.bridgeTo(far, Samples.device(UNIX), Medium.STREAM);
    "LS \\A\\(\\)\\!\\^\\'\\\\N\\1\\\177X\r"
        .chars()
        .forEach(code -> rig.it.receive(Parity.EVEN.apply(code), 0));
    rig.settle();
    assertThat(far.bytes()).asString().isEqualTo("ls A{}|~`\\n\\1x\r");
  }

  @Test
  void controlCDropsWhatWaitsButThePunchStillGetsIt() {
    Rig<Machine> rig = Rig.machine(UNIX);
    rig.it.punch().setOn(true);
    rig.receive("ABCDEFGH").pass(250 * MILLISECOND).type("\003").pass(0).receive("\r\n$").settle();
    assertThat(rig.paper()).isEqualTo("ABC\n$\n");
    assertThat(rig.it.punched().whole().bytes()).asString().isEqualTo("ABCDEFGH\r\n$");
    assertThat(Rig.machine("model33").receive("ABCDEFGH").type("\003").settle().paper())
        .isEqualTo("ABCDEFGH\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pi\033[01;32m", "\033]0;", "total 1 – 2"})
  void withoutItANoticeNamesTheOption(String text) {
    assertThat(Rig.machine("model33 frame=8N1").receive(utf8(text + text)).notices)
        .singleElement()
        .asString()
        .contains("--host unix");
  }

  @Property(seed = "11")
  void textWithParityIsNeverTakenForUtf8(
      @ForAll @CharRange(from = ' ', to = '~') String text, @ForAll boolean even) {
    Rig<Machine> rig = Rig.machine("model33 frame=8N1");
    (text + "C\r")
        .chars()
        .map((even ? Parity.EVEN : Parity.ODD)::apply)
        .forEach(bits -> rig.it.receive(bits, 0));
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void aLoneCrCanBeANewLineAndCrLfStaysOne() {
    String text = "A\rB\r\0\nC\r\rD";
    assertThat(printed("model33 received-cr=newline", text)).isEqualTo("A\nB\nC\n\nD\n");
    Rig<Driver> rig = Rig.driver("model33-stock received-cr=newline");
    Inlet host = rig.it.bridgeTo(Outlet.NOWHERE, rig.it.device(), Medium.STREAM);
    text.chars().forEach(code -> host.receive(code, 0));
    assertThat(rig.settle().paper()).isEqualTo("A\nB\nC\n\nD\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "model33-stock;\\HI \\(A\\!B\\) \\\\N?",
        "model28;?.HI ?1A?PB?2 ?BN??",
        "model43;Hi {a|b} \\n?"
      })
  void printedEscapesAreTheKeysThatTypeTheText(String device, String printed) {
    Rig<Machine> host = Rig.machine("model33");
    Rig<Driver> rig = Rig.driver(device + " host=unix print-escapes=true duplex=full");
    Inlet fromHost = rig.it.bridgeTo(host, Samples.device("model33 frame=8N1"), Medium.STREAM);
    "Hi {a|b} \\n?".chars().forEach(code -> fromHost.receive(code, 0));
    assertThat(rig.settle().paper().strip()).isEqualTo(printed);

    FarEnd keyboard = device.equals("model28") ? FarEnd.usFiveLevel() : FarEnd.ascii();
    rig.receive(new String(keyboard.rowsOf(printed), StandardCharsets.ISO_8859_1)).settle();
    assertThat(host.codes()).isEqualTo("Hi {a|b} \\n?");
  }

  @Test
  void ourOwnPaperPrintsEscapesToo() {
    assertThat(
            Samples.printed(
                Samples.device("model33 host=unix print-escapes=true"), "Makefile makefile", false))
        .startsWith("\\MAKEFILE MAKEFILE");
  }
}
