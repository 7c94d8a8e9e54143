package teleprinter.ui.live;

import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import teleprinter.advice.Message;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.station.Crash;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/** Does slow work, such as reading a file, away from the JavaFX thread. */
final class BackgroundWork {
  private BackgroundWork() {}

  /**
   * Calls either {@code then} or {@code failed} on the JavaFX thread. A failure that is not the
   * user's goes to the owner as well.
   */
  static <T> void run(Owner owner, Supplier<T> work, Consumer<T> then, Consumer<Message> failed) {
    Threads.start(
        "background",
        failure -> {
          owner.failed(failure);
          Platform.runLater(() -> failed.accept(Crash.of(failure).message()));
        },
        () -> {
          try {
            T result = work.get();
            Platform.runLater(() -> then.accept(result));
          } catch (BadInput | LineFailure | CancellationException | InvalidPathException e) {
            Platform.runLater(() -> failed.accept(Message.of(e)));
          }
        });
  }
}
