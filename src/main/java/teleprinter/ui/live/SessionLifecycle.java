package teleprinter.ui.live;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import teleprinter.advice.Message;
import teleprinter.failure.BadInput;
import teleprinter.files.MemoryWatch;
import teleprinter.machine.Equipment;
import teleprinter.machine.Machine;
import teleprinter.machine.Notice;
import teleprinter.machine.TapeReader;
import teleprinter.paper.Paper;
import teleprinter.session.Offline;
import teleprinter.session.Session;
import teleprinter.station.Crash;
import teleprinter.station.Outcome;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.system.Owner;

/**
 * Starts and ends the window's sessions, and carries the paper and the tapes from one to the next.
 */
public final class SessionLifecycle {
  private final SnapshotFeed feed;
  private final Consumer<String> warnings;
  private final CompletableFuture<Outcome> ended = new CompletableFuture<>();
  private final Owner lastResort = this::giveUp;

  /** The moves that were asked for during another. Used on the JavaFX thread. */
  private final Queue<Runnable> laterMoves = new ArrayDeque<>();

  private volatile boolean switching;
  private volatile boolean exiting;
  private volatile boolean chosenHere;
  private volatile Outcome worst = Outcome.DONE;
  private volatile Station<?> station;

  /** {@code warnings} writes to standard error. */
  SessionLifecycle(SnapshotFeed feed, Consumer<String> warnings) {
    this.feed = feed;
    this.warnings = warnings;
    station = feed.session().station();
  }

  Station<?> station() {
    return station;
  }

  /** Starts the session's station. */
  @SuppressWarnings("FutureReturnValueIgnored") // The handler hears of every failure.
  public void start() {
    Station<?> started = station;
    Session session = feed.session();
    started
        .finished()
        .whenComplete(
            (outcome, failure) -> {
              if (failure != null) {
                giveUp(failure);
              } else {
                stopped(session, outcome);
              }
            });
    started.start();
    if (exiting) {
      started.exit();
    }
  }

  private void stopped(Session session, Outcome outcome) {
    Station<?> old = session.station();
    note(outcome);
    if (old.isSimulated()) {
      old.crash().ifPresent(this::noteFailure);
    }
    if (!exiting && (switching || !old.equals(station))) {
      return;
    }
    // After a crash the window stays, so that the paper and the tape can be saved. If it crashes
    // with no line too, nothing is left to fall back on.
    boolean stays =
        old.crash().isPresent() ? !session.isKiosk() && !(session instanceof Offline) : chosenHere;
    if (stays && !exiting) {
      Platform.runLater(() -> carryOnWithoutLine(old));
    } else {
      ended.complete(worst);
    }
  }

  private synchronized void note(Outcome outcome) {
    worst = Collections.max(List.of(worst, outcome));
  }

  /** Notes the failure of one of the window's own tasks, for standard error and the exit code. */
  void noteFailure(Throwable failure) {
    Crash crash = Crash.of(failure);
    note(crash.outcome());
    warnings.accept(crash.message().toString());
  }

  /** No station is running, and none can be started. */
  private void giveUp(Throwable failure) {
    noteFailure(failure);
    ended.complete(worst);
  }

  /** The line has ended for good. The paper is still the user's. */
  private void carryOnWithoutLine(Station<?> old) {
    lastResort.attempt(
        () -> takeOver(old, new Offline(old.equipment().device(), old.equipment().paper())));
  }

  /** Completed once the last station has stopped, by {@link #exit} or by itself. */
  public CompletableFuture<Outcome> ended() {
    return ended;
  }

  /** From any thread. */
  public void exit() {
    exiting = true;
    station.exit();
  }

  public boolean isExiting() {
    return exiting;
  }

  /** For use once {@link #ended}. */
  public Equipment lastEquipment() {
    return station.equipment();
  }

  private static void stop(Session leaving) {
    Station<?> old = leaving.station();
    // The user has agreed to leave, so what is cut short is cancelled, and has not failed.
    old.post(now -> leaving.cancel());
    old.stop();
    old.finished().join();
  }

  private static void carryTape(TapeReader from, Machine to, Station<?> station) {
    try {
      to.loadTape(from.name(), from.tape());
    } catch (BadInput e) {
      station.warn(Message.of("The reader is now empty. ").and(e.message()));
      return;
    }
    to.reader().setPosition(from.position());
    to.reader().setLever(TapeReader.Lever.FREE);
  }

  /**
   * Moves to another session, with the same paper, tapes and delays. If the other session cannot be
   * opened, the present one goes on.
   *
   * @param sameLine the line must be closed first, so a failure leaves the machine on no line
   */
  void switchTo(
      Function<Paper, Session> open, boolean sameLine, Runnable done, Consumer<Message> failed) {
    if (switching) {
      // A session that has opened meanwhile may have the same line.
      Station<?> asked = station;
      laterMoves.add(() -> switchTo(open, sameLine || !asked.equals(station), done, failed));
      return;
    }
    switching = true;
    Session leaving = feed.session();
    Station<?> old = station;
    BackgroundWork.run(
        this::noteFailure,
        () -> {
          if (sameLine) {
            stop(leaving);
          }
          Session next = open.apply(old.equipment().paper());
          stop(leaving);
          return next;
        },
        next -> {
          lastResort.attempt(() -> next.station().prepare(() -> takeOver(old, next)));
          done.run();
          moveOn();
        },
        message -> {
          // The old station may have stopped meanwhile, by our doing or by itself.
          switching = false;
          if (old.finished().isDone()) {
            carryOnWithoutLine(old);
          }
          failed.accept(message);
          moveOn();
        });
  }

  private void moveOn() {
    if (!laterMoves.isEmpty() && !exiting) {
      laterMoves.remove().run();
    }
  }

  private void takeOver(Station<?> old, Session next) {
    Paper paper = old.equipment().paper();
    // The new carriage starts at the left, and would strike over this line.
    if (!paper.line(paper.activeLine()).isBlank()) {
      paper.feed(2);
    }
    next.station().watch(new MemoryWatch(next.station(), null));
    next.station()
        .watch(
            new Watcher() {
              @Override
              public void notice(Notice notice) {
                // It decides the exit code, and may come when there is no window left to show it.
                if (notice.kind() == Notice.Kind.FAULT && !next.station().isSimulated()) {
                  warnings.accept(notice.text());
                }
              }
            });
    chosenHere = true;
    next.paced(feed.session().pacing());
    if (next.station().equipment() instanceof Machine machine) {
      machine.punch().load(old.equipment().punched());
      if (old.equipment() instanceof Machine before && !before.reader().name().isEmpty()) {
        next.station().post(now -> carryTape(before.reader(), machine, next.station()));
      }
    }
    station = next.station();
    feed.follow(next);
    switching = false;
    start();
  }
}
