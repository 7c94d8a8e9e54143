package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Symbol;
import teleprinter.tape.Tape;
import teleprinter.testing.Samples;

/** The key echo without a bridge, on lines that return our sending and on lines that do not. */
class EchoTest {
  private static final String TEXT = "THE QUICK BROWN FOX JUMPS";
  private static final String HALF = "model33-stock duplex=half frame=8N1 echo=";

  private Rig<Driver> rig;
  private final StringBuilder heard = new StringBuilder();

  private void drive(String device) {
    rig = Rig.driver(device);
    rig.it.endpoint().receiver.listen((symbol, code, now) -> heard.append((char) code));
  }

  /**
   * Prints a text on a line that gives back, 20 ms after each row, what the function makes of it.
   */
  private void print(String text, IntFunction<String> returned) {
    int before = rig.bytes().length;
    rig.sendText(text);
    for (int row = 0; rig.pass(20 * MILLISECOND).bytes().length > before + row; row++) {
      rig.receive(returned.apply(row)).pass(80 * MILLISECOND);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#", "#%s"})
  void onALoopOneFaultAnywhereIsCountedOnceAndIsNotHeard(String instead) {
    for (int place = 0; place < TEXT.length(); place++) {
      int at = place;
      EchoTest run = new EchoTest();
      run.drive(HALF + "loop");
      run.print(TEXT, row -> (row == at ? instead : "%s").formatted(TEXT.charAt(row)));
      run.rig.pass(2 * SECOND).receive("OK").settle().it.finish(run.rig.now);
      assertThat(run.heard.toString()).as("at " + at).isEqualTo("OK");
      assertThat(run.rig.notices)
          .as("at " + at)
          .anyMatch(notice -> notice.contains("bad for 1 character of"));
    }
  }

  @Test
  void onALoopAKeyWhileTheEchoIsDueIsReportedAndAnAnswerAfterItIsKept() {
    drive(HALF + "loop");
    print(TEXT, row -> (row == 2 ? "?" : "") + TEXT.charAt(row));
    rig.receive("OK").settle();
    assertThat(heard.toString()).isEqualTo("OK");
    assertThat(rig.notices)
        .singleElement()
        .asString()
        .contains("A bad echo")
        .doesNotContain("echo=none");
  }

  @Test
  void onALoopAnEchoThatStallsIsStillAnEcho() {
    drive(HALF + "loop");
    print(TEXT, row -> row < 14 ? TEXT.substring(row, row + 1) : "");
    rig.pass(60 * SECOND).receive(TEXT.substring(14) + "OK").settle();
    assertThat(heard.toString() + rig.notices).isEqualTo("OK[]");
  }

  @Test
  void onALoopALongLossIsCountedAndTheComparisonGoesOn() {
    String text = TEXT + "0123456789" + "SIX LAZY DOGS WAKE UP";
    drive(HALF + "loop");
    print(text, row -> text.substring(row, row + 1).replaceAll("\\d", ""));
    rig.receive("OK").settle().it.finish(rig.now);
    assertThat(heard.toString()).isEqualTo("OK");
    assertThat(rig.notices).anyMatch(notice -> notice.contains("bad for 10 characters"));
  }

  @Test
  void withNoneEvenAnExactRepeatGoesAtOnce() {
    drive(HALF + "none");
    print(TEXT, row -> TEXT.substring(row, row + 1));
    assertThat(heard.toString() + rig.notices).isEqualTo(TEXT + "[]");
  }

  @Test
  void autoProvesALoopByALongRunAndKeepsToIt() {
    drive(HALF + "auto");
    print(TEXT, row -> TEXT.substring(row, row + 1));
    rig.pass(60 * SECOND);
    print("A", row -> "A");
    assertThat(rig.settle().notices)
        .singleElement()
        .asString()
        .contains("returns what we send", "--set echo=loop");
    assertThat(heard.toString()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"HELLO", "RYRYRYRYRYRYRYRYRYRYRYRY"})
  void autoDeliversARunThatIsShortOrMonotonousAndSaysSoOnce(String text) {
    drive(HALF + "auto");
    for (int i = 0; i < 2; i++) {
      print(text, row -> text.substring(row, row + 1));
      rig.settle().pass(2 * SECOND);
    }
    assertThat(heard.toString()).isEqualTo(text + text);
    assertThat(rig.notices)
        .singleElement()
        .asString()
        .contains("--set echo=loop")
        .doesNotContain("echo=none");
  }

  @Test
  void anAnswerInOurOwnWordsDuringThePrintingIsHeard() {
    drive(HALF + "auto");
    print(
        "TYPE YES WHEN READY TO GO ON",
        row ->
            row >= 8 && row <= 14 && row % 3 == 2
                ? "YES".substring((row - 8) / 3, (row - 5) / 3)
                : "");
    rig.settle();
    assertThat(heard.toString()).isEqualTo("YES");
  }

  @Test
  void aHostsLeaderHoldsNoKeys() {
    Rig<Machine> machine = Rig.machine("model15 duplex=full");
    for (int row = 0; row < 20; row++) {
      machine.receive("\0").type(row == 10 ? "A" : "").pass(165 * MILLISECOND);
    }
    assertThat(machine.sentAt).first().isEqualTo(1650 * MILLISECOND);
  }

  @Test
  void ourOwnLeaderComingBackDoesNotSlowThePunching() {
    rig = Rig.driver("model33-stock");
    rig.it.punchTape(
        "tape", new Tape(Samples.latin("\0".repeat(40) + "PROGRAM" + "\0".repeat(40))));
    for (int row = 0; row < 87; row++) {
      rig.pass(20 * MILLISECOND)
          .receive(rig.codes().substring(row))
          .pass(79 * MILLISECOND + MILLISECOND / 2);
    }
    assertThat(rig.sentAt).hasSize(87).last().isEqualTo(8600 * MILLISECOND);
  }

  @Test
  void ourOwnBreakDoesNotComeBackAsTheTerminals() {
    drive(HALF + "loop");
    rig.it.press(Symbol.BREAK);
    rig.pass(100 * MILLISECOND).it.receive(Symbol.BREAK, rig.now);
    rig.settle();
    assertThat(heard).isEmpty();
    rig.it.receive(Symbol.BREAK, rig.now);
    rig.settle();
    assertThat(heard).hasSize(1);
  }
}
