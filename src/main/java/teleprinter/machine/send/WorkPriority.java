package teleprinter.machine.send;

import java.util.List;
import teleprinter.machine.Status;

/** Chooses the status to show when several jobs are in different states. */
public final class WorkPriority {
  private static final List<Status.Work> ORDER =
      List.of(
          Status.Work.WAITING_FOR_USER,
          Status.Work.BUSY,
          Status.Work.WAITING_FOR_FAR_END,
          Status.Work.STUCK,
          Status.Work.DONE);

  private WorkPriority() {}

  public static Status.Work greater(Status.Work one, Status.Work other) {
    return ORDER.indexOf(one) < ORDER.indexOf(other) ? one : other;
  }
}
