package teleprinter.machine.send;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import teleprinter.machine.Effects;
import teleprinter.machine.JobResult;
import teleprinter.machine.send.JobKind.Trait;
import teleprinter.machine.send.JobKind.Turn;

/** Keeps the jobs of one line in order of priority, and reports each job's end. */
public final class JobList implements Iterable<Job> {
  /** Sorted by turn, and within a turn by age. The first job is always the one for flow control. */
  private final List<Job> all = new ArrayList<>();

  private final Function<Job, String> obstacles;
  private final Effects effects;
  private final Map<Job, Effects> owners = new HashMap<>();
  private boolean farEndFinished;
  private String cutShort = "";
  private @Nullable Job exclusive;

  /** The last program that was sent whole, until another begins or the far end gives it up. */
  private @Nullable Job lastProgram;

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
    while (all.get(place - 1).kind.turn.compareTo(job.kind.turn) > 0) {
      place--;
    }
    all.add(place, job);
    findExclusive();
  }

  @Nullable Job exclusive() {
    return exclusive;
  }

  public @Nullable Job first(Predicate<Job> wanted) {
    for (Job job : all) {
      if (wanted.test(job)) {
        return job;
      }
    }
    return null;
  }

  /** Whether a text, a tape or a command has begun, and has not ended. */
  public boolean haveBegunTransfer() {
    return exclusive != null
        || first(job -> !job.kind.has(Trait.STANDING) && job.hasBegun()) != null;
  }

  /** Has a job's end reported to someone other than the user of the run. */
  public void reportTo(Job job, Effects owner) {
    owners.put(job, owner);
  }

  /** The result is cached, because it is needed for every character that arrives. */
  private void findExclusive() {
    exclusive = first(Job::isBegunProgram);
    if (exclusive == null) {
      exclusive = first(job -> job.kind.turn == Turn.EXCLUSIVE);
    }
  }

  /** The job has handed its first symbol to the line. */
  void begun(Job job) {
    if (job.kind.has(Trait.PROGRAM)) {
      cutShort = "";
      lastProgram = null;
      findExclusive();
    }
  }

  @Nullable Job lastProgram() {
    return lastProgram;
  }

  /** The name of the last program, if the far end has only a part of it; otherwise empty. */
  String cutShort() {
    return cutShort;
  }

  void forgetCutShort() {
    cutShort = "";
  }

  /** After this, keys that are still unsent are not reported as lost. */
  void farEndFinished() {
    farEndFinished = true;
    all.forEach(Job::farEndFinished);
  }

  /** Removes and reports the jobs that have ended. Returns whether there were any. */
  boolean retire(boolean lineUp) {
    boolean any = false;
    for (int i = 0; i < all.size(); i++) {
      Job job = all.get(i);
      // A stopped job does not wait to send its last control on a line that is down, since it might
      // wait for ever.
      boolean over = job.isOver() || (!lineUp && job.isStopped() && !job.kind.has(Trait.STANDING));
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

  /** Ends every job at its present position. */
  void endAll() {
    while (all.size() > 1) {
      end(all.remove(1));
    }
  }

  private void end(Job job) {
    findExclusive();
    if (farEndFinished && job.kind.turn == Turn.KEYS) {
      return;
    }
    JobResult result = job.result(farEndFinished ? "the program had ended" : obstacles.apply(job));
    JobReport report = job.report(result);
    boolean failedByItself = job.state() == JobState.FAILED;
    job.end(result);
    announce(job, result, report, failedByItself);
  }

  /** The far end has given up the last program, although that was sent whole. */
  void failLastProgram(String cause) {
    if (lastProgram != null) {
      JobResult result = lastProgram.incomplete(cause);
      announce(lastProgram, result, lastProgram.report(result), true);
    }
  }

  private void announce(
      Job job, JobResult result, @Nullable JobReport report, boolean failedByItself) {
    if (job.isBegunProgram()) {
      lastProgram = result.end() == JobResult.End.COMPLETE ? job : null;
      cutShort = result.end() == JobResult.End.INCOMPLETE ? job.name : "";
    }
    if (failedByItself) {
      // The texts that follow are given up, because the next would start in the middle of a line.
      for (Job other : all) {
        if (other.kind.turn == Turn.TEXT) {
          other.fail("it was to follow " + job.name);
        }
      }
    }
    Effects owner = requireNonNullElse(owners.remove(job), effects);
    owner.ended(result);
    if (report != null) {
      owner.advise(report.kind(), report.message());
    }
  }

  long unsent() {
    long unsent = 0;
    for (Job job : all) {
      unsent += job.unsent();
    }
    return unsent;
  }

  /** Whether any job has more to send, or has the line to itself. */
  boolean haveMore() {
    return exclusive() != null || all.stream().anyMatch(Job::hasMore);
  }
}
