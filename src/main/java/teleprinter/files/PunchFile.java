package teleprinter.files;

import static teleprinter.frame.Nanos.NEVER;

import teleprinter.machine.Equipment;
import teleprinter.machine.Motion;
import teleprinter.station.Watcher;
import teleprinter.tape.PunchedTape;

/**
 * Writes rows as they are punched. A tape that is torn off stays in the file, and the next follows
 * it.
 */
final class PunchFile implements Watcher {
  private final GrowingFile file;
  private final Equipment equipment;
  private PunchedTape tape;
  private long tornOff;
  private boolean failed;

  PunchFile(GrowingFile file, Equipment equipment) {
    this.file = file;
    this.equipment = equipment;
    tape = equipment.punched();
  }

  /**
   * Saves here as well as in {@link #tick}, since one step can punch enough rows to push unsaved
   * ones out of memory.
   */
  @Override
  public void moved(Motion motion) {
    if (motion == Motion.PUNCH && tape.length() % PaperFile.BATCH == 0) {
      save();
    }
  }

  @Override
  public long tick(long now) {
    save();
    return NEVER;
  }

  /** Rows count as saved once the file has them to write, so a failure must take that back. */
  private void checkFile() {
    if (file.isIncomplete() && !failed) {
      failed = true;
      equipment.punched().markUnsaved();
    }
  }

  private void save() {
    checkFile();
    if (failed) {
      return;
    }
    if (!tape.isSaved()) {
      long first = tape.firstUnsaved();
      file.writeFrom(tornOff + first, tape.rows(first, tape.length()).bytes());
      tape.markSaved();
    }
    if (!tape.equals(equipment.punched())) {
      tornOff += tape.length();
      tape = equipment.punched();
      save();
    }
  }

  @Override
  public void close() {
    save();
    file.close();
    checkFile();
  }
}
