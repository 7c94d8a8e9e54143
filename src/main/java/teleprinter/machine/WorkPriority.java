package teleprinter.machine;

import java.util.List;

/** Chooses the status to show when several jobs are in different states. */
final class WorkPriority {
  private static final List<Status.Work> ORDER =
      List.of(
          Status.Work.WAITING_FOR_USER,
          Status.Work.BUSY,
          Status.Work.WAITING_FOR_FAR_END,
          Status.Work.STUCK,
          Status.Work.DONE);

  private WorkPriority() {}

  static Status.Work greater(Status.Work one, Status.Work other) {
    return ORDER.indexOf(one) < ORDER.indexOf(other) ? one : other;
  }
}
