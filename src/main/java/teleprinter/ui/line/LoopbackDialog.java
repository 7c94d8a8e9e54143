package teleprinter.ui.line;

import java.util.List;
import java.util.concurrent.CancellationException;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import teleprinter.diagnose.Loopback;
import teleprinter.diagnose.Stopwatch;
import teleprinter.failure.Words;
import teleprinter.station.Setup;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** The loopback test, with a picture of the plug. */
final class LoopbackDialog {
  private static final ButtonType RUN =
      new ButtonType("Run the test", ButtonBar.ButtonData.OK_DONE);

  private final SessionControl control;
  private final Setup setup;
  private final CheckBox full =
      Controls.described(
          new CheckBox("Full test: all 256 values, other rates and frames, BREAK and handshakes"),
          "This takes under two minutes");
  private final ProgressBar progress =
      Controls.growing(Controls.described(new ProgressBar(0), "Progress of this step"));
  private final Label step = Controls.styled(new Label(), "quiet");
  private final TextArea details = Controls.described(new TextArea(), "What was measured");
  private final Label verdict = Controls.paragraph("");
  private final Dialog<ButtonType> dialog;
  private volatile boolean closed;

  LoopbackDialog(LineActions lines, SessionControl control, Dialogs dialogs, Setup setup) {
    this.control = control;
    this.setup = setup;
    verdict.setId("verdict");
    details.setEditable(false);
    details.setWrapText(true);
    details.setPrefRowCount(4);
    Controls.setPresent(details, false);
    Controls.setPresent(verdict, false);
    step.setText(Words.inert(setup.address().name()) + " at " + setup.device().line());
    dialog =
        dialogs.make(
            "Loopback test",
            Controls.column(
                Controls.paragraph(
                    "Unplug the terminal or computer from the adapter, and join these pins."),
                new PlugPicture(),
                full,
                progress,
                step,
                details,
                verdict),
            RUN,
            ButtonType.CLOSE);
    Dialogs.onButton(
        dialog,
        RUN,
        () -> {
          if (lines.isOn(setup.address().name())) {
            lines.disconnect(this::run);
          } else {
            run();
          }
        });
    dialog.setOnHidden(event -> closed = true);
  }

  void show() {
    dialog.show();
  }

  private void run() {
    dialog.getDialogPane().lookupButton(RUN).setDisable(true);
    boolean everything = full.isSelected();
    control.inBackground(
        () ->
            new Loopback(setup.address(), Stopwatch.REAL, this::report)
                .run(setup.device().line(), everything),
        report -> {
          List<String> lines = report.lines();
          details.setText(String.join("\n", lines.subList(0, lines.size() - 1)));
          Controls.setPresent(details, true);
          conclude(lines.get(lines.size() - 1), report.passed());
        },
        message -> conclude(message, false));
  }

  private void report(String name, double fraction) {
    if (closed) {
      throw new CancellationException();
    }
    Platform.runLater(
        () -> {
          step.setText(name);
          progress.setProgress(fraction);
        });
  }

  private void conclude(String text, boolean passed) {
    if (closed) {
      return;
    }
    verdict.setText(Controls.sentence(text));
    verdict.getStyleClass().setAll("label", passed ? "success" : "failure");
    Controls.setPresent(verdict, true);
    dialog.getDialogPane().lookupButton(RUN).setDisable(false);
    Dialogs.refit(dialog);
  }
}
