package teleprinter.ui.screen;

import com.sun.javafx.stage.WindowHelper;
import com.sun.javafx.tk.quantum.QuantumToolkit;
import com.sun.prism.GraphicsPipeline;
import java.io.IOException;
import javafx.application.Platform;
import javafx.stage.Stage;
import teleprinter.system.NativeCalls;
import teleprinter.system.Os;
import teleprinter.system.Threads;

/**
 * Without a graphics card, JavaFX draws only what changed but then copies the whole window to the
 * screen, which is most of its cost. On Linux this has it copy only what it drew. That takes its
 * private parts, so wherever they are not as expected the window is left as it is.
 */
public final class PartialFrames {
  private PartialFrames() {}

  /** It takes effect a little later, since JNA is slow to load. */
  public static void install(Stage stage) {
    if (stage.isShowing()
        && Os.CURRENT == Os.LINUX
        && Insides.ALLOWED
        && GraphicsPipeline.getPipeline().isUploading()) {
      Threads.start(
          "screen",
          () -> {
            try {
              Gdk gdk = NativeCalls.load(Gdk.LIBRARY, Gdk.class);
              Platform.runLater(
                  () -> QuantumToolkit.runWithRenderLock(() -> replaceQueue(stage, gdk)));
            } catch (IOException noJna) {
              // Whole frames cost more, and are as right.
            }
          });
    }
  }

  private static boolean replaceQueue(Stage stage, Gdk gdk) {
    try {
      PulseRate.takeOver();
      Painter painter = new Painter(stage.getScene());
      painter.setQueue(new ChangedPixels(gdk, WindowHelper.getPeer(stage).getRawHandle(), painter));
      return true;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError closedOrChanged) {
      return false;
    }
  }
}
