package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ScrollBar;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import teleprinter.device.Keys;
import teleprinter.machine.Mode;
import teleprinter.paper.Paper;
import teleprinter.session.OnLine;
import teleprinter.station.Lines;
import teleprinter.station.Setup;
import teleprinter.testing.Eventually;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.ui.paper.Platen;

/** The drawn machine's own parts, and what the window says of its line. */
class CabinetIT extends WindowTest {
  @Test
  void theFirstStartShowsTheWholeMachineAndItsKeysGoDown() {
    openDemo(null);
    Platen at = fx(window.paper::platen);
    assertThat(at.hood()).isEqualTo(Platen.Hood.FULL);
    assertThat(at.printLine() / at.line()).isGreaterThan(21);
    AtomicBoolean down = everHolds(node("Q").translateYProperty(), y -> y.doubleValue() > 2);
    keys("q");
    awaitTrue(down);
    click("#mode-knob");
    Eventually.holds(() -> assertThat(snapshot().status().mode()).isEqualTo(Mode.LOCAL));
  }

  @Test
  void aLostLineAndItsWaitingKeysStayInView() throws IOException {
    connect("model33");
    awaitText("#line-state", "Connected");
    far.close();
    awaitText("#line-state", "Line lost");
    keys("a b ctrl+shift+d");
    awaitText("#line-state", "Line lost, 2 unsent");
  }

  @Test
  void silenceTheKnobAtOffAndBareReturnsEachGetAHint() throws IOException {
    connect("model33 frame=8N1");
    keys("h e l l o");
    awaitText("#message", "nothing has come back");
    node("Set “Duplex” to Half: prints its own keys");
    click("OFF");
    Eventually.holds(() -> assertThat(snapshot().status().mode()).isEqualTo(Mode.OFF));
    keys("x");
    awaitText("#message", "knob is at OFF");
    keys("F5");
    far.write("ONE\rTWO\rTHREE\r");
    click("Set “A received CR” to Starts a new line");
    Eventually.holds(
        () ->
            assertThat(snapshot().device().get(Keys.RECEIVED_CR))
                .isEqualTo(Keys.ReceivedCr.NEWLINE));
  }

  @Test
  void aDoubleClickSelectsAWordAndTheContextMenuCopiesIt() throws IOException {
    connect("model33 frame=8N1");
    far.write("PACK MY BOX");
    awaitPaper("PACK MY BOX");
    Platen at = fx(window.paper::platen);
    point(window.paper, at.middleOf(10), at.printLine() - at.line() / 2);
    xdotool("click", "--repeat", "2", "--delay", "60", "1", "sleep", "0.3", "click", "3");
    Eventually.holds(
        () ->
            assertThat(
                    fx(() -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)))
                .isTrue());
    xdotool("mousemove_relative", "20", "12", "sleep", "0.2", "click", "1");
    Eventually.holds(() -> assertThat(clipboard()).isEqualTo("BOX"));
  }

  @Test
  void zoomedPaperMovesSideways() throws IOException {
    write("window.properties", "zoom=2");
    connect("model33");
    ScrollBar bar = (ScrollBar) node("#sideways");
    point("#paper");
    xdotool("click", "7");
    Eventually.holds(() -> assertThat(fx(bar::getValue)).isPositive());
  }

  @Test
  void typingInTheLineFieldReplacesTheSuggestion() throws IOException {
    connect("model33");
    keys("ctrl+shift+l");
    focus("Choose a line");
    xdotool("type", "loop://");
    ComboBox<?> line = (ComboBox<?>) node("#line");
    Eventually.holds(() -> assertThat(fx(() -> line.getEditor().getText())).isEqualTo("loop://"));
  }

  @Test
  void settingsAreSearchedAndTheFrameIsChosenFromLists() throws IOException {
    connect("model33");
    click("Settings…");
    focus("Settings");
    fill("#settings-search", "stop bits");
    Node all = node("#settings");
    Eventually.holds(
        () ->
            assertThat(
                    fx(
                        () ->
                            nodes(all)
                                .filter(row -> row.getStyleClass().contains("key-row"))
                                .count()))
                .isOne());
    ComboBox<?> parity = (ComboBox<?>) node("#frame-parity");
    inFx(() -> parity.getSelectionModel().select(3));
    Eventually.holds(() -> assertThat(snapshot().device().spelling(Keys.FRAME)).isEqualTo("7M2"));
  }

  @Test
  void theSwitchTurnsTheReaderTowardTheHostAndAStaleMessageGoes() throws IOException {
    far = port();
    Pty host = owned(new Pty(folder.resolve("host")));
    Setup terminal = setup(Lines.address(far.toString(), false), "model33-stock", true);
    open(
        OnLine.open(
            terminal,
            terminal.hostAt(Lines.address(host.toString(), false), "", "", ""),
            new Paper()));
    click("Host");
    Eventually.holds(() -> assertThat(fx(window.control::isAtHost)).isTrue());
    String leader = "\0".repeat(30);
    String rows = leader + "FIRST SECTION\r\n" + leader + "SECOND SECTION\r\n" + leader;
    Path tape = write("t.ptp", rows);
    inFx(() -> window.tapes.load(tape));
    node("#tape-verdict");
    inFx(() -> window.control.onMachine(machine -> machine.reader().setStopsAtSections(true)));
    click("START");
    awaitText("#message", "stopped at the end of a section");
    click("Go on");
    assertThat(host.heard().await(rows.length())).isEqualTo(Samples.latin(rows));
    awaitText("#message", "Type to send");
    assertThat(far.heard().bytes()).isEmpty();
  }
}
