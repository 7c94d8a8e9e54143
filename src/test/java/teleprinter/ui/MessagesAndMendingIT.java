package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import teleprinter.machine.Operation;
import teleprinter.paper.Paper;
import teleprinter.session.Offline;
import teleprinter.session.TextFiles;
import teleprinter.system.Threads;
import teleprinter.tape.Punched;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;

class MessagesAndMendingIT extends WindowTest {
  private static final String BIN = Punched.LEADER + Punched.SMALL_BIN + Punched.LEADER;

  @Test
  void anEarlierMessageCanBeCopiedAndKeepsItsCure() throws IOException {
    connect("model33");
    Path tape = write("t.bin", Samples.hex(BIN));
    inFx(() -> window.tapes.load(tape));
    node("Send as binary");
    inFx(() -> window.control.tellFailure("Something else."));
    click("#open-messages");
    focus("Messages");
    click("_Copy all", "Send as binary");
    Eventually.holds(() -> assertThat(snapshot().status().binary()).isTrue());
    assertThat(clipboard())
        .containsSubsequence("t.bin is a binary tape", "Line ▸ Binary", "Something else.")
        .doesNotContain("--");
  }

  @Test
  void theStartsWarningsReachTheWindowAndHelpOpensTheManual() throws IOException {
    write("t.bin", Samples.hex(BIN));
    write("xdg-open", "#!/bin/sh\n echo \"$1\" >opened\n").toFile().setExecutable(true);
    Pty port = port();
    Child product =
        shell(
            "DISPLAY="
                + System.getenv("DISPLAY")
                + " PATH=$PWD:$PATH exec $T connect "
                + port
                + " --reader t.bin --reader-wait");
    product.awaitErr("connected");
    focusOther("Teleprinter - model33");
    keys("F10 Left Down Return");
    Eventually.holds(() -> assertThat(text("opened")).endsWith("index.html\n"));
    assertThat(Path.of(Files.readString(folder.resolve("opened")).strip()))
        .content()
        .contains("docs/window.html");
    keys("F10 Left Down Down Down Return");
    focusOther("Messages");
    inFx(() -> Clipboard.getSystemClipboard().clear());
    keys("alt+c");
    Eventually.holds(
        () -> assertThat(clipboard()).contains("t.bin is a binary tape").doesNotContain("--"));
  }

  @Test
  void adviceOnTapesNamesTheWindowsOwnButtons() throws IOException {
    connect("model33");
    Path damaged = write("t.bin", Samples.hex(BIN.replace("3A00", "3A01")));
    inFx(() -> window.control.operate(Operation.BINARY_ON));
    Eventually.holds(() -> assertThat(snapshot().status().binary()).isTrue());
    inFx(() -> window.tapes.load(damaged));
    awaitText("#message", "Sections, under the tape, has the details");

    TextFiles ofCommand = new TextFiles(null, false, false, true, "Send a tape with --reader.");
    inFx(() -> window.control.session().opening(ofCommand));
    assertThatThrownBy(
            () ->
                window
                    .control
                    .session()
                    .textFiles()
                    .open(damaged, 1, snapshot().device(), warning -> {}))
        .hasMessageContaining("from the Tape menu")
        .hasMessageNotContaining("--reader");
  }

  @Test
  void aScriptObeysTheDelaysThatWereSetInTheWindow() throws IOException {
    connect("model33 frame=8N1");
    inFx(window.documents::askPacing);
    focus("Delays");
    fill("#prompt", ">");
    click("Use these");
    Eventually.holds(() -> assertThat(window.control.session().pacing().prompt()).isEqualTo(">"));
    Path script = write("s.txt", "type \"A\\rB\"\n");
    inFx(() -> window.scripts.run(script));
    node("Go on");
    awaitWire("41 0D");

    Offline next = new Offline(snapshot().device(), new Paper());
    inFx(() -> window.control.switchTo(paper -> next, false, () -> {}, failure -> {}));
    Eventually.holds(() -> assertThat(next.pacing().prompt()).isEqualTo(">"));
  }

  @Test
  void twoReadsAreComparedAndTheMendedTapeIsSaved() throws IOException {
    connect("model33");
    Path first = write("a.bin", Samples.hex(BIN.replace("3A00", "3A01")));
    Path second = write("b.bin", Samples.hex(BIN.replace("3C02", "3C06")));
    inFx(() -> window.tapes.load(first));
    awaitText("#tape-verdict", "damaged");
    inFx(() -> window.comparing.compareWith(second));
    focus("Two reads");
    awaitText("#mended-verdict", "2 places, marked in blue on the tape. Mended, it is good");
    point(node("#differences"), 30, 10);
    xdotool("click", "1");
    Eventually.holds(() -> assertThat(snapshot().reels().reader().position()).isEqualTo(19));
    click("Save the mended tape…");
    Eventually.holds(
        () ->
            xdotool(
                "search",
                "--onlyvisible",
                "--name",
                "^Save the mended",
                "windowactivate",
                "--sync"));
    Threads.sleep(SECOND);
    xdotool("key", "ctrl+a", "type", folder.resolve("mended.ptp") + "\r");
    Eventually.holds(
        () -> assertThat(folder.resolve("mended.ptp")).hasBinaryContent(Samples.hex(BIN)));
  }
}
