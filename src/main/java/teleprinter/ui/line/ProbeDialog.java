package teleprinter.ui.line;

import static teleprinter.frame.Nanos.SECOND;

import java.util.function.Consumer;
import javafx.scene.layout.Region;
import teleprinter.advice.Wording;
import teleprinter.device.Key;
import teleprinter.diagnose.Probe;
import teleprinter.station.Clock;
import teleprinter.station.Setup;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** Finds a terminal's rate and parity from what is typed on it. */
final class ProbeDialog {
  private static final long PATIENCE = 90 * SECOND;

  private final Wording wording;
  private final Setup setup;
  private final Consumer<Probe.Finding> found;
  private final TestDialog dialog;

  /** {@code found} is given a finding that is conclusive. */
  ProbeDialog(
      LineActions lines,
      SessionControl control,
      Dialogs dialogs,
      Setup setup,
      Consumer<Probe.Finding> found) {
    wording = control.wording();
    this.setup = setup;
    this.found = found;
    dialog =
        new TestDialog(
            lines,
            control,
            dialogs,
            setup,
            new TestDialog.Parts(
                "Probe a terminal",
                "Listen",
                Controls.paragraph("Press Listen. " + Probe.REQUEST + " Nothing is sent to it."),
                new Region()));
  }

  void show() {
    dialog.show(
        () -> progress -> new Probe(setup.address(), Clock.real(), progress, PATIENCE).run(null),
        this::conclude);
  }

  private void conclude(Probe.Finding finding) {
    if (!finding.isConclusive()) {
      dialog.conclude(finding.advice().in(wording), false);
      return;
    }
    found.accept(finding);
    dialog.conclude(
        "It sends "
            + finding.frame()
            + (finding.baud() == null ? "" : " at " + Key.spell(finding.baud()) + " baud")
            + ". That is now filled in: close this, and press Connect.",
        true);
  }
}
