package teleprinter.script;

import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.Nanos;
import teleprinter.machine.Equipment;
import teleprinter.machine.Pacing;
import teleprinter.machine.Status;
import teleprinter.machine.Transfer;
import teleprinter.machine.rules.LineRules;

/** Fails a step whose far end has stopped taking its tape. */
final class ProgressWatch {
  private final long patience;
  private final long longestPause;
  private long done = -1;
  private long deadline;

  /** Our own pauses between two rows are added to the patience. */
  ProgressWatch(long patience, Pacing pacing, LineRules rules) {
    this.patience = patience;
    longestPause =
        pacing.characterDelay()
            + pacing.lineDelay()
            + Math.max(rules.timing.send(), rules.timing.read());
  }

  /** Returns when to be called again. Throws {@link BadInput} once the time is over. */
  long check(Equipment equipment, long now) {
    Status status = equipment.status();
    Transfer transfer = status.transfer();
    // An outage or a BREAK waits for the user, who has been told of it.
    boolean excused =
        !status.lineUp() || status.work() == Status.Work.WAITING_FOR_USER || !equipment.isMotorOn();
    if (transfer == null || transfer.done() != done || excused) {
      done = transfer == null ? -1 : transfer.done();
      deadline = now + patience + longestPause;
    } else if (now >= deadline) {
      throw new BadInput(
          "the far end took no row of "
              + transfer.name()
              + " for "
              + Words.number((double) patience / Nanos.SECOND)
              + " s, after "
              + Words.count(done, "row")
              + ". Check that it is still loading, or end this step with more seconds.");
    }
    return deadline;
  }
}
