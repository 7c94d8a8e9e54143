package teleprinter.ui.line;

import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import teleprinter.diagnose.Loopback;
import teleprinter.diagnose.LoopbackReport;
import teleprinter.diagnose.Progress;
import teleprinter.diagnose.ReportHeading;
import teleprinter.export.Plot;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.station.Clock;
import teleprinter.station.Setup;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** The loopback test, with a picture of the plug, and the plots of a long one. */
final class LoopbackDialog {
  private enum Kind {
    QUICK("Quick", 0),
    FULL("Full: all 256 values, other rates and frames, BREAK and handshakes", 0),
    MINUTE("Long: a minute", 60),
    HOUR("Long: an hour", 3600),
    NIGHT("Long: twelve hours", 12 * 3600);

    private final String title;
    private final int seconds;

    Kind(String title, int seconds) {
      this.title = title;
      this.seconds = seconds;
    }

    @Override
    public String toString() {
      return title;
    }
  }

  private record Result(ReportHeading heading, LoopbackReport report) {}

  private final Setup setup;
  private final ComboBox<Kind> kind =
      Controls.described(
          new ComboBox<>(FXCollections.observableArrayList(Kind.values())), "Which test");
  private final TextArea details = Controls.described(new TextArea(), "What was measured");
  private final PlugPicture plug = new PlugPicture();
  private final PlotView plots = new PlotView();
  private final Button stop;
  private final TestDialog dialog;

  LoopbackDialog(LineActions lines, SessionControl control, Dialogs dialogs, Setup setup) {
    this.setup = setup;
    kind.setId("test-kind");
    kind.setValue(Kind.QUICK);
    details.setEditable(false);
    details.setWrapText(true);
    details.setPrefRowCount(5);
    stop = Controls.button("Stop", "End a long test, with its report so far", this::stop);
    stop.setDisable(true);
    Controls.setPresent(details, false);
    Controls.setPresent(plots, false);
    Node above =
        Controls.column(
            Controls.paragraph(
                "Unplug the terminal or computer from the adapter, and join these pins. The test"
                    + " runs at "
                    + setup.device().line()
                    + "."),
            plug,
            plots,
            Controls.row(Controls.growing(kind), Controls.unshrinking(stop)));
    dialog =
        new TestDialog(
            lines,
            control,
            dialogs,
            setup,
            new TestDialog.Parts("Loopback test", "Run the test", above, details));
  }

  private void stop() {
    dialog.stopEarly();
  }

  void show() {
    dialog.onPlots(this::plot);
    dialog.show(this::prepare, this::conclude);
  }

  /** Shows the plots in place of the plug's picture, or that picture if there are no plots. */
  private void plot(List<Plot> figures) {
    plots.show(figures);
    Controls.setPresent(plots, !figures.isEmpty());
    Controls.setPresent(plug, figures.isEmpty());
  }

  private Function<Progress, Result> prepare() {
    Kind chosen = kind.getValue();
    stop.setDisable(chosen.seconds == 0);
    LineSettings settings = setup.device().line();
    return progress -> {
      ReportHeading heading = ReportHeading.of(setup.address(), "the window's test, " + chosen);
      Loopback test = new Loopback(setup.address(), Clock.real(), progress);
      return new Result(
          heading,
          chosen.seconds == 0
              ? test.run(settings, chosen == Kind.FULL)
              : test.runLong(settings, Long.MAX_VALUE, chosen.seconds * SECOND));
    };
  }

  private void conclude(Result result) {
    LoopbackReport report = result.report();

    LoopbackReport.Ending ending = report.ending();
    String loss = ending == null ? "" : ending.loss();
    stop.setDisable(true);
    details.setText(Words.inert(String.join("\n", report.lines(result.heading()))));
    Controls.setPresent(details, true);
    plot(ending == null ? List.of() : report.timeline().plots());
    dialog.conclude(report.verdict(), report.passed() && loss.isEmpty());
  }
}
