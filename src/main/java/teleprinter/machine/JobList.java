package teleprinter.machine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The jobs of one line, in their order, and the end of each. */
final class JobList implements Iterable<Job> {
  /** By turn, and within a turn by age. The first is that of flow control. */
  private final List<Job> all = new ArrayList<>();

  private final Function<Job, String> obstacles;
  private final Effects effects;
  private boolean farEndFinished;
  private @Nullable Job exclusive;

  /** {@code obstacles} tells what is in the way of a job that has not finished. */
  JobList(Job flowControl, Function<Job, String> obstacles, Effects effects) {
    this.obstacles = obstacles;
    this.effects = effects;
    all.add(flowControl);
  }

  @Override
  public Iterator<Job> iterator() {
    return all.iterator();
  }

  void add(Job job) {
    int place = all.size();
    while (all.get(place - 1).turn.compareTo(job.turn) > 0) {
      place--;
    }
    all.add(place, job);
    findExclusive();
  }

  @Nullable Job exclusive() {
    return exclusive;
  }

  /** It is kept, since it is asked for with every character that arrives. */
  private void findExclusive() {
    exclusive = all.size() > 1 && all.get(1).turn == Job.Turn.EXCLUSIVE ? all.get(1) : null;
  }

  /** Keys that the far end will never read are then no loss. */
  void farEndFinished() {
    farEndFinished = true;
  }

  /** Reports those that have ended, and returns whether there were any. */
  boolean retire(boolean lineUp) {
    boolean any = false;
    for (int i = 0; i < all.size(); i++) {
      Job job = all.get(i);
      // A control that is owed to a line which is down would keep a stopped job for ever.
      boolean over = job.isOver() || (!lineUp && job.isStopped() && !(job instanceof QueueJob));
      if (over && !job.isInFlight()) {
        all.remove(i--);
        end(job);
        any = true;
      } else if (over) {
        job.handedOver();
      }
    }
    return any;
  }

  /** Ends every one where it is. */
  void endAll() {
    while (all.size() > 1) {
      end(all.remove(1));
    }
  }

  static boolean hasFailed(Job job) {
    return job instanceof TextJob text && text.hasFailed();
  }

  private void end(Job job) {
    findExclusive();
    if (farEndFinished && job.turn == Job.Turn.KEYS) {
      return;
    }
    JobResult result = job.result(farEndFinished ? "the program had ended" : obstacles.apply(job));
    JobReport report = job.report(result);
    boolean failedByItself = hasFailed(job) && !job.isStopped();
    job.end(result);
    if (failedByItself) {
      // The next text would go on from the middle of a line.
      for (Job other : all) {
        if (other instanceof TextJob text && !text.hasFailed()) {
          text.forgo("it was to follow " + job.name);
        }
      }
    }
    effects.ended(result);
    if (report != null) {
      effects.advise(report.kind(), report.message());
    }
  }

  long unsent() {
    long unsent = 0;
    for (Job job : all) {
      unsent += job.unsent();
    }
    return unsent;
  }

  /** Whether any has something more for the line, or has the line to itself. */
  boolean haveMore() {
    return exclusive() != null || all.stream().anyMatch(Job::hasMore);
  }
}
