package teleprinter.ui.live;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import teleprinter.advice.Message;
import teleprinter.advice.Wording;
import teleprinter.machine.Driver;
import teleprinter.machine.Equipment;
import teleprinter.machine.Machine;
import teleprinter.machine.Mode;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.paper.Paper;
import teleprinter.session.Replay;
import teleprinter.session.Session;
import teleprinter.sound.Speaker;
import teleprinter.station.Crash;
import teleprinter.station.Station;
import teleprinter.system.DistinctFiles;
import teleprinter.system.Threads;

/**
 * Lets the parts of the window act on the running session, and show messages. Use it on the JavaFX
 * thread. No method waits.
 */
public final class SessionControl {

  private final BiConsumer<Notice.Kind, Message> notices;

  private final SnapshotFeed feed;
  private final SessionLifecycle lifecycle;
  private boolean toldOfOff;

  public SessionControl(
      Session first,
      Speaker speaker,
      BiConsumer<Notice.Kind, Message> notices,
      Consumer<String> warnings) {
    this.notices = notices;
    feed = new SnapshotFeed(first, speaker, notices);
    lifecycle = new SessionLifecycle(feed, warnings);
  }

  public SnapshotFeed feed() {
    return feed;
  }

  public SessionLifecycle lifecycle() {
    return lifecycle;
  }

  public Session session() {
    return feed.session();
  }

  public Snapshot snapshot() {
    return feed.snapshot();
  }

  public void tell(Notice notice) {
    notices.accept(notice.kind(), Message.of(notice.text()));
  }

  public void warn(Message warning) {
    notices.accept(Notice.Kind.WARNING, warning);
  }

  /** How cures are worded here. */
  public Wording wording() {
    return session().wording(new WindowWording(isAtTerminal()));
  }

  public void tellFailure(String message) {
    tell(Notice.error(message));
  }

  /** Reports a fault in the window, which leaves the line running. From any thread. */
  public void failed(Throwable failure) {
    // After a signal, JavaFX shuts down while it is still drawing, and may do so before our own
    // shutdown hook has asked the session to exit.
    if (!lifecycle.isExiting() && !Threads.isShuttingDown()) {
      lifecycle.noteFailure(failure);
      Message message = Crash.of(failure).message().and(Message.of(" The line is not affected."));
      Platform.runLater(() -> notices.accept(Notice.Kind.ERROR, message));
    }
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
    Station<?> target = lifecycle.station();
    if (!(session() instanceof Replay)) {
      target.post(now -> action.accept(target.equipment()));
    }
  }

  /** Presses a key, and says why if it can do nothing. */
  public void type(Consumer<Equipment> press) {
    act(press);
    boolean off = snapshot().status().mode() == Mode.OFF;
    if (off && !toldOfOff) {
      warn(
          Message.of(
              "The knob is at OFF, so the keys do nothing. Turn it to LINE (F5) or LOCAL (F7)."));
    }
    toldOfOff = off;
  }

  public void cancel() {
    Session running = session();
    act(equipment -> running.cancel());
  }

  /**
   * Acts on our own machine. Under a bridge it is the one that faces the host, if that side is
   * chosen.
   */
  public void onMachine(Consumer<Machine> action) {
    Station<?> target = lifecycle.station();
    act(
        equipment -> {
          if (target.chosenSide() instanceof Machine machine) {
            action.accept(machine);
          }
        });
  }

  /** Whether the user can work our own reader and punch. */
  public boolean hasOwnTapes() {
    return session().hasControls() || isAtHost();
  }

  public boolean isAtHost() {
    return snapshot().reels().side() == Snapshot.Side.HOST;
  }

  /** Whether tapes are read and punched on a physical terminal. */
  public boolean isAtTerminal() {
    return session().isDriving() && !isAtHost();
  }

  public void chooseSide(boolean host) {
    Station<?> target = lifecycle.station();
    act(equipment -> target.hostSide().ifPresent(side -> side.choose(host)));
  }

  public void setBinary(boolean on) {
    Station<?> target = lifecycle.station();
    if (!(session() instanceof Replay)) {
      target.post(
          now -> target.chosenSide().operate(on ? Operation.BINARY_ON : Operation.BINARY_OFF, now));
    }
  }

  public void onDriver(Consumer<Driver> action) {
    if (lifecycle.station().equipment() instanceof Driver driver) {
      act(equipment -> action.accept(driver));
    }
  }

  public void operate(Operation operation) {
    Station<?> target = lifecycle.station();
    if (!(session() instanceof Replay)) {
      target.post(now -> target.equipment().operate(operation, now));
    }
  }

  /** Asks on the station's thread, and answers on ours. */
  public <T> void ask(Function<Equipment, T> question, Consumer<T> answer) {
    Station<?> target = lifecycle.station();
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
    BackgroundWork.run(
        lifecycle::noteFailure, work, then, failure -> notices.accept(Notice.Kind.ERROR, failure));
  }

  public <T> void inBackground(Supplier<T> work, Consumer<T> then, Consumer<String> failed) {
    BackgroundWork.run(
        lifecycle::noteFailure, work, then, failure -> failed.accept(failure.in(wording())));
  }

  /** As {@link SessionLifecycle#switchTo}, with a failure put in the window's words. */
  public void switchTo(
      Function<Paper, Session> open, boolean sameLine, Runnable done, Consumer<String> failed) {
    lifecycle.switchTo(open, sameLine, done, failure -> failed.accept(failure.in(wording())));
  }
}
