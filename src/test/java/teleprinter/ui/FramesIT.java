package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import teleprinter.testing.Eventually;
import teleprinter.ui.parts.AnimationFrames;

class FramesIT extends WindowTest {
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
          AnimationFrames.next(
              () -> {
                throw new IllegalStateException("failed");
              });
          AnimationFrames.next(() -> seen.add("drawn"));
        });
    Eventually.holds(() -> assertThat(seen).containsExactly("failed", "drawn"));
  }
}
