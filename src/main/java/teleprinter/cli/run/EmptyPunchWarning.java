package teleprinter.cli.run;

import java.nio.file.Path;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.station.Station;
import teleprinter.station.Watcher;

/** Warns at the end of a run if the file of {@code --punch} was given nothing. */
final class EmptyPunchWarning implements Watcher {
  private final Station<?> station;
  private final String text;
  private boolean punched;

  /** {@code cure} is a sentence that tells the user what to do. */
  EmptyPunchWarning(Station<?> station, Path file, String cure) {
    this.station = station;
    text = "Nothing came for the punch, so " + file + " is empty. " + cure;
  }

  @Override
  public void moved(Motion motion) {
    punched |= motion == Motion.PUNCH;
  }

  @Override
  public void close() {
    if (!punched) {
      station.tell(Notice.warning(text));
    }
  }
}
