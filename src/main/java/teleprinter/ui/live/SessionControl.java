package teleprinter.ui.live;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import teleprinter.advice.Message;
import teleprinter.advice.Wording;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.files.MemoryWatch;
import teleprinter.machine.Driver;
import teleprinter.machine.Equipment;
import teleprinter.machine.Machine;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.TapeReader;
import teleprinter.paper.Paper;
import teleprinter.session.Offline;
import teleprinter.session.Replay;
import teleprinter.session.Session;
import teleprinter.sound.Speaker;
import teleprinter.station.Outcome;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.system.DistinctFiles;
import teleprinter.system.Threads;
import teleprinter.ui.parts.AnimationFrames;

/**
 * The window's hold on the running session. It is used on the JavaFX thread, and nothing here
 * waits.
 */
public final class SessionControl {

  private final Speaker speaker;
  private final BiConsumer<Notice.Kind, Message> notices;
  private final Consumer<String> warnings;
  private final ObjectProperty<Snapshot> snapshot = new SimpleObjectProperty<>();
  private final ObjectProperty<Session> session = new SimpleObjectProperty<>();
  private final CompletableFuture<Outcome> ended = new CompletableFuture<>();
  private SnapshotTaker.Wishes wishes = new SnapshotTaker.Wishes(SnapshotTaker.FOLLOW, 60, false);
  private volatile Station<?> station;
  private volatile boolean switching;
  private volatile boolean exiting;
  private volatile boolean chosenHere;
  private volatile Outcome worst = Outcome.DONE;
  private SnapshotTaker taker;
  private boolean hidden;
  private Runnable withheld = () -> {};

  public SessionControl(
      Session first,
      Speaker speaker,
      BiConsumer<Notice.Kind, Message> notices,
      Consumer<String> warnings) {
    this.warnings = warnings;
    this.speaker = speaker;
    this.notices = notices;
    station = first.station();
    taker = attach(first);
  }

  private SnapshotTaker attach(Session next) {
    SnapshotTaker fresh =
        new SnapshotTaker(
            next,
            wishes,
            speaker,
            taken -> AnimationFrames.next(() -> show(next, taken)),
            (kind, message) -> Platform.runLater(() -> notices.accept(kind, message)));
    next.station().watch(fresh);
    session.set(next);
    snapshot.set(fresh.take());
    return fresh;
  }

  /** Starts the session's station. */
  @SuppressWarnings("FutureReturnValueIgnored") // A failure goes on through `ended`.
  public void start() {
    Station<?> started = station;

    started
        .finished()
        .whenComplete(
            (outcome, failure) -> {
              if (failure != null) {
                ended.completeExceptionally(failure);
                return;
              }
              worst = Collections.max(List.of(worst, outcome));
              if (!exiting && (switching || !started.equals(station))) {
                return;
              }
              if (exiting || !chosenHere) {
                ended.complete(worst);
              } else {
                Platform.runLater(() -> carryOnWithoutLine(started));
              }
            });
    started.start();
    if (exiting) {
      started.exit();
    }
  }

  /** A line that was chosen in the window has ended for good. The paper is still the user's. */
  private void carryOnWithoutLine(Station<?> old) {
    takeOver(old, new Offline(old.equipment().device(), old.equipment().paper()));
  }

  private void show(Session source, Snapshot taken) {
    if (!source.equals(session.get())) {
      return;
    }
    if (hidden) {
      withheld = () -> show(source, taken);
      return;
    }
    AnimationFrames.next(taker::drawn);
    snapshot.set(taken);
  }

  /** While the window is minimised, no snapshot is taken or drawn. */
  public void setHidden(boolean now) {
    hidden = now;
    Runnable owed = withheld;
    withheld = () -> {};
    owed.run();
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

  public Session session() {
    return session.get();
  }

  public Snapshot snapshot() {
    return snapshot.get();
  }

  /** Calls a listener now, and with every later snapshot. */
  public Subscription onSnapshot(Consumer<Snapshot> listener) {
    listener.accept(snapshot.get());
    // Told of a change and not of a value, JavaFX does not compare two whole snapshots.
    return snapshot.subscribe(() -> listener.accept(snapshot.get()));
  }

  /** Calls a listener now, and whenever one part of the snapshot changes. */
  public <T> Subscription onChange(Function<Snapshot, T> part, Consumer<T> listener) {
    return snapshot.map(part).subscribe(listener);
  }

  /** Calls a listener now, and whenever the device changes. */
  public Subscription onDevice(Consumer<Device> listener) {
    return onChange(Snapshot::device, listener);
  }

  public void onSession(Consumer<Session> listener) {
    session.subscribe(listener);
  }

  public void wishLines(long anchor, int lines) {
    wish(new SnapshotTaker.Wishes(anchor, lines, wishes.traffic()));
  }

  public void wishTraffic(boolean wanted) {
    wish(new SnapshotTaker.Wishes(wishes.anchor(), wishes.lines(), wanted));
  }

  private void wish(SnapshotTaker.Wishes changed) {
    if (!changed.equals(wishes)) {
      taker.wish(changed);
    }
    wishes = changed;
  }

  public void tell(Notice notice) {
    notices.accept(notice.kind(), Message.of(notice.text()));
  }

  public void warn(Message warning) {
    notices.accept(Notice.Kind.WARNING, warning);
  }

  /** How cures are worded here. */
  public Wording wording() {
    return session().wording(new WindowWording(session().isDriving()));
  }

  public void tellFailure(String message) {
    tell(Notice.error(message));
  }

  /** From any thread. */
  public void warnLater(String warning) {
    warnLater(Message.of(warning));
  }

  public void warnLater(Message warning) {
    Platform.runLater(() -> warn(warning));
  }

  /** Does something to the equipment, on its thread. A recording is left as it was made. */
  public void act(Consumer<Equipment> action) {
    Station<?> target = station;
    if (!(session() instanceof Replay)) {
      target.post(now -> action.accept(target.equipment()));
    }
  }

  public void cancel() {
    Session running = session();
    act(equipment -> running.cancel());
  }

  public void onMachine(Consumer<Machine> action) {
    if (station.equipment() instanceof Machine machine) {
      act(equipment -> action.accept(machine));
    }
  }

  public void onDriver(Consumer<Driver> action) {
    if (station.equipment() instanceof Driver driver) {
      act(equipment -> action.accept(driver));
    }
  }

  public void operate(Operation operation) {
    Station<?> target = station;
    if (!(session() instanceof Replay)) {
      target.post(now -> target.equipment().operate(operation, now));
    }
  }

  /** Asks on the station's thread, and answers on ours. */
  public <T> void ask(Function<Equipment, T> question, Consumer<T> answer) {
    Station<?> target = station;
    target.post(
        now -> {
          T found = question.apply(target.equipment());
          Platform.runLater(() -> answer.accept(found));
        });
  }

  /** Refuses to write over a file that the station is keeping. */
  public void checkNotKept(Path file) {
    new DistinctFiles(session().files()).addOutput(file);
  }

  /**
   * Does slow work, such as reading a file, on another thread. A failure is shown with its cure.
   */
  public <T> void inBackground(Supplier<T> work, Consumer<T> then) {
    attempt(work, then, failure -> notices.accept(Notice.Kind.ERROR, failure));
  }

  public <T> void inBackground(Supplier<T> work, Consumer<T> then, Consumer<String> failed) {
    attempt(work, then, failure -> failed.accept(failure.in(wording())));
  }

  private <T> void attempt(Supplier<T> work, Consumer<T> then, Consumer<Message> failed) {
    Threads.start(
        "background",
        () -> {
          try {
            T result = work.get();
            Platform.runLater(() -> then.accept(result));
          } catch (BadInput | LineFailure | CancellationException | InvalidPathException e) {
            Platform.runLater(() -> failed.accept(Message.of(e)));
          }
        });
  }

  /**
   * Moves to another session, with the same paper, tapes and delays. If that cannot be opened, this
   * one goes on.
   *
   * @param sameLine the line must be let go first; a failure then leaves the machine on no line
   */
  public void switchTo(
      Function<Paper, Session> open, boolean sameLine, Runnable done, Consumer<String> failed) {
    if (switching) {
      return;
    }
    switching = true;
    Session leaving = session();
    Station<?> old = station;
    inBackground(
        () -> {
          if (sameLine) {
            stop(leaving);
          }
          Session next = open.apply(old.equipment().paper());
          stop(leaving);
          return next;
        },
        next -> {
          takeOver(old, next);
          done.run();
        },
        message -> {
          if (sameLine) {
            takeOver(old, new Offline(old.equipment().device(), old.equipment().paper()));
          }
          switching = false;
          failed.accept(message);
        });
  }

  private static void stop(Session leaving) {
    Station<?> old = leaving.station();
    // The user has agreed to leave, so what is cut short is cancelled, and has not failed.
    old.post(now -> leaving.cancel());
    old.stop();
    old.finished().join();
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
    next.paced(session().pacing());
    if (next.station().equipment() instanceof Machine machine) {
      machine.punch().load(old.equipment().punched());
      if (old.equipment() instanceof Machine before && !before.reader().name().isEmpty()) {
        next.station().post(now -> carryTape(before.reader(), machine, next.station()));
      }
    }
    station = next.station();
    taker = attach(next);
    switching = false;
    start();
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
}
