package teleprinter.script;

import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.advice.Wording;
import teleprinter.failure.BadInput;
import teleprinter.machine.Equipment;
import teleprinter.machine.JobResult;
import teleprinter.machine.Notice;
import teleprinter.machine.Pacing;
import teleprinter.machine.hooks.Listener;
import teleprinter.station.Station;
import teleprinter.station.Watcher;

/**
 * Runs a script as a job of a station. It ends complete, cancelled, or incomplete at one of its
 * lines.
 */
public final class ScriptRun implements Watcher, Listener {
  private final Script script;
  private final Station<?> station;
  private final Pacing pacing;

  /** The delays and the prompt are for the side that the run began with. */
  private final Equipment paced;

  private StepRunner runner;
  private final boolean failureEndsRun;
  private StepRunner.@Nullable Wait wait;
  private int done;
  private boolean advancing;
  private volatile boolean running = true;
  private volatile boolean whole;

  public ScriptRun(Script script, Station<?> station, Pacing pacing, boolean failureEndsRun) {
    this.script = script;
    this.station = station;
    this.failureEndsRun = failureEndsRun;
    this.pacing = pacing;
    paced = station.chosenSide();
    runner = new StepRunner(station, pacing, this::changeSide);
    runner.attendant.listen(this);
  }

  private void changeSide(boolean host) {
    long now = runner.now();
    runner.attendant.dismiss(this);
    runner.handOver();
    station.hostSide().orElseThrow().choose(host);
    runner =
        new StepRunner(
            station, station.chosenSide().equals(paced) ? pacing : Pacing.NONE, this::changeSide);
    runner.tick(now);
    runner.attendant.listen(this);
  }

  /**
   * Words advice as changes to the script, until the script has run to its end. May be called from
   * any thread.
   */
  public Wording wording(Wording frontEnd) {
    return whole
        ? frontEnd
        : new StepWording(
            frontEnd, script.uses("send"), script.uses("reader"), script.uses("punch"));
  }

  /** May be called from any thread. */
  public boolean isRunning() {
    return running;
  }

  /** The first steps are taken before anything can arrive, so that a punch step misses nothing. */
  @Override
  public void started(long now) {
    tick(now);
  }

  @Override
  public void arrived(int symbol) {
    runner.arrived(symbol);
  }

  /** The steps after a match are taken before the next character, which may be in the same read. */
  @Override
  public void heard(int symbol, int code, long now) {
    runner.heard(symbol, code, now);
    if (!advancing && wait != null && script.steps().get(done).line().verb().equals("expect")) {
      advance();
    }
  }

  @Override
  public void notice(Notice notice) {
    if (notice.kind() == Notice.Kind.DISCONNECTED && !runner.equipment.status().lineUp()) {
      runner.lineLost();
    }
  }

  @Override
  public long tick(long now) {
    runner.tick(now);
    advance();
    return runner.tick(now);
  }

  private void advance() {
    advancing = true;
    try {
      while (running && done < script.steps().size()) {
        Script.Step step = script.steps().get(done);
        // Once the run is ending, no step is begun except an expect, which sends nothing.
        if (wait == null && station.isStopping() && !step.line().verb().equals("expect")) {
          return;
        }
        if (wait == null) {
          wait = runner.start(step);
        }
        if (!wait.isOver()) {
          return;
        }
        wait = null;
        done++;
      }
      complete();
    } catch (BadInput e) {
      stop(runner.wasCancelled(), e.message().reworded(this::wording));
    } finally {
      advancing = false;
    }
  }

  private void complete() {
    if (running) {
      whole = true;
      end(
          new JobResult(script.name(), JobResult.End.COMPLETE, done, ""),
          Notice.Kind.INFO,
          Message.of(script.name() + " has run to its end."));
    }
  }

  /** Stops the script at the user's request. Call it on the station's thread. */
  public void cancel() {
    if (running) {
      stop(true, Message.of("it was cancelled."));
    }
  }

  private void stop(boolean asked, Message why) {
    String place = script.steps().get(Math.min(done, script.steps().size() - 1)).line().place();
    Message text = Message.of(place + ": ").and(why).and(" The script stops here.");
    if (asked) {
      end(new JobResult(script.name(), JobResult.End.CANCELLED, done, ""), Notice.Kind.INFO, text);
      return;
    }
    end(
        new JobResult(script.name(), JobResult.End.INCOMPLETE, done, why.toString()),
        Notice.Kind.FAULT,
        text);
    if (failureEndsRun) {
      station.exit();
    }
  }

  private void end(JobResult result, Notice.Kind kind, Message message) {
    running = false;
    runner.attendant.dismiss(this);
    if (!station.isStopping()) {
      runner.handOver();
    }
    station.report(result, kind, message);
  }

  @Override
  public void close() {
    runner.runEnded();
    advance();
    List<Script.Step> left = script.steps().subList(done, script.steps().size());
    boolean onlyQuit = left.stream().allMatch(step -> step.line().verb().equals("quit"));
    if (onlyQuit
        || (station.hasFarEndFinished() && left.stream().noneMatch(Script.Step::matters))) {
      complete();
    } else if (running) {
      stop(false, Message.of("the run ended first."));
    }
    runner.close();
  }
}
