package teleprinter.files;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import java.io.ByteArrayOutputStream;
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
  private long settledBytes;
  private long savedVersion = -1;
  private long nextSave;

  PaperFile(GrowingFile file, Paper paper, boolean overstrike) {
    this.file = file;
    this.paper = paper;
    text = new PaperText(pending, overstrike);
    paper.onSettled(this::settle);
  }

  void settle(PaperLine line) {
    text.write(line);
    if (pending.size() >= BATCH) {
      save(false);
    }
  }

  private void save(boolean withOpenLines) {
    int settled = pending.size();
    if (withOpenLines) {
      paper.unsettledLines().forEach(text.continuedIn(pending)::write);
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
