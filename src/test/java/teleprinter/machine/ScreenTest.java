package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Symbol;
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
  @ValueSource(strings = {"vt100 host=unix", "vt100", "vt52 frame=8N1", "vt220 frame=7E1"})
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

  @ParameterizedTest
  @ValueSource(ints = {3, Symbol.BREAK})
  void anInterruptLiftsAHoldOnceTheTerminalHasHadTimeToEmpty(int key) {
    bridge("vt100 host=unix");
    rig.receive("\023").it.receive(key, rig.now);
    rig.pass(SECOND);
    hostSends("$ ");
    assertThat(rig.pass(900 * MILLISECOND).codes()).isEmpty();
    assertThat(rig.pass(200 * MILLISECOND).codes()).isEqualTo("$ ");
  }

  @Test
  void aLostXonIsToldOfAfterTenSecondsAndAReconnectionLiftsTheHold() {
    bridge("vt100 host=unix");
    rig.receive("\023");
    hostSends("$ ");
    assertThat(rig.pass(9 * SECOND).notices).isEmpty();
    assertThat(rig.pass(60 * SECOND).notices).singleElement().asString().contains("XOFF", "Ctrl-Q");
    assertThat(rig.codes()).isEmpty();
    assertThat(rig.outage().settle().codes()).isEqualTo("$ ");
  }

  @Test
  void anAdm3aGetsSpacesForTabsAndIsPausedByControlS() {
    bridge("adm3a host=unix");
    rig.receive("\023");
    hostSends("abc\td\r\n\t\033=#%\tx");
    assertThat(rig.settle().codes()).isEmpty();
    assertThat(rig.receive("\021").settle().codes()).isEqualTo("abc     d\r\n        \033=#%   x");
  }

  @ParameterizedTest
  @CsvSource({"'',5", "'\033=#\"',3"})
  void aTabCountsTheKeysThatAScreenInHalfDuplexShowedByItself(String address, int spaces) {
    bridge("adm3a duplex=half echo=none");
    hostSends(address);
    rig.settle().receive("abc").settle();
    hostSends("\tx");
    assertThat(rig.settle().codes()).isEqualTo(address + " ".repeat(spaces) + "x");
  }

  @ParameterizedTest
  @CsvSource({"vt52,false", "adm3a,false", "vt100 ansi=false,false", "vt100,true"})
  void onlyAnAnsiTerminalGetsReadlinesBracketedPaste(String device, boolean ansi) {
    String prompt = "\033[?2004h$ \033K\033[?2004l";
    bridge(device + " host=unix");
    hostSends(prompt);
    assertThat(rig.settle().codes()).isEqualTo(ansi ? prompt : "$ \033K");
  }

  @Test
  void aVt52sKeysLoseTheirParityWhetherItIsEvenOrMark() {
    bridge("vt52 host=unix");
    rig.receive("\u00E1c\u00E3\u008D").settle();
    assertThat(host.bytes()).isEqualTo(Samples.latin("acc\r"));
  }

  @Test
  void theFillThatAProfileAsksForIsSentForAHostAndAFileAlike() {
    bridge("vt100 line-feed-fill=3 return-ms=80");
    hostSends("ab\r\n");
    String line = "ab\r\0\0\n\0\0\0";
    assertThat(rig.settle().sendText("ab\n").settle().codes()).isEqualTo(line + line);
  }

  @Test
  void aProgramThatReadsControlCAsAKeyLosesNoOutput() {
    bridge("vt100 host=unix speed=960");
    host.takesControlCAsKey = true;
    hostSends("x".repeat(2277));
    assertThat(rig.pass(100 * MILLISECOND).receive("\003").settle().codes()).hasSize(2277);
    assertThat(rig.notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "vt220,63 E9 A3 D7 2D 3F 41",
    "vt220 charset=latin1,63 E9 A3 4F 2D AE 41",
    "vt220 charset=utf-8,63 C3 A9 C2 A3 C5 92 E2 80 93 C2 AE C4 80",
    "vt220 charset=utf-8 frame=7S1,63 65 3F 4F 2D 3F 41"
  })
  void aUnixHostsTextIsConvertedToTheScreensSet(String device, String bytes) {
    bridge(device + " host=unix");
    hostSends("cé£Œ–®Ā");
    assertThat(rig.settle().bytes()).isEqualTo(Samples.hex(bytes));
    assertThat(rig.paper()).isEqualTo("ce?O-?A\n");
  }

  @ParameterizedTest
  @CsvSource({"dec-mcs,D3 F7 9B 41,'Óœ\033[A'", "latin1,D3 F7,Ó÷", "utf-8,C3 93 C3 91,ÓÑ"})
  void keysReachAUnixHostAsUtf8AndNoneIsTakenForXoff(String set, String keys, String meant) {
    bridge("vt220 host=unix charset=" + set);
    rig.receive(new String(Samples.hex(keys), ISO_8859_1));
    hostSends("$");
    assertThat(rig.settle().codes()).isEqualTo("$");
    assertThat(host.bytes()).isEqualTo(meant.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"vt100", "vt220", "vt220 charset=utf-8"})
  void aRawHostsEnDashIsNoXoff(String device) {
    bridge(device);
    hostSends("a–b");
    assertThat(rig.settle().bytes()).isEqualTo("a–b".getBytes(UTF_8));
  }

  @Test
  void withNoHostAnAccentedKeyIsEchoedAsItIs() {
    rig = Rig.driver("vt220").receive("\u00E9");
    assertThat(rig.settle().bytes()).isEqualTo(Samples.hex("E9"));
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

  @ParameterizedTest
  @ValueSource(strings = {"vt100", "vt52", "adm3a"})
  void theTestPageAndTheCursorFitOnTheScreen(String device) {
    rig = Rig.driver(device);
    rig.it.sendText("page", TestPage.of(rig.it.device()), Pacing.NONE);
    List<String> lines = rig.settle().codes().lines().toList();
    assertThat(lines).hasSizeLessThan(24).allMatch(line -> line.length() <= 80);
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
