package teleprinter.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import teleprinter.failure.BadInput;
import teleprinter.session.Session;
import teleprinter.station.Outcome;
import teleprinter.system.Os;
import teleprinter.system.Threads;
import teleprinter.system.UserFolder;
import teleprinter.ui.parts.Settings;

/** Starts JavaFX, and shows the window until it is closed. */
public final class Desktop {
  private static final CompletableFuture<Boolean> STARTED = new CompletableFuture<>();
  private static final AtomicBoolean ASKED = new AtomicBoolean();

  /**
   * JavaFX warns that it is on the class path, which is meant. A logger that is not held loses its
   * level.
   */
  private static final Logger LOG = Logger.getLogger("javafx");

  private final Consumer<String> warnings;
  private final CompletableFuture<MainWindow> window = new CompletableFuture<>();

  /** {@code warnings} takes what must be told when there is no window to tell it. */
  public Desktop(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  public static void startInBackground() {
    if (ASKED.getAndSet(true)) {
      return;
    }
    if (Os.CURRENT == Os.LINUX && requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
      STARTED.complete(false);
      return;
    }
    Threads.start(
        "toolkit",
        () -> {
          try {
            LOG.setLevel(Level.SEVERE);
            System.setProperty("prism.lcdtext", "false");
            Platform.setImplicitExit(false);
            Platform.startup(() -> STARTED.complete(true));
          } catch (RuntimeException | LinkageError e) {
            STARTED.complete(false);
          }
        });
  }

  /** Throws {@link BadInput} if there can be no window. */
  public static void awaitStart() {
    startInBackground();
    if (!STARTED.join()) {
      throw new BadInput(
          "there is no display to open a window on. Add --headless to use this terminal instead, as"
              + " in `teleprinter demo xonxoff --headless`.\n"
              + "For a window on Linux, DISPLAY must name a running X server, and GTK 3 must be"
              + " installed.");
    }
  }

  /** Starts the session, and returns how it and those after it ended. */
  public Outcome show(Session session) {
    Platform.runLater(
        () -> {
          try {
            window.complete(
                new MainWindow(Settings.load(UserFolder.SETTINGS.path()), session, warnings));
          } catch (RuntimeException | Error e) {
            window.completeExceptionally(e);
          }
        });
    return window.join().closed().join();
  }

  /** From any thread: ends as if the window had been closed, but asks nothing. */
  public void exit() {
    window.join().exit();
  }
}
