package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.SECOND;

import com.sun.javafx.scene.SceneHelper;
import com.sun.javafx.tk.Toolkit;
import com.sun.javafx.tk.quantum.QuantumToolkit;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.robot.Robot;
import org.junit.jupiter.api.Test;
import teleprinter.system.Threads;
import teleprinter.testing.Eventually;
import teleprinter.testing.Tools;
import teleprinter.ui.parts.Frames;

/** What the X server shows is the whole scene, though it is sent only the parts that change. */
class ScreenIT extends WindowTest {
  private static Object field(Object owner, Class<?> type, String name)
      throws ReflectiveOperationException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  private String queue() throws ReflectiveOperationException {
    Object peer = SceneHelper.getPeer(window.stage.getScene());
    Object painter = field(peer, peer.getClass(), "painter");
    return String.valueOf(field(painter, painter.getClass(), "pixelSource"));
  }

  private static double pulseMillis() throws ReflectiveOperationException {
    Object timer = field(Toolkit.getToolkit(), QuantumToolkit.class, "pulseTimer");
    return (double) field(timer, com.sun.glass.ui.Timer.class, "period");
  }

  private static int[] pixels(Image image) {
    int width = (int) image.getWidth();
    int[] pixels = new int[width * (int) image.getHeight()];
    image
        .getPixelReader()
        .getPixels(
            0,
            0,
            width,
            (int) image.getHeight(),
            PixelFormat.getIntArgbInstance(),
            pixels,
            0,
            width);
    return pixels;
  }

  /** Drawing in parts rounds an edge's shade a little differently. */
  private static boolean differ(int one, int other) {
    return IntStream.of(0, 8, 16)
        .anyMatch(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)) > 24);
  }

  private int[] screen() {
    Scene scene = window.stage.getScene();
    Bounds place = scene.getRoot().localToScreen(scene.getRoot().getLayoutBounds());
    return pixels(
        new Robot()
            .getScreenCapture(
                null, place.getMinX(), place.getMinY(), scene.getWidth(), scene.getHeight()));
  }

  /** It gets one try, since a snapshot of the scene has all of it sent again. */
  private void awaitTrueScreen() {
    Eventually.holds(
        () -> {
          int[] before = fx(this::screen);
          Threads.sleep(SECOND);
          assertThat(Arrays.equals(before, fx(this::screen))).as("it is still").isTrue();
        });
    int[] shown = fx(this::screen);
    int[] meant = fx(() -> pixels(window.stage.getScene().snapshot(null)));
    assertThat(
            IntStream.range(0, meant.length)
                .filter(i -> shown[i] != meant[i] && differ(shown[i], meant[i]))
                .count())
        .as("wrong pixels")
        .isZero();
  }

  @Test
  void javaFxIsWokenLessOftenOnlyWhileSomethingMoves() throws IOException {
    connect("model33");
    Eventually.holds(
        () -> {
          far.write("A\r");
          assertThat(fx(ScreenIT::pulseMillis)).isEqualTo(49);
        });
    Eventually.holds(() -> assertThat(fx(ScreenIT::pulseMillis)).isEqualTo(16));
  }

  @Test
  void aChangeThatFailsLosesNoneOfTheOthers() {
    List<String> seen = new CopyOnWriteArrayList<>();
    Thread.UncaughtExceptionHandler usual =
        fx(() -> Thread.currentThread().getUncaughtExceptionHandler());
    owned(() -> inFx(() -> Thread.currentThread().setUncaughtExceptionHandler(usual)));
    inFx(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, failure) -> seen.add(failure.getMessage()));
          Frames.next(
              () -> {
                throw new IllegalStateException("failed");
              });
          Frames.next(() -> seen.add("drawn"));
        });
    Eventually.holds(() -> assertThat(seen).containsExactly("failed", "drawn"));
  }

  @Test
  void aPartThatMovesInAStillBoxIsWipedAndDrawnAgain() throws IOException {
    connect("model33");
    xdotool("mousemove", "0", "0");
    Node lamp = node("#lamp-send");
    for (int shift : List.of(-40, 90)) {
      inFx(() -> lamp.setTranslateX(shift));
      awaitTrueScreen();
    }
  }

  @Test
  void theScreenIsTrueAfterPrintingPunchingCoveringAndResizing() throws IOException {
    connect("model33");
    xdotool("mousemove", "0", "0");
    Eventually.holds(() -> assertThat(fx(this::queue)).contains("ChangedPixels"));
    keys("ctrl+shift+n");
    for (String line : List.of("FIRST", "A SECOND LINE")) {
      far.write(line + "\r\n");
      awaitPaper(line);
      awaitTrueScreen();
    }
    keys("F1");
    focus("Keys");
    keys("Escape");
    focus("Teleprinter");
    awaitTrueScreen();
    Tools.output("wmctrl", "-r", "Teleprinter", "-e", "0,-1,-1,1001,703");
    Eventually.holds(() -> assertThat(fx(window.stage.getScene()::getWidth)).isEqualTo(1001));
    far.write("LAST");
    awaitPaper("LAST");
    awaitTrueScreen();
  }
}
