package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import teleprinter.machine.Speed;
import teleprinter.recording.RecordingReader;
import teleprinter.session.Offline;
import teleprinter.session.Replay;
import teleprinter.station.Playback;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.Samples;
import teleprinter.ui.tape.TapeStrip;

class PanelsIT extends WindowTest {
  @Test
  void aDroppedTapeRunsThroughTheReaderAndCanBeReadByPointing() throws IOException {
    connect("model33");
    File tape = write("t.ptp", Samples.allValues()).toFile();
    Label source = new Label("file");
    inFx(
        () -> {
          source.setOnDragDetected(
              event ->
                  source
                      .startDragAndDrop(TransferMode.COPY)
                      .setContent(Map.of(DataFormat.FILES, List.of(tape))));
          Stage files = new Stage();
          files.setTitle("Files");
          files.setScene(new Scene(source, 100, 100));
          files.setTitle("Files");
          files.setX(10);
          files.setY(10);
          files.show();
        });
    Node strip = node("#reader-tape");
    focus("Files");
    drag(source, strip);
    Eventually.holds(() -> assertThat(snapshot().reels().name()).isEqualTo("t.ptp"));
    node("#tape-verdict");
    TapeStrip reader = (TapeStrip) strip;
    point(reader, 30, fx(() -> reader.pins() + 7 * reader.step()));
    awaitText("#tape-reading", "Row 8: 007 octal, 07 hex, BEL");
    assertThat(fx(reader::pitch)).as("the height of a row's name").isGreaterThanOrEqualTo(12);
    click("START");
    assertThat(far.heard().await(256)).isEqualTo(Samples.allValues());
    click("Rewind");
    Eventually.holds(() -> assertThat(snapshot().reels().reader().position()).isZero());
  }

  private static void drag(Node from, Node to) {
    point(from, 10, 10);
    xdotool("mousedown", "1");
    for (int step = 1; step <= 4; step++) {
      point(from, 10 + 10 * step, 10);
      xdotool("sleep", "0.1");
    }
    for (int step = 1; step <= 4; step++) {
      point(to, 10 * step, 30);
      xdotool("sleep", "0.1");
    }
    xdotool("mouseup", "1", "sleep", "0.5");
  }

  @Test
  void aTapeIsPunchedAndMendedAndNotLostWithoutAQuestion() throws IOException {
    connect("model33");
    click("LOCAL", "ON", "A", "X");
    awaitPaper("AX");
    click("B.SP", "RUB OUT");
    Eventually.holds(
        () ->
            assertThat(snapshot().reels().punch().rows().bytes()).isEqualTo(Samples.hex("41 FF")));
    keys("ctrl+shift+q");
    focus("The tape is not saved");
    click("Cancel");
    assertThat(window.closed()).isNotDone();
    inFx(() -> window.tapes.saveTo(Path.of("/dev/full"), () -> {}));
    awaitText("#message", "no space left");
    focus("Teleprinter");
    keys("ctrl+shift+q");
    focus("The tape is not saved");
    click("Save…");
    // The system's own file chooser.
    Eventually.holds(
        () ->
            xdotool(
                "search", "--onlyvisible", "--name", "^Save the tape", "windowfocus", "--sync"));
    xdotool("sleep", "1", "key", "ctrl+a", "type", folder.resolve("t.ptp").toString());
    // The chooser ignores Return until it has looked up the name.
    xdotool("sleep", "1", "key", "Return");
    Eventually.holds(() -> assertThat(window.closed()).isDone());
    assertThat(bytes("t.ptp")).isEqualTo(Samples.hex("41 FF"));
  }

  @Test
  void anUnsavedTapeOutlivesAnExitWithNobodyToAsk() throws IOException {
    connect("model33");
    far.write("\022AB");
    awaitPaper("AB");
    window.exit();
    window.closed().join();
    assertThat(Path.of(warnings.get(0).replaceAll(".* It is in |\\.$", ""))).hasContent("AB");
  }

  @Test
  void theMonitorListsBothDirectionsAndDrawsTheChosenFrame() throws IOException {
    connect("model33");
    keys("F3 c");
    awaitWire("C3");
    far.write("\005\u00C1");
    awaitText("#counters", "Sent 1    Received 2    Parity errors 1");
    Node list = node("#traffic");
    assertThat(
            fx(
                () ->
                    nodes(list)
                        .filter(Text.class::isInstance)
                        .map(
                            text ->
                                ((Text) text)
                                    .getText()
                                    .replaceAll("^ *[\\d.]+", "")
                                    .replaceAll(" +", " ")
                                    .strip())
                        .filter(text -> !text.isEmpty())
                        .toList()))
        .containsExactlyInAnyOrder("out C3 C", "in 05 WRU", "in C1 A parity");
    point(list, 40, 8);
    xdotool("click", "1");
    Node waveform = node("#waveform");
    Eventually.holds(
        () ->
            assertThat(fx(waveform::getAccessibleText))
                .contains(
                    "start 0, b1 1, b2 1, b3 0, b4 0, b5 0, b6 0, b7 1, parity 1, stop 1, stop 1"));
  }

  @Test
  void theDemonstrationsKnobsWorkWhileItRuns() {
    openDemo(null);
    awaitPaper("1 XON/XOFF");
    keys("1");
    node("#flow-plot");
    keys("F12 Right");
    Eventually.holds(
        () -> assertThat(snapshot().demo().flow().settings().senderSpeed()).isEqualTo(35));
    click("Flow control");
    Eventually.holds(() -> assertThat(snapshot().demo().flow().lost()).isPositive());
    click("3  Parity");
    awaitPaper("PAY 700 DOLLARS TO THE BEARER");
  }

  @Test
  void theChooserShowsAnErrorWithItsCureAndThenConnects() throws IOException {
    openDemo(null);
    awaitPaper("1 XON/XOFF");
    click("Choose a line…");
    focus("Choose a line");
    enter("#line", folder.resolve("port").toString());
    enter("#frame", "7M2");
    click("Connect");
    awaitText("#line-failure", "Check the name");
    far = port();
    click("Connect");
    Eventually.holds(() -> assertThat(fx(window.stage::getTitle)).endsWith("port"));
    focus("Teleprinter");
    keys("a");
    awaitWire("C1");
    awaitPaper("1 XON/XOFF");
  }

  private static void enter(String box, String text) {
    ComboBox<?> field = (ComboBox<?>) node(box);
    inFx(() -> field.getEditor().setText(text));
  }

  @Test
  void theLoopbackTestGivesItsVerdict() throws IOException {
    connect("model33");
    keys("ctrl+shift+l");
    focus("Choose a line");
    click("Test by loopback…");
    focus("Loopback test");
    node("#plug");
    click("Run the test");
    awaitText("#verdict", "Join TX to RX");
    click("Close");
    focus("Choose a line");
    enter("#line", "loop://");
    click("Test by loopback…");
    focus("Loopback test");
    click("Run the test");
    awaitText("#verdict", "PASS");
  }

  @Test
  void underDriveThePaperMirrorsTheTerminal() throws IOException {
    open("model33-stock", true);
    far.write("A");
    awaitPaper("A");
    keys("b");
    awaitWire("41 42");
    awaitPaper("AB");
  }

  @Test
  void aProgramIsSentFromALineWithNoKeysAndTheWindowAsksBeforeItCloses() throws IOException {
    connect("cnc");
    far.write("\223");
    Path program = write("prog.nc", "%\nN1\nN2\n%\n");
    inFx(() -> window.documents.askFirstLine(program));
    focus("Send from a line");
    fill("#first-line", "3");
    click("Send");
    awaitText("#transfer", "line 3");
    focus("Teleprinter");
    keys("7");
    awaitText("#message", "Keys are not sent");
    keys("ctrl+shift+q");
    focus("A program is being sent");
    click("Cancel");
    far.write("\021");
    awaitWire("4E B2 8D 0A A5 8D 0A");
    assertThat(window.closed()).isNotDone();
  }

  @Test
  void aRecordingPlaysInTheWindow() {
    open(
        new Replay(
            Playback.station(
                "r",
                new RecordingReader(
                    "r", new StringReader("teleprinter-recording 1\n0.1 rx 41 42\n")),
                Speed.REAL,
                false)));
    awaitPaper("AB");
    awaitText("#message", "ended");
  }

  @Test
  void aDamagedSettingsFileIsSetAside() throws IOException {
    write("window.properties", Samples.allValues());
    connect("model33");
    awaitText("#message", "could not be read");
    assertThat(bytes("window.damaged")).isEqualTo(Samples.allValues());
  }

  @Test
  void theBuiltProductOpensItsWindowAndFinishesItsFilesOnASignal() throws IOException {
    far = port();
    Child product =
        shell(
                "DISPLAY="
                    + System.getenv("DISPLAY")
                    + " XDG_CONFIG_HOME=$PWD exec $T connect port --speed max --paper p.txt")
            .connected();
    Eventually.holds(
        () ->
            xdotool(
                "search",
                "--onlyvisible",
                "--name",
                "^Teleprinter - model33 - port",
                "windowactivate",
                "--sync"));
    keys("c");
    awaitWire("C3");
    far.write("H\u00C9");
    Eventually.holds(() -> assertThat(text("p.txt")).isEqualTo("HI\n"));
    assertThat(product.signal("TERM").exits(0).err().lines()).hasSize(1);
  }

  @Test
  void anUnansweredAnswerbackExitsOneInTheWindowToo() throws IOException {
    far = port();
    shell(
            "DISPLAY="
                + System.getenv("DISPLAY")
                + " XDG_CONFIG_HOME=$PWD $T drive port --ask-answerback --exit-idle 0")
        .exits(1)
        .awaitErr("No answerback came");
  }

  @Test
  void aProgramIsChosenAndGivenAScriptAndItsEndLeavesThePaper() throws IOException {
    openDemo(null);
    click("Choose a line…");
    focus("Choose a line");
    enter("#line", "exec:head -c 2; exit 4");
    click("Connect");
    Eventually.holds(() -> assertThat(fx(window.stage::getTitle)).endsWith("exit 4"));
    Path script = write("s.txt", "type \"OK\"\nexpect \"OK\"\n");
    inFx(() -> window.scripts.run(script));
    awaitText("#message", "status 4");
    Eventually.holds(() -> assertThat(fx(window.stage::getTitle)).endsWith("no line"));
    awaitPaper("OK");
  }

  @Test
  void aPunchedTapeGoesToTheReaderAndStaysThereWhenTheLineChanges() throws IOException {
    connect("model33");
    click("LOCAL", "ON", "A", "X");
    awaitPaper("AX");
    click("To reader");
    Eventually.holds(() -> assertThat(snapshot().reels().name()).isEqualTo("punched tape"));
    AtomicBoolean disconnected = new AtomicBoolean();
    inFx(
        () ->
            window.control.switchTo(
                paper -> new Offline(Samples.device("model33"), paper),
                false,
                () -> disconnected.set(true),
                failure -> {}));
    awaitTrue(disconnected);
    Eventually.holds(() -> assertThat(snapshot().reels().name()).isEqualTo("punched tape"));
    assertThat(snapshot().reels().punch().rows().bytes()).isEqualTo(Samples.hex("41 D8"));
    click("Unload");
    Eventually.holds(() -> assertThat(snapshot().reels().name()).isEmpty());
  }
}
