package teleprinter.ui.line;

import java.nio.file.Path;
import teleprinter.machine.Notice;
import teleprinter.recording.RecordingReader;
import teleprinter.session.Replay;
import teleprinter.session.Session;
import teleprinter.station.Playback;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Dialogs;

/** Making a recording of the line, and playing one. */
public final class RecordingActions {
  private final SessionControl control;
  private final Dialogs dialogs;
  private final LineActions lines;

  public RecordingActions(SessionControl control, Dialogs dialogs, LineActions lines) {
    this.control = control;
    this.dialogs = dialogs;
    this.lines = lines;
  }

  public void setRecording(boolean on) {
    Session session = control.session();
    if (on) {
      dialogs.fileToSave("Record the line", "line.rec").ifPresent(this::recordInto);
    } else {
      session.station().post(now -> session.stopRecording());
    }
  }

  public void recordInto(Path file) {
    Session session = control.session();
    session.station().post(now -> session.startRecording(file, now));
  }

  public void choose() {
    dialogs.fileToOpen("Open a recording").ifPresent(this::play);
  }

  public void play(Path file) {
    lines.leave(
        () ->
            control.switchTo(
                paper ->
                    new Replay(
                        Playback.onto(
                            paper, String.valueOf(file.getFileName()), RecordingReader.open(file))),
                false,
                () -> control.tell(Notice.info("Replaying " + file + ".")),
                control::tellFailure));
  }
}
