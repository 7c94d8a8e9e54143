package teleprinter.files;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperLine;
import teleprinter.paper.PaperText;
import teleprinter.station.Watcher;

/**
 * Keeps the whole paper as text. Finished lines are appended, and the open ones rewritten after
 * them.
 */
final class PaperFile implements Watcher {
  static final long SAVE_EVERY = 250 * MILLISECOND;
  static final int BATCH = 1 << 16;

  private final GrowingFile file;
  private final Paper paper;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final PaperText text;
  private final @Nullable LineTimes times;
  private long settledBytes;
  private long savedVersion = -1;
  private long nextSave;

  PaperFile(GrowingFile file, Paper paper, boolean overstrike, @Nullable LineTimes times) {
    this.times = times;
    this.file = file;
    this.paper = paper;
    text = new PaperText(pending, overstrike);
    paper.onSettled(this::settle);
  }

  void settle(PaperLine line) {
    text.write(stamp(0), line);
    if (times != null) {
      times.settled();
    }
    if (pending.size() >= BATCH) {
      save(false);
    }
  }

  private String stamp(int linesAhead) {
    return times == null ? "" : times.ahead(linesAhead);
  }

  private void save(boolean withOpenLines) {
    int settled = pending.size();
    if (withOpenLines) {
      PaperText rest = text.continuedIn(pending);
      List<PaperLine> open = paper.unsettledLines();
      for (int i = 0; i < open.size(); i++) {
        rest.write(stamp(i), open.get(i));
      }
    }
    file.writeFrom(settledBytes, pending.toByteArray());
    settledBytes += settled;
    pending.reset();
  }

  @Override
  public long tick(long now) {
    if (paper.version() == savedVersion) {
      return NEVER;
    }
    if (now < nextSave) {
      return nextSave;
    }
    save(file.isSeekable());
    savedVersion = paper.version();
    nextSave = now + SAVE_EVERY;
    return NEVER;
  }

  @Override
  public void close() {
    save(true);
    paper.onSettled(line -> {});
    file.close();
  }
}
