package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Symbol;
import teleprinter.testing.Samples;
import teleprinter.text.CodeSource;

/** What an owner does at a driven terminal, on the simulated clock. */
class HabitsTest {
  private static final String LISTING = "A LINE OF A LONG LISTING\r\n".repeat(40);

  private final Rig<Machine> far = Rig.machine("model33");
  private Rig<Driver> rig;
  private Inlet host;

  private void bridge(String device) {
    rig = Rig.driver(device);
    host = rig.it.bridgeTo(far, Samples.device("model33 frame=8N1"), Medium.STREAM);
  }

  private void hostSends(String text) {
    text.chars().forEach(code -> host.receive(code, rig.now));
  }

  private void openLoop(int symbol, int characters) {
    for (int i = 0; i < characters; i++) {
      rig.it.receive(symbol, rig.now);
      rig.pass(100 * MILLISECOND);
    }
  }

  @ParameterizedTest
  @CsvSource({"model33-stock host=unix,a.b..", "model43 host=unix,A.B..", "model33-stock,A..B...."})
  void returnAndLineFeedAreOneLineEndToUnix(String device, String sent) {
    bridge(device);
    rig.receive("A\r\nB\r\n\r\n").settle();
    assertThat(far.codes().replaceAll("[\r\n]", ".")).isEqualTo(sent);
  }

  @Test
  void soAreTheWindowsOwnKeys() {
    Rig<Machine> own = Rig.machine("model33 host=unix frame=8N1");
    IntStream.of('A', CodeSource.LINE_END, LF, LF, NUL).forEach(own.it::pressKeytop);
    assertThat(own.settle().codes()).isEqualTo("a\r\n\0");
  }

  @Test
  void breakGoesToALineThatHasItAndDropsTheListing() {
    bridge("model33-stock");
    hostSends(LISTING);
    rig.pass(SECOND);
    openLoop(Symbol.BREAK, 4);
    assertThat(rig.settle().codes()).isEqualTo(LISTING.substring(0, 11));
    assertThat(far.breaks).isOne();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void breakHoldsATextUntilTheUserGoesOn(boolean byDc1) {
    rig = Rig.driver("model33-stock").sendText("ABCDEFGHIJ").pass(250 * MILLISECOND);
    openLoop(Symbol.BREAK, 1);
    assertThat(rig.settle().codes()).isEqualTo("ABC");
    assertThat(rig.it.awaitsResume()).isTrue();
    if (byDc1) {
      rig.receive("\021");
    } else {
      rig.it.resume();
    }
    assertThat(rig.settle().codes()).isEqualTo("ABCDEFGHIJ");
  }

  @Test
  void aRunThatEndsThereNamesBreak() {
    rig = Rig.driver("model33-stock").sendText("ABCDEFGHIJ").pass(250 * MILLISECOND);
    openLoop(Symbol.BREAK, 1);
    rig.settle().it.finish(rig.now);
    assertThat(rig.results)
        .contains(new JobResult("text", JobResult.End.INCOMPLETE, 3, "BREAK had stopped it"));
  }

  @ParameterizedTest
  @ValueSource(ints = {Symbol.BREAK, NUL, NUL | Symbol.DAMAGED})
  void aMachineThatIsOffHoldsThePrintingAndUnixHearsNothing(int symbol) {
    bridge("model33-stock host=unix");
    hostSends(LISTING);
    rig.pass(SECOND);
    openLoop(symbol, 100);
    assertThat(rig.codes().length()).isLessThanOrEqualTo(12);
    rig.receive("A").pass(0);
    assertThat(far.codes() + far.breaks).isEqualTo("a0");
    assertThat(rig.settle().codes().replace("\0", "")).isEqualTo(LISTING);
    assertThat(rig.notices)
        .filteredOn(text -> text.contains("open"))
        .singleElement()
        .asString()
        .contains("loop is open");
  }

  @Test
  void aRawHostStillGetsItsLeaderAndCanStopTheReader() {
    bridge("model33-stock");
    openLoop(NUL, 40);
    hostSends("\023");
    assertThat(far.bytes()).isEqualTo(new byte[40]);
    assertThat(rig.pass(0).codes()).isEqualTo("\023");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void controlCDropsARawHostsListingOnlyWhenAskedAndKeepsItsCapitals(boolean drops) {
    bridge("model33-stock ctrl-c-drops=" + drops);
    hostSends(LISTING);
    rig.pass(SECOND).receive("\003DIR").settle();
    assertThat(far.codes()).isEqualTo("\003DIR");
    assertThat(rig.codes().length() > 100).isEqualTo(!drops);
    assertThat(rig.notices.toString().contains("--set ctrl-c-drops=true")).isEqualTo(!drops);
  }

  @Test
  void aHostsBoldLineCostsWhatAFilesDoes() {
    String line =
        "  "
            + "BOLD AND UNDERLINED WORDS".replaceAll("\\S", "$0\b$0")
            + " "
            + "OPTION".replaceAll(".", "_\b$0")
            + " PLAIN";
    Rig<Driver> sent = Rig.driver("model33-stock").sendText(line + "\n").settle();
    bridge("model33-stock");
    for (char code : (line + "\r\n").toCharArray()) {
      hostSends(String.valueOf(code));
      rig.pass(10 * MILLISECOND);
    }
    // Its last fill is sent only when something more is to print.
    assertThat(rig.settle().codes() + "\0").isEqualTo(sent.codes());
  }

  @Test
  void overstrikesWithNoLineEndArePrintedWhenTheHostPauses() {
    bridge("model33-stock");
    hostSends("A\b_> ");
    assertThat(rig.settle().codes()).isEqualTo("A>\r\0_  ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"model15", "model33-stock return-ms=900", "t100 line-feed-fill=3"})
  void timeLeftCountsFillShiftsAndPasses(String device) {
    String text = "A PLAIN FIRST LINE OF WORDS\n" + "1A2B _\bX\n".repeat(30);
    for (Rig<?> each : List.<Rig<?>>of(Rig.driver(device), Rig.machine(device))) {
      long promised = each.sendText(text).it.status().transfer().timeLeft();
      assertThat(promised).isCloseTo(each.settle().now, Percentage.withPercentage(3));
    }
  }
}
