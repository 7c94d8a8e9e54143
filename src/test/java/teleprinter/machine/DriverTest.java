package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.frame.Nanos;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperLine;
import teleprinter.tape.Tape;
import teleprinter.testing.Samples;

class DriverTest {
  private static final List<String> TERMINALS =
      Stream.concat(
              Profiles.BUILT_IN.stream()
                  .filter(name -> !Code.of(Profiles.load(name)).hasShifts())
                  .filter(name -> !Profiles.load(name).get(Keys.SCREEN))
                  .map(name -> name + " transfers=text"),
              Stream.of(
                  "model33-stock margin=auto-return",
                  "model33-stock return-ms=900 fill=del",
                  "model33-stock margin=wrap columns=20",
                  "model37 return-ms=600"))
          .toList();

  @Provide
  Arbitrary<String> terminals() {
    return Arbitraries.of(TERMINALS);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a",
            "Word",
            " ",
            "\t",
            "\n",
            "\b",
            "_\bX",
            "\r",
            "x".repeat(35),
            "0123456789".repeat(7))
        .list()
        .ofMaxSize(30)
        .map(parts -> "." + String.join("", parts) + ".\n");
  }

  /** Where a text's characters belong, worked out without the driver. */
  private static List<String> intended(Device device, String text) {
    int width =
        device.get(Keys.COLUMNS) - (device.get(Keys.MARGIN) == Keys.Margin.AUTO_RETURN ? 1 : 0);
    Paper paper = new Paper();
    int column = 0;
    for (char code : text.toCharArray()) {
      if (code == '\n' || (code >= ' ' && column >= width)) {
        paper.feed(2);
        column = 0;
      }
      if (code > ' ') {
        paper.strike(column, device.typewheel().glyph(code));
      }
      column =
          switch (code) {
            case '\r', '\n' -> 0;
            case '\b' -> Math.max(0, column - 1);
            case '\t' -> Math.min(width, column / 8 * 8 + 8);
            default -> column + 1;
          };
    }
    return paper.lines().stream().map(PaperLine::overstruckText).toList();
  }

  private static List<String> emulated(Device device, String bytes) {
    return Samples.printed(device.with(Keys.CARRIAGE_TRAVEL, true), bytes, true).lines().toList();
  }

  @Property(seed = "4", tries = 600)
  void whatIsSentPrintsWithNothingOutOfPlace(
      @ForAll("terminals") String terminal, @ForAll("texts") String text) {
    Rig<Driver> rig = Rig.driver(terminal).sendText(text).settle();
    assertThat(emulated(rig.it.device(), rig.codes())).isEqualTo(intended(rig.it.device(), text));
    assertThat(rig.it.paper().lines().stream().map(PaperLine::overstruckText))
        .isEqualTo(intended(rig.it.device(), text));
  }

  @Property(seed = "4")
  void soDoesWhatABridgedHostSends(
      @ForAll("terminals") String terminal, @ForAll("texts") String text) {
    Rig<Driver> rig = Rig.driver(terminal);
    Inlet host = rig.it.bridgeTo(Outlet.NOWHERE, rig.it.device(), Medium.STREAM);
    text.replace("\n", "\r\n").chars().forEach(code -> host.receive(code, 0));
    assertThat(emulated(rig.it.device(), rig.settle().codes()))
        .isEqualTo(intended(rig.it.device(), text));
  }

  @Property(seed = "4")
  void withNoFillTheSameTextMisprints(@ForAll @IntRange(min = 40, max = 72) int length) {
    String text = "A".repeat(length) + "\nB\n";
    Rig<Driver> rig = Rig.driver("model33-stock").sendText(text).settle();
    assertThat(emulated(rig.it.device(), rig.codes().replace("\0", "")))
        .isNotEqualTo(intended(rig.it.device(), text));
  }

  @ParameterizedTest
  @CsvSource({
    "model33-stock,5,0",
    "model33-stock,40,1",
    "model33-stock,72,2",
    "model37,1,2",
    "model43,132,0",
    "la36,132,0"
  })
  void fillIsInProportionToTheTravel(String device, int length, int fills) {
    assertThat(Rig.driver(device).sendText("A".repeat(length) + "\n").settle().codes())
        .isEqualTo("A".repeat(length) + "\r\n" + "\0".repeat(fills));
  }

  @Test
  void tabsAreSpacesAndBackspacesOnePass() {
    assertThat(Rig.driver("model33-stock").sendText("a\b_b\b_\tc").settle().codes())
        .isEqualTo("AB      C\r\0__       ");
  }

  @Test
  void itsDc3HoldsUs() {
    Rig<Driver> rig =
        Rig.driver("model33-stock")
            .sendText("ABCDEF\n")
            .pass(150 * MILLISECOND)
            .receive("\u0093")
            .settle();
    assertThat(rig.codes()).isEqualTo("AB");
    assertThat(rig.receive("\021").settle().codes()).isEqualTo("ABCDEF\r\n");
  }

  @Test
  void itsKeysAreEchoedOnlyInFullDuplex() {
    Rig<Driver> full =
        Rig.driver("model33-stock").receive("AB\u008D\n").settle().type("c").settle();
    assertThat(full.bytes()).isEqualTo(Samples.hex("41 42 8D 0A C3"));
    assertThat(full.paper()).isEqualTo("AB\nC\n");
    Rig<Driver> half = Rig.driver("model33-stock duplex=half").receive("AB").settle();
    assertThat(half.paper() + half.codes()).isEqualTo("AB\n");
  }

  @Test
  void aBridgePassesKeysToTheHostWithItsParity() {
    Rig<Driver> rig = Rig.driver("model33-stock");
    Rig<Machine> host = Rig.machine("model33");
    rig.it.bridgeTo(host, Samples.device("model33 frame=7M2"), Medium.STREAM);
    assertThat(rig.receive("A\u0093\021B").settle().bytes()).isEmpty();
    assertThat(host.bytes()).isEqualTo(Samples.hex("C1 93 91 C2"));
  }

  @Test
  void itIsAskedForItsAnswerback() {
    Rig<Driver> rig = Rig.driver("model33-stock frame=8N2");
    rig.it.askAnswerback();
    rig.pass(SECOND).receive("\r\nTTY").settle().it.askAnswerback();
    assertThat(rig.settle().codes()).isEqualTo("\005\005");
    assertThat(rig.notices)
        .satisfiesExactly(
            answer -> assertThat(answer).isEqualTo("answerback: <CR><LF>TTY"),
            none -> assertThat(none).startsWith("No answerback"));
  }

  @Test
  void itsTapeIsReadWholeBetweenDc1AndDc3() {
    Rig<Driver> rig = Rig.driver("model33-stock");
    rig.it.readTape();
    rig.pass(SECOND).receive(new String(Samples.allValues(), ISO_8859_1)).settle();
    assertThat(rig.bytes()).isEqualTo(Samples.hex("11 93"));
    assertThat(rig.it.punched().whole().bytes()).isEqualTo(Samples.allValues());
  }

  @Test
  void aTapeIsPunchedWholeThoughItHoldsDc4() {
    Rig<Driver> rig = Rig.driver("model33");
    rig.it.punchTape("tape", new Tape(Samples.allValues()));
    Rig<Machine> terminal =
        Rig.machine("model33").receive(new String(rig.settle().bytes(), ISO_8859_1)).settle();
    assertThat(terminal.it.punched().whole().bytes())
        .startsWith(Samples.allValues())
        .hasSize(257)
        .endsWith(DC4);
    assertThat(terminal.it.punch().isOn()).isFalse();
  }

  @Test
  void aPunchThatIgnoresDc2IsSentOnlyTheTape() {
    Rig<Driver> rig = Rig.driver("model33-stock");
    rig.it.punchTape("tape", new Tape(Samples.allValues()));
    assertThat(rig.settle().bytes()).isEqualTo(Samples.allValues());
  }

  @Test
  void theTestPageFillsTheWidthAndKeepsItsMargin() {
    Rig<Driver> rig = Rig.driver("model33-stock");
    rig.it.sendText("page", TestPage.of(rig.it.device()), Pacing.NONE);
    assertThat(emulated(rig.it.device(), rig.settle().codes()))
        .containsSequence("H".repeat(72), "H", "H".repeat(36), "H");
  }

  @Test
  void aHostsEchoOfRepeatedLinesIsNotTakenForALoop() {
    Rig<Machine> host = Rig.machine("model33");
    Rig<Driver> rig = Rig.driver("model43 frame=8N1");
    Inlet fromHost = rig.it.bridgeTo(host, Samples.device("model33 frame=8N1"), Medium.STREAM);
    for (char key : "10 PRINT HELLO".repeat(6).toCharArray()) {
      rig.receive(String.valueOf(key));
      fromHost.receive(key, rig.now);
      rig.pass(40 * Nanos.MILLISECOND);
    }
    assertThat(rig.settle().notices).isEmpty();
  }
}
