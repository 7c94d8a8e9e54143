package teleprinter.demo;

import static teleprinter.frame.Nanos.NEVER;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Lets a teacher set the pace of a demonstration. Use it on the station's thread. */
public final class Presenter {
  /** What the presenter needs of the demonstration. */
  interface Show {
    boolean isRunning();

    /** How many captions have been shown. Each starts a step. */
    int step();

    /** False once the demonstration only repeats itself. */
    boolean hasNextStep();

    /** A value that changes whenever a character arrives, leaves, prints or is punched. */
    List<Long> progress();

    /** Starts the demonstration that is in view again. Returns false if there is none. */
    boolean restart();
  }

  private final DemoClock clock;
  private final Show show;
  private @Nullable BooleanSupplier goal;
  private long longestPause = NEVER;
  private long now;
  private boolean paused;
  private boolean asks;
  private boolean atQuestion;

  Presenter(DemoClock clock, Show show) {
    this.clock = clock;
    this.show = show;
  }

  /** Chooses whether the demonstration stops at each question, before its answer. */
  public void setAsking(boolean on) {
    asks = on;
  }

  boolean isAsking() {
    return asks;
  }

  boolean isPaused() {
    return paused;
  }

  /** Whether time is being skipped, so that its sounds would be only noise. */
  public boolean isRushing() {
    return goal != null;
  }

  /** For a kiosk, which a visitor may leave paused. */
  void limitPauses(long longest) {
    longestPause = longest;
  }

  public void togglePause() {
    settle(!paused && show.isRunning());
  }

  /** Pauses, or if already paused goes on by one character. */
  public void stepCharacter() {
    if (!paused) {
      togglePause();
      return;
    }
    List<Long> progress = show.progress();
    int step = show.step();
    rushUntil(() -> show.step() != step || !show.progress().equals(progress));
  }

  /** At a question, the next step is its answer, and that plays on. */
  public void nextStep() {
    int step = show.step();
    if (atQuestion) {
      play();
    } else if (show.isRunning()) {
      rushUntil(() -> show.step() != step || !show.hasNextStep());
    }
  }

  /** Print cannot be undone, so this plays the demonstration again up to the step before. */
  public void previousStep() {
    int wanted = Math.max(1, show.step() - 1);
    boolean staysPaused = paused && !atQuestion;
    if (show.restart()) {
      paused = staysPaused;
      rushUntil(() -> show.step() >= wanted);
    }
  }

  private void rushUntil(BooleanSupplier reached) {
    goal = reached;
    atQuestion = false;
    clock.rushFrom(now);
  }

  void play() {
    settle(false);
  }

  private void settle(boolean pause) {
    goal = null;
    atQuestion = false;
    paused = pause;
    if (pause) {
      clock.hold(now, longestPause);
    } else {
      clock.release();
    }
  }

  /**
   * A question has just been shown. Returns whether it has been, or is now, left to the teacher.
   */
  boolean asked() {
    if (asks && (goal == null || goal.getAsBoolean())) {
      settle(true);
      atQuestion = true;
    }
    return asks;
  }

  void stepBegins(long time) {
    now = time;
  }

  void stepEnds() {
    if (!show.isRunning() || clock.isOverdue()) {
      play();
    } else if (goal != null && goal.getAsBoolean()) {
      settle(paused);
    }
  }
}
