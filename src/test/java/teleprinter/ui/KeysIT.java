package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import teleprinter.testing.Eventually;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

class KeysIT extends WindowTest {
  @Test
  void aKeyReachesTheWireAndAByteThePaper() throws IOException {
    connect("model33");
    assertThat(fx(window.stage::getTitle)).contains("Teleprinter", "model33", far.toString());
    AtomicBoolean lit = everLit("C");
    keys("a c Return");
    awaitWire("41 C3 8D");
    awaitTrue(lit);
    far.write("H\u00C9");
    awaitPaper("HI");
  }

  @Test
  void everyControlCodeCanBeTyped() throws IOException {
    connect("model33 frame=8N1");
    keys(
        "ctrl+2 "
            + IntStream.rangeClosed('a', 'z')
                .mapToObj(letter -> "ctrl+" + (char) letter)
                .collect(Collectors.joining(" "))
            + " ctrl+bracketleft ctrl+backslash ctrl+bracketright ctrl+6 ctrl+7 Delete Escape"
            + " BackSpace shift+Return");
    awaitWire(HexFormat.of().formatHex(Samples.allValues(), 0, 32) + "7F 1B 08 0A");
  }

  @Test
  void tabAndSpaceGoToTheLineEvenAfterAButtonWasClicked() throws IOException {
    connect("model33 frame=8N1");
    click("Leader");
    Eventually.holds(() -> assertThat(snapshot().reels().punch().length()).isEqualTo(20));
    keys("space Tab space Return");
    awaitWire("20 09 20 0D");
    assertThat(snapshot().reels().punch().length()).isEqualTo(20);
  }

  @Test
  void altGrAndDeadKeysWork() throws IOException {
    connect("ascii-1986 frame=8N1 national=fr");
    owned(() -> Tools.output("setxkbmap", "us"));
    Tools.output("setxkbmap", "de");
    // By their places on a German keyboard: AltGr with E (€), 7 and +; then ´ and E, then ^ and
    // Space.
    xdotool("keydown", "108", "key", "26", "16", "keyup", "108", "key", "21", "26", "49", "65");
    awaitWire("7B 7B 5E");
    awaitText("#message", "€");
  }

  @Test
  void theKeyboardOnTheScreenHasShiftControlHereIsAndRept() throws IOException {
    connect("model33 frame=8N1 answerback=ME");
    click("K", "SHIFT", "K", "CTRL", "S", "RUB OUT", "HERE IS", "SPACE");
    awaitWire("4B 5B 13 7F 4D 45 20");
    click("REPT");
    point("Z");
    xdotool("mousedown", "1");
    Eventually.holds(() -> assertThat(far.heard().text()).endsWith("ZZZ"));
    xdotool("mouseup", "1");
    keys("F2");
    Eventually.holds(
        () -> assertThat(fx(() -> window.stage.getScene().lookup(".keyboard"))).isNull());
  }

  @Test
  void theMenusWorkWithoutAMouseAndTheirKeysStayOffTheLine() throws IOException {
    connect("model33 frame=8N1");
    keys("F7 a");
    awaitPaper("A");
    keys("F5 F10");
    awaitMenu(true);
    keys("Escape");
    awaitMenu(false);
    keys("F10");
    awaitMenu(true);
    keys("--delay 100 Right Right Right Right Up Up Up Up Up Up Up Up Up Up Return");
    Eventually.holds(() -> assertThat(snapshot().reels().punchOn()).isTrue());
    awaitMenu(false);
    keys("b");
    awaitWire("42");
  }

  @Test
  void pastedTextIsReadLikeAFile() throws IOException {
    connect("model33 frame=8N1");
    inFx(
        () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "“é”\r\nx")));
    keys("ctrl+shift+v");
    awaitWire("22 45 22 0D 58");
  }

  private static void awaitMenu(boolean open) {
    Eventually.holds(
        () ->
            assertThat(
                    fx(() -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)))
                .isEqualTo(open));
  }
}
