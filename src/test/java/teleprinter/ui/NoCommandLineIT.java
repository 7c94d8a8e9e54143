package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.code.FiveLevel;
import teleprinter.device.Keys;
import teleprinter.device.saved.SavedProfiles;
import teleprinter.frame.Parity;
import teleprinter.frame.Signal;
import teleprinter.line.serial.Chip;
import teleprinter.line.serial.PortInfo;
import teleprinter.line.simulated.Loop;
import teleprinter.machine.Driver;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.session.OnLine;
import teleprinter.station.Overrides;
import teleprinter.station.Setup;
import teleprinter.testing.Eventually;
import teleprinter.testing.Samples;
import teleprinter.ui.parts.Settings;

/** The jobs of the commands, done in the window. */
class NoCommandLineIT extends WindowTest {
  private void chooseLine() {
    keys("ctrl+shift+l");
    focus("Choose a line");
  }

  private static String editorText(String id) {
    ComboBox<?> box = (ComboBox<?>) node(id);
    return fx(() -> box.getEditor().getText());
  }

  @Test
  void aSettingActsAtOnceAndIsSavedByName() throws IOException {
    owned(() -> Files.deleteIfExists(SavedProfiles.place("bench-33").orElseThrow()));
    connect("model33");
    keys("ctrl+shift+comma");
    focus("Settings of");
    inFx(node("#key-columns")::requestFocus);
    xdotool("key", "ctrl+a", "type", "wide\r");
    awaitText("#settings-outcome", "“Width of a line” ");
    keys("Tab Tab Tab");
    xdotool("type", "HI\\x0D\r");
    inFx(((ScrollPane) node("#settings"))::requestFocus);
    keys("Home");
    click("#key-return-key");
    keys("Down Return");
    Eventually.holds(
        () -> assertThat(snapshot().device().get(Keys.RETURN_KEY)).isEqualTo(Keys.ReturnKey.CRLF));
    far.write("\005");
    awaitWire("48 C9 8D");
    click("#key-newline");
    Eventually.holds(() -> assertThat(snapshot().device().get(Keys.NEWLINE)).isTrue());
    // The button may have appeared below the visible part of the list.
    assertThat(node("Back to no").getId()).isEqualTo("back-newline");
    keys("Tab space");
    Eventually.holds(() -> assertThat(snapshot().device().get(Keys.NEWLINE)).isFalse());
    node("#key-reader-run");
    fill("#profile-name", "bench-33\n");
    awaitText("#settings-outcome", "know it as bench-33");
    assertThat(start("devices bench-33").exits(0).out())
        .contains("return-key = \"crlf\"", "\"HI\\r\"");
  }

  @Test
  void aFiveLevelMachineHasItsKeyboardAndShiftLamp() throws IOException {
    connect("t100");
    click("A", "FIGS", "Q");
    awaitWire("1F 03 1B 17");
    awaitLit("#lamp-figs");
    keys("ctrl+shift+period");
    Eventually.holds(() -> assertThat(snapshot().figures()).isFalse());
    far.write("\027");
    awaitPaper("A1Q");
  }

  @Test
  void aMessageOffersItsCure() throws IOException {
    connect("model33");
    far.write(Samples.hex("C1 C2 C3 C4 C5 C6 C7 C8 C9 CA CB CC CD CE CF D0"));
    click("Use 7M2");
    Eventually.holds(() -> assertThat(snapshot().device().get(Keys.FRAME)).hasToString("7M2"));
    keys("a");
    awaitWire("C1");
    far.write("\u009B\u00DB\u00B1\u00ED".repeat(9));
    click("Treat the host as Unix");
    Eventually.holds(
        () -> assertThat(snapshot().device().get(Keys.HOST)).isEqualTo(Keys.Host.UNIX));
  }

  @Test
  void aCureMayHaveCapitalsAndSignsInItsValue() throws IOException {
    open("model15", true);
    inFx(() -> window.control.onDriver(Driver::askAnswerback));
    click("Set “Changed figures” to D=wru");
    Eventually.holds(() -> assertThat(snapshot().device().get(Keys.FIGURES)).isEqualTo("D=wru"));
  }

  @Test
  void aTapeShowsItsVerdictAndLeadsToItsDamage() throws IOException {
    connect("model33");
    String program = "80 ".repeat(16) + "42 00 3A 00 3C 02 02 3A " + "80 ".repeat(16);
    Path tape = write("t.bin", Samples.hex((program + program.replace("3C", "3D")).strip()));
    inFx(() -> window.tapes.load(tape));
    awaitText("#tape-verdict", "damaged, BIN, 2 sections");
    click("Next damage");
    Eventually.holds(() -> assertThat(snapshot().reels().reader().position()).isEqualTo(56));
    click("Send as binary");
    Eventually.holds(() -> assertThat(snapshot().status().binary()).isTrue());
    click("Sections…");
    focus("The tape in the reader");
    point(node("#sections"), 30, 10);
    xdotool("click", "1");
    Eventually.holds(() -> assertThat(snapshot().reels().reader().position()).isEqualTo(16));
  }

  @Test
  void theLineDialogShowsRealValuesAndFollowsThePorts() throws IOException {
    connect("model33");
    chooseLine();
    fill("#device", "la36");
    Eventually.holds(() -> assertThat(editorText("#baud")).isEqualTo("300"));
    ComboBox<?> line = (ComboBox<?>) node("#line");
    assertThat(fx(() -> line.getItems().toString())).contains("loop://", "shell:", "login:");
    ports.add(
        new PortInfo("/nowhere/ttyUSB7", Chip.CH340, 50, "", "1a86:7523", "", "", "", "", true));
    Eventually.holds(() -> assertThat(fx(() -> line.getItems().toString())).contains("ttyUSB7"));
    ports.clear();
    Eventually.holds(
        () -> assertThat(fx(() -> line.getItems().toString())).doesNotContain("ttyUSB7"));
    assertThat(editorText("#device")).isEqualTo("la36");
  }

  @Test
  void aProfileInADoubtfulCodePageIsNamed() throws IOException {
    Path profile = write("mine.toml", "title = \"Тест телетайпа\"".getBytes("windows-1251"));
    connect("model33");
    chooseLine();
    fill("#device", profile + "\n");
    Eventually.holds(() -> assertThat(snapshot().device().name()).isEqualTo("mine"));
    awaitText("#message", "Save it as UTF-8");
  }

  @Test
  void aRecentLineKeepsItsProfilesFolder() throws IOException {
    Path profile = write("mine.toml", "columns = 40\n");
    Path relative = Path.of("").toAbsolutePath().relativize(profile);
    open(
        OnLine.open(
            Samples.setup("loop://", relative.toString()).from(relative.toString()),
            null,
            new Paper()));
    window.exit();
    window.closed().join();
    assertThat(Settings.load(folder).recent().get(0).device()).isEqualTo(profile.toString());
  }

  @Test
  void aLongLoopbackPlotsAndGivesTheLineBack() {
    open(OnLine.open(Samples.setup("loop://", "model33"), null, new Paper()));
    chooseLine();
    click("Test by loopback…");
    focus("Loopback test");
    click("#test-kind");
    keys("Down Down Return");
    click("Run the test");
    node("#plots");
    click("Stop");
    awaitText("#verdict", "PASS");
    Eventually.holds(() -> assertThat(fx(window.control::session)).isInstanceOf(OnLine.class));
  }

  @ParameterizedTest
  @CsvSource({
    "model37, 7O2, model37",
    "t100, 7O2, model33-stock",
    "model37, 5N1.5, model15",
    "OWN, 5N1.5, OWN"
  })
  void aProbeFillsInTheFrameAndADeviceOfThatCode(String before, String frame, String after)
      throws IOException {
    String own = write("own.toml", "extends = \"t100\"\n").toString();
    connect("model33");
    chooseLine();
    fill("#device", before.replace("OWN", own));
    click("Probe…");
    focus("Probe a terminal");
    Labeled verdict =
        fx(
            () ->
                (Labeled)
                    Window.getWindows()
                        .get(Window.getWindows().size() - 1)
                        .getScene()
                        .lookup("#verdict"));
    click("Listen");
    Eventually.holds(
        () -> {
          for (char key : "THE QUICK BROWN FOX JUMPS ".toCharArray()) {
            int sent = frame.equals("7O2") ? Parity.ODD.apply(key) : FiveLevel.rowOfLetter(key);
            far.write(new byte[] {(byte) sent});
          }
          assertThat(fx(verdict::getText)).contains("It sends " + frame);
        });
    assertThat(editorText("#frame")).isEqualTo(frame);
    assertThat(editorText("#device")).isEqualTo(after.replace("OWN", own));
  }

  @Test
  void aTerminalIsBridgedToAProgram() throws IOException {
    open("model33-stock", true);
    click("_Machine");
    keys("Down Down Down Return");
    focus("Bridge to a host");
    fill("#bridge-host", "nowhere\n");
    awaitText("#bridge-failure", "does not exist");
    fill("#bridge-host", "exec:echo HI; cat\n");
    Eventually.holds(() -> assertThat(Samples.codes(far.heard().bytes())).contains("HI"));
  }

  @Test
  void aRecordingIsMadeAndPlayedWithPauseAndSpeed() throws IOException {
    connect("model33 frame=8N2");
    far.write("BEFORE\r\n");
    awaitPaper("BEFORE");
    Path file = folder.resolve("a.rec");
    inFx(() -> window.recordings.recordInto(file));
    awaitText("#message", "Recording into");
    far.write("DURING\r\n");
    awaitPaper("DURING");
    inFx(() -> window.recordings.setRecording(false));
    awaitText("#message", "The recording is in");
    assertThat(start("replay a.rec --headless --speed max").exits(0).out()).isEqualTo("DURING\n");
    Files.writeString(file, "200.000000 rx 5A\n", StandardOpenOption.APPEND);
    inFx(() -> window.recordings.play(file));
    click("Pause");
    ToggleButton pause = (ToggleButton) node("Pause");
    Eventually.holds(() -> assertThat(fx(pause::isSelected)).isTrue());
    click("100×");
    awaitPaper("Z");
  }

  @Test
  void theMotorHasALampAndASignalChangesAtOnce() {
    Setup setup =
        new Setup(
            new Loop(),
            Setup.FarEnd.TERMINAL,
            Samples.device("model33-stock motor=rts motor-start-ms=100"),
            Overrides.NONE,
            "",
            Speed.MAX,
            true);
    open(OnLine.open(setup, null, new Paper()));
    assertThat(snapshot().motor()).isFalse();
    keys("a");
    awaitLit("#lamp-motor");
    Eventually.holds(
        () -> assertThat(snapshot().status().signals()).contains(Signal.RTS, Signal.DTR));
    inFx(() -> window.device.set("dtr", "off", warnings::add));
    Eventually.holds(
        () ->
            assertThat(snapshot().status().signals())
                .contains(Signal.RTS)
                .doesNotContain(Signal.DTR));
  }
}
