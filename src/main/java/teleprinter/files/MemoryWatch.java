package teleprinter.files;

import static teleprinter.frame.Nanos.NEVER;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.machine.Notice;
import teleprinter.paper.Paper;
import teleprinter.station.Station;
import teleprinter.station.Watcher;

/** Tells the user, once each, when the paper reaches a limit of what it keeps. */
public final class MemoryWatch implements Watcher {

  public static final String STRIKES_FORGOTTEN =
      "A line was struck more than "
          + Words.count(Paper.STRIKES_PER_LINE, "time")
          + ". Past that, it keeps only the last strike at each position.";

  private final Station<?> station;
  private final @Nullable Path file;
  private boolean toldOfLines;
  private boolean toldOfStrikes;

  /** {@code file} is where the whole paper is kept, if anywhere. */
  public MemoryWatch(Station<?> station, @Nullable Path file) {
    this.station = station;
    this.file = file;
  }

  @Override
  public long tick(long now) {
    Paper paper = station.equipment().paper();
    if (paper.hasForgottenLines() && !toldOfLines) {
      toldOfLines = true;
      String leaving =
          "The oldest paper is being dropped from memory, which holds up to "
              + Words.count(Paper.LINES_KEPT, "line")
              + ". ";
      station.tell(
          Notice.Kind.INFO,
          file == null
              ? Message.of(leaving + "To keep all of it, ", Cure.Plain.KEEP_PAPER, ".")
              : Message.of(leaving + file + " has all of it."));
    }
    if (paper.hasForgottenStrikes() && !toldOfStrikes) {
      toldOfStrikes = true;
      station.tell(Notice.info(STRIKES_FORGOTTEN));
    }
    return NEVER;
  }
}
