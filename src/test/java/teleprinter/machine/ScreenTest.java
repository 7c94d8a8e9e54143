package teleprinter.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.testing.Samples;

/** A video terminal behind a bridge, on the simulated clock. */
class ScreenTest {
  private final Rig<Machine> host = Rig.machine("model33");
  private Rig<Driver> rig;
  private Inlet fromHost;

  private void bridge(String device) {
    rig = Rig.driver(device);
    fromHost = rig.it.bridgeTo(host, Samples.device("model33 frame=8N1"), Medium.STREAM);
  }

  private void hostSends(byte[] bytes) {
    for (byte bits : bytes) {
      fromHost.receive(bits & 0xFF, rig.now);
    }
  }

  private void hostSends(String text) {
    hostSends(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"vt100 host=unix", "vt100", "vt52", "adm3a", "vt220 frame=7E1"})
  void outputPassesWithNoFillWrappingTabsOrPasses(String device) {
    String output = "\033[2J\033[1;1H\ta\b_\016qq\017" + "x".repeat(200) + "\r\032\033Y`~\n\0\177";
    bridge(device);
    hostSends(output);
    assertThat(rig.settle().codes()).isEqualTo(output);
    assertThat(rig.bytes()).endsWith((byte) (device.contains("7E1") ? 0xFF : 0x7F));
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void aRawHostsEighthBitPassesOnAnEightBitLine() {
    bridge("vt220");
    hostSends(Samples.hex("E9 9B 41"));
    assertThat(rig.settle().receive("\u00E9").settle().bytes()).isEqualTo(Samples.hex("E9 9B 41"));
    assertThat(host.bytes()).isEqualTo(Samples.hex("E9"));
  }

  @Test
  void unixTextOutsideAsciiKeepsItsColumns() {
    bridge("vt100 host=unix");
    hostSends("é|e\u0301|ß|…|日本|┌─┐│|\u200B|©");
    assertThat(rig.settle().codes()).isEqualTo("e|e|s|?|????|+-+|||?");
  }

  @Test
  void keysAndRepliesPassButTheTerminalsOwnFlowControlIsOurs() {
    String keys = "aZ\\a\r\n\0\033[A\033[?1;2c\177";
    bridge("vt100 host=unix");
    rig.receive("\023" + keys);
    hostSends("text");
    assertThat(rig.settle().codes()).isEmpty();
    assertThat(rig.receive("\021").settle().codes()).isEqualTo("text");
    assertThat(host.codes()).isEqualTo(keys);
  }

  @Test
  void anInterruptDoesNotOverrunAFullTerminal() {
    bridge("vt100 host=unix");
    rig.receive("\023\003");
    hostSends("$ ");
    assertThat(rig.settle().codes() + host.codes()).isEqualTo("\003");
  }

  @ParameterizedTest
  @CsvSource({"vt100,'\033[01;32m'", "vt52,'\033Y#A'", "adm3a,'\033=#A'"})
  void anInterruptAtAnyPlaceLeavesNoHalfOfASequence(String device, String sequence) {
    String unit = sequence + "word ";
    for (int place = 0; place < 2 * unit.length(); place++) {
      String listing = unit.repeat(900);
      bridge(device + " host=unix speed=1000");
      hostSends(listing.substring(0, 100 + place));
      rig.pass(place * MILLISECOND).receive("\003");
      hostSends(listing.substring(100 + place) + "x".repeat(place) + "$ ");
      assertThat(rig.settle().codes().replace(sequence, ""))
          .as("at " + place)
          .matches("[word x]{1,200}\\$ ");
    }
  }

  @Test
  void aSequenceThatIsNeverClosedIsSentOnceTheHostPauses() {
    bridge("adm3a");
    hostSends("\033P$ ");
    assertThat(rig.settle().codes()).isEqualTo("\033P$ ");
  }

  @ParameterizedTest
  @CsvSource({
    "vt100,'\033[1mbold\033[0m \033]0;title\007text'",
    "vt52,'\033Y#Abold \033Ktext'",
    "adm3a,'\032\033=#Abold text'"
  })
  void thePaperIsALogWithoutTheSequences(String device, String output) {
    bridge(device + " host=unix");
    hostSends(output);
    assertThat(rig.settle().paper()).isEqualTo("bold text\n");
  }

  @Test
  void aTextAndTheTestPageGoWithNoFill() {
    rig = Rig.driver("vt100").sendText("One\n");
    rig.it.sendText("page", TestPage.of(rig.it.device()), Pacing.NONE);
    assertThat(rig.settle().codes())
        .startsWith("One\r\nTEST PAGE\r\n")
        .doesNotContain("\0")
        .doesNotContainPattern("\r[^\n]");
  }
}
