package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import teleprinter.demo.Demo;
import teleprinter.demo.Topic;
import teleprinter.device.Profiles;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.session.Demonstration;
import teleprinter.station.Outcome;
import teleprinter.testing.Eventually;
import teleprinter.testing.Tools;
import teleprinter.ui.parts.Settings;

/** What a window manager has a say in. */
class ManagedWindowIT extends WindowTest {
  private void manage(String... words) {
    Tools.output(
        Stream.concat(Stream.of("wmctrl", "-r", "Teleprinter"), Stream.of(words))
            .toArray(String[]::new));
  }

  private void awaitWidth(double width) {
    Eventually.holds(
        () -> assertThat(fx(() -> window.stage.getScene().getWidth())).isEqualTo(width));
  }

  @Test
  void itOpensAtItsUsualSizeWithAnIconAndForgetsBeingMaximised() throws IOException {
    connect("model33");
    Eventually.holds(() -> assertThat(fx(window.stage::getMinWidth)).isEqualTo(900));
    awaitWidth(1340);
    assertThat(fx(() -> window.stage.getScene().getHeight())).isEqualTo(800);
    assertThat(Tools.output("xprop", "-name", fx(window.stage::getTitle), "_NET_WM_ICON"))
        .contains("128 x 128");
    manage("-b", "add,maximized_vert,maximized_horz");
    awaitWidth(3840);
    keys("a");
    awaitWire("41");
    window.exit();
    window.closed().join();
    assertThat(Settings.load(folder).width.get()).isEqualTo(1340);
  }

  /** Left to itself, about every second dialog ends up tiny or in the screen's corner. */
  @Test
  void everyDialogOpensAtItsSizeOverTheWindow() throws IOException {
    connect("model33");
    for (int i = 0; i < 8; i++) {
      keys("ctrl+shift+l");
      focus("Choose a line");
      Eventually.holds(
          () ->
              assertThat(Tools.output("xwininfo", "-name", "Choose a line"))
                  .containsPattern("Absolute upper-left X: +1\\d{3}\n")
                  .containsPattern("Width: 5\\d\\d\n"));
      click("Cancel");
      focus("Teleprinter");
    }
  }

  @Test
  void nothingIsDrawnWhileItIsMinimised() throws IOException {
    connect("model33 answerback=!");
    xdotool("search", "--onlyvisible", "--name", "^Teleprinter", "windowminimize");
    Eventually.holds(() -> assertThat(fx(window.stage::isIconified)).isTrue());
    far.write("AB\005");
    awaitWire("21");
    assertThat(drawnLines()).doesNotContain("AB");
    Tools.output("wmctrl", "-a", "Teleprinter");
    awaitPaper("AB");
  }

  @Test
  void aKioskOffersNoFilesAndLeavesOnOneChord() {
    Demo demo =
        new Demo(
            Profiles.load("model33"), device -> device, new Speed(60), new Paper(), null, false);
    demo.tour();
    open(new Demonstration(demo));
    awaitWidth(3840);
    Eventually.holds(() -> assertThat(snapshot().demo().topic()).isEqualTo(Topic.XONXOFF));
    awaitText("#message", "take over");
    keys("ctrl+shift+l ctrl+shift+r ctrl+shift+q F10 F11");
    manage("-c", "Teleprinter");
    keys("4");
    Eventually.holds(() -> assertThat(snapshot().demo().topic()).isEqualTo(Topic.CARRIAGE));
    awaitText("#message", "choose a demonstration");
    keys("Escape");
    node("Rewind");
    assertThat(fx(() -> List.copyOf(Window.getWindows()))).containsExactly(window.stage);
    assertThat(
            fx(
                () ->
                    nodes(window.stage.getScene().getRoot())
                        .flatMap(
                            node ->
                                node instanceof ButtonBase button
                                    ? Stream.ofNullable(button.getText())
                                    : Stream.empty())
                        .toList()))
        .contains("Rewind")
        .doesNotContain("Load…", "Save…", "Tear off", "Settings…", "Choose a line…", "_Line");
    assertThat(window.closed()).isNotDone();
    keys("ctrl+alt+shift+q");
    Eventually.holds(() -> assertThat(window.closed()).isCompletedWithValue(Outcome.DONE));
  }
}
