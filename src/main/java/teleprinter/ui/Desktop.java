package teleprinter.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.stage.Stage;
import teleprinter.advice.Message;
import teleprinter.failure.BadInput;
import teleprinter.line.serial.Ports;
import teleprinter.session.Session;
import teleprinter.station.Outcome;
import teleprinter.system.Os;
import teleprinter.system.Threads;
import teleprinter.system.UserFolder;
import teleprinter.ui.parts.Settings;

/** Starts JavaFX, and shows the window until it is closed. */
public final class Desktop {
  private static final CompletableFuture<String> OBSTACLE = new CompletableFuture<>();
  private static final String NO_DISPLAY =
      "there is no display to open a window on. Add --headless to use this terminal instead, as in"
          + " `teleprinter demo xonxoff --headless`.\n"
          + "For a window on Linux, DISPLAY must name a running X server, and GTK 3 must be"
          + " installed.";
  private static final int PRELOAD_SECONDS = 30;
  private static final AtomicBoolean ASKED = new AtomicBoolean();

  /**
   * Silences JavaFX's warning about being on the class path, which is deliberate. The logger is
   * kept in a field, or it would be collected and lose its level.
   */
  private static final Logger LOG = Logger.getLogger("javafx");

  private final Consumer<String> warnings;
  private final CompletableFuture<MainWindow> window = new CompletableFuture<>();

  /** {@code warnings} receives messages that come when there is no window to show them. */
  public Desktop(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  public static void startInBackground() {
    if (ASKED.getAndSet(true)) {
      return;
    }
    if (Os.CURRENT == Os.LINUX && requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
      OBSTACLE.complete(NO_DISPLAY);
      return;
    }
    Threads.start(
        "toolkit",
        OBSTACLE::completeExceptionally,
        () -> {
          // JavaFX prints why a library will not load, and then throws something vaguer.
          PrintStream errors = System.err;
          ByteArrayOutputStream said = new ByteArrayOutputStream();
          System.setErr(new PrintStream(said, true, UTF_8));
          try {
            LOG.setLevel(Level.SEVERE);
            System.setProperty("prism.lcdtext", "false");
            Platform.setImplicitExit(false);
            Platform.startup(() -> OBSTACLE.complete(""));
          } catch (RuntimeException | LinkageError e) {
            e.printStackTrace();
            OBSTACLE.complete(explain(said.toString(UTF_8)));
          } finally {
            System.setErr(errors);
          }
        });
  }

  private static String explain(String report) {
    Matcher library =
        Pattern.compile("(?:UnsatisfiedLinkError: |(?=Unable to load glass GTK))(.*)")
            .matcher(report);
    if (report.contains("Unable to open DISPLAY") || !library.find()) {
      return NO_DISPLAY;
    }
    return "a library of the window would not load: "
        + library.group(1)
        + "\nInstall GTK 3 (libgtk-3-0 and libxtst6), and use a build for this system and"
        + " processor. --headless needs neither.";
  }

  /** Throws {@link BadInput} if there can be no window. */
  public static void awaitStart() {
    startInBackground();
    if (!OBSTACLE.join().isEmpty()) {
      throw new BadInput(OBSTACLE.join());
    }
  }

  /**
   * Starts the session, and returns the outcome of it and of any later sessions in the window.
   *
   * @param earlier the warnings that were given before there was a window
   */
  public Outcome show(Session session, List<Message> earlier) {
    Platform.runLater(
        () -> {
          try {
            window.complete(
                new MainWindow(
                    Settings.load(UserFolder.SETTINGS.path()),
                    session,
                    warnings,
                    Ports::list,
                    Stage::show));
            earlier.forEach(window.join().control::warn);
          } catch (RuntimeException | Error e) {
            window.completeExceptionally(e);
          }
        });
    return window.join().closed().join();
  }

  /** Builds and draws a window that is never shown, if there is a display. It saves nothing. */
  public static void preload(Session session) {
    try {
      startInBackground();
      if (OBSTACLE.get(PRELOAD_SECONDS, TimeUnit.SECONDS).isEmpty()) {
        FutureTask<MainWindow> building =
            new FutureTask<>(
                () ->
                    new MainWindow(
                        Settings.load(UserFolder.CACHE.path()),
                        session,
                        warning -> {},
                        List::of,
                        stage -> stage.getScene().snapshot(null)));
        Platform.runLater(building);
        building.get(PRELOAD_SECONDS, TimeUnit.SECONDS);
      }
    } catch (ExecutionException | TimeoutException e) {
      // The class archive will lack the window's lambdas, which is harmless.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** From any thread: ends as if the window had been closed, but asks nothing. */
  public void exit() {
    window.join().exit();
  }
}
