package teleprinter.station;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import java.util.function.BooleanSupplier;
import teleprinter.machine.JobResult;
import teleprinter.machine.Notice;
import teleprinter.machine.Status;

/** Ends the run once everything is sent and printed, and the line has been silent for a while. */
public final class IdleExit implements Watcher {
  private static final long POLL = 20 * MILLISECOND;

  private final Station<?> station;
  private final long patience;
  private final BooleanSupplier keysComing;
  private long lastSound;
  private long lastCrossed;
  private boolean stirred = true;
  private boolean toldOfWait;

  /** {@code keysComing} tells of input that has not reached the station yet. */
  public IdleExit(Station<?> station, long patience, BooleanSupplier keysComing) {
    this.station = station;
    this.patience = patience;
    this.keysComing = keysComing;
  }

  @Override
  public void notice(Notice notice) {
    stirred |= notice.kind() == Notice.Kind.CONNECTED;
  }

  /**
   * The silence is counted from the end of a job, because the far end may still answer a tape that
   * has only just gone.
   */
  @Override
  public void ended(JobResult result) {
    stirred = true;
  }

  @Override
  public long tick(long now) {
    Status status = station.equipment().status();
    long crossed =
        crossed(status)
            + station.hostSide().map(side -> crossed(side.equipment().status())).orElse(0L);
    if (stirred || crossed != lastCrossed) {
      lastCrossed = crossed;
      lastSound = now;
    }
    stirred = false;
    if (now < lastSound + patience) {
      return lastSound + patience;
    }
    Status.Work work = status.work();
    if (work == Status.Work.WAITING_FOR_FAR_END && !toldOfWait) {
      toldOfWait = true;
      station.tell(
          Notice.info(
              status.unsent() == 0 && status.transfer() == null && status.lineUp()
                  ? "Nothing is punched yet: waiting for the far end to start the punch with DC2."
                  : "Not everything is sent: waiting for the far end to ask for more, or to come"
                      + " back."));
    }
    if (work != Status.Work.DONE && work != Status.Work.STUCK) {
      return NEVER;
    }
    if (keysComing.getAsBoolean() || !station.isQuiet()) {
      return now + POLL;
    }
    station.exitPatiently();
    return NEVER;
  }

  private static long crossed(Status status) {
    return status.counters().sent() + status.counters().received() + status.counters().breaks();
  }
}
