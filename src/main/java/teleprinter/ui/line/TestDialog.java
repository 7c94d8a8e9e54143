package teleprinter.ui.line;

import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import teleprinter.advice.Message;
import teleprinter.diagnose.Progress;
import teleprinter.diagnose.Timeline;
import teleprinter.export.Plot;
import teleprinter.failure.Words;
import teleprinter.station.Setup;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.AnimationFrames;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** What the dialogs that test a line share: they borrow it, show progress, and give a verdict. */
final class TestDialog {
  private final LineActions lines;
  private final SessionControl control;
  private final Setup setup;
  private final ButtonType start;
  private final ProgressBar bar =
      Controls.growing(Controls.described(new ProgressBar(0), "Progress of this step"));
  private final Label step = Controls.styled(new Label(), "quiet");
  private final Label verdict = Dialogs.outcome("verdict");
  private final Dialog<ButtonType> dialog;
  private final AtomicBoolean showing = new AtomicBoolean();
  private volatile boolean closed;
  private volatile boolean enough;
  private Consumer<List<Plot>> plotted = plots -> {};

  /** What a test's dialog holds above and below its progress. */
  record Parts(String title, String startText, Node above, Node below) {}

  TestDialog(LineActions lines, SessionControl control, Dialogs dialogs, Setup setup, Parts parts) {
    this.lines = lines;
    this.control = control;
    this.setup = setup;
    start = new ButtonType(parts.startText(), ButtonBar.ButtonData.OK_DONE);

    step.setText(Words.inert(setup.address().name()));
    dialog =
        dialogs.make(
            parts.title(),
            Controls.column(parts.above(), bar, step, verdict, parts.below()),
            start,
            ButtonType.CLOSE);
    dialog.setOnHidden(event -> closed = true);
  }

  /** At each start, {@code prepare} supplies the work to run on another thread. */
  <T> void show(Supplier<Function<Progress, T>> prepare, Consumer<T> done) {
    Dialogs.onButton(
        dialog,
        start,
        () -> lines.lend(setup.address().name(), giveBack -> run(prepare.get(), done, giveBack)));
    dialog.show();
  }

  private <T> void run(Function<Progress, T> work, Consumer<T> done, Runnable giveBack) {
    enough = false;
    dialog.getDialogPane().lookupButton(start).setDisable(true);
    control.inBackground(
        () -> work.apply(new Shown()),
        result -> {
          giveBack.run();
          done.accept(result);
        },
        message -> {
          giveBack.run();
          conclude(message, false);
        });
  }

  /** Sets the listener for a long test's plots, which come about once a second. */
  void onPlots(Consumer<List<Plot>> listener) {
    plotted = listener;
  }

  void stopEarly() {
    enough = true;
  }

  void conclude(String text, boolean passed) {
    if (closed) {
      return;
    }
    bar.setProgress(1);
    AnimationFrames.next(() -> step.setText(Words.inert(setup.address().name())));
    Dialogs.showOutcome(verdict, text, passed);
    dialog.getDialogPane().lookupButton(start).setDisable(false);
    Dialogs.refit(dialog);
  }

  private final class Shown implements Progress {
    private long plottedAt = System.nanoTime();

    @Override
    public void soFar(Timeline timeline) {
      if (System.nanoTime() - plottedAt >= SECOND) {
        plottedAt = System.nanoTime();
        List<Plot> plots = timeline.plots();
        Platform.runLater(() -> plotted.accept(plots));
      }
    }

    @Override
    public void at(String name, double fraction) {
      if (closed) {
        throw new CancellationException();
      }
      if (!showing.getAndSet(true)) {
        Platform.runLater(
            () -> {
              step.setText(Words.inert(name));
              bar.setProgress(fraction);
              AnimationFrames.next(() -> showing.set(false));
            });
      }
    }

    @Override
    public boolean hasHadEnough() {
      return enough;
    }

    @Override
    public void warn(Message warning) {
      control.warnLater(warning);
    }
  }
}
