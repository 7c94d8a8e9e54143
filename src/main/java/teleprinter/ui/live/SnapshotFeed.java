package teleprinter.ui.live;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.machine.Notice;
import teleprinter.session.Session;
import teleprinter.session.Teleprinter;
import teleprinter.sound.Speaker;
import teleprinter.ui.parts.AnimationFrames;

/**
 * Gives the window snapshots of the running session, one at a time. Use it on the JavaFX thread.
 */
public final class SnapshotFeed {
  private final Speaker speaker;
  private final BiConsumer<Notice.Kind, Message> notices;
  private final ObjectProperty<Session> session = new SimpleObjectProperty<>();
  private final ObjectProperty<Snapshot> snapshot = new SimpleObjectProperty<>();
  private SnapshotTaker.Request request =
      new SnapshotTaker.Request(SnapshotTaker.FOLLOW, 60, false);
  private SnapshotTaker taker;
  private boolean hidden;
  private Runnable withheld = () -> {};

  SnapshotFeed(Session first, Speaker speaker, BiConsumer<Notice.Kind, Message> notices) {
    this.speaker = speaker;
    this.notices = notices;
    follow(first);
  }

  /** From now on, the snapshots are of this session, whose station has not started yet. */
  void follow(Session next) {
    taker =
        new SnapshotTaker(
            next,
            request,
            speaker,
            taken -> AnimationFrames.next(() -> show(next, taken)),
            (kind, message) -> Platform.runLater(() -> notices.accept(kind, message)));
    if (next instanceof Teleprinter) {
      next.station().watch(new LineHints(next.station()));
    }
    next.station().watch(taker);
    session.set(next);
    snapshot.set(taker.take());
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

  Session session() {
    return session.get();
  }

  Snapshot snapshot() {
    return snapshot.get();
  }

  /** Calls a listener now, and whenever the window moves to another session. */
  public void onSession(Consumer<Session> listener) {
    session.subscribe(listener);
  }

  /** While the window is minimised, no snapshot is taken or drawn. */
  public void setHidden(boolean now) {
    hidden = now;
    Runnable owed = withheld;
    withheld = () -> {};
    owed.run();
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

  public void requestLines(long anchor, int lines) {
    request(new SnapshotTaker.Request(anchor, lines, request.traffic()));
  }

  public void requestTraffic(boolean wanted) {
    request(new SnapshotTaker.Request(request.anchor(), request.lines(), wanted));
  }

  private void request(SnapshotTaker.Request changed) {
    if (!changed.equals(request)) {
      taker.request(changed);
    }
    request = changed;
  }
}
