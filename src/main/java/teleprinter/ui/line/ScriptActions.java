package teleprinter.ui.line;

import java.nio.file.Path;
import java.util.List;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.machine.Notice;
import teleprinter.script.Script;
import teleprinter.script.ScriptContext;
import teleprinter.session.OnLine;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Dialogs;
import teleprinter.ui.tape.TapeActions;

/** Running a script on the line that is open. */
public final class ScriptActions {
  private final SessionControl control;
  private final Dialogs dialogs;
  private final TapeActions tapes;

  public ScriptActions(SessionControl control, Dialogs dialogs, TapeActions tapes) {
    this.control = control;
    this.dialogs = dialogs;
    this.tapes = tapes;
  }

  public void choose() {
    dialogs.fileToOpen("Choose a script").ifPresent(this::run);
  }

  public void run(Path file) {
    if (!(control.session() instanceof OnLine session) || session.isRunningScript()) {
      control.tell(
          Notice.warning(
              control.session().isRunningScript()
                  ? "A script is running. Cancel it first."
                  : "A script needs a line. Choose one first."));
      return;
    }
    Snapshot now = control.snapshot();
    ScriptContext setting =
        OnLine.scriptContext(
            session.setup(),
            session.host(),
            now.device(),
            control.isAtHost(),
            now.binary(),
            session.textFiles(),
            control::warnLater);
    control.inBackground(
        () -> {
          Script script = Script.read(file, setting);
          if (script.uses("punch") && session.hasOwnPunchFile()) {
            throw new BadInput(
                script.name()
                    + " has a punch step, but the punch already has a file. Choose the line afresh"
                    + " first.");
          }
          script.checkOutputs(session.ownFiles(), true);
          return script;
        },
        script ->
            askFirst(script, () -> session.station().post(time -> session.run(script, false))));
  }

  private void askFirst(Script script, Runnable start) {
    if (script.outputs().isEmpty()) {
      start.run();
      return;
    }
    List<String> full =
        script.outputs().stream()
            .filter(path -> path.toFile().length() > 0)
            .map(Path::toString)
            .toList();
    tapes.unlessUnsaved(
        full.isEmpty()
            ? start
            : () ->
                dialogs.confirm(
                    "Replace files",
                    "The script punches over " + Words.inert(String.join(", ", full)) + ".",
                    "Replace",
                    start));
  }
}
