package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import teleprinter.device.Device;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.machine.Driver;
import teleprinter.machine.Inlet;
import teleprinter.machine.Medium;
import teleprinter.machine.Notice;
import teleprinter.machine.rules.LineKind;
import teleprinter.testing.FarEnd;

/** A station on a simulated clock, with lines whose input is cut into reads of random sizes. */
public final class Simulation implements Clock {
  private record Event(long time, long order, Runnable work) {}

  private static final long LIMIT = 3600 * SECOND;

  private final Queue<Event> events =
      new PriorityQueue<>(Comparator.comparingLong(Event::time).thenComparingLong(Event::order));
  private final Random cuts;
  private final int longestRead;
  private long now;
  private long made;

  public Simulation(long seed, int longestRead) {
    cuts = new Random(seed);
    this.longestRead = longestRead;
  }

  public void after(long time, Runnable work) {
    events.add(new Event(now + time, made++, work));
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public void awaitUntil(long deadline) {
    now = Math.max(now, Math.min(deadline, events.isEmpty() ? NEVER : events.element().time()));
    while (!events.isEmpty() && events.element().time() <= now) {
      events.remove().work().run();
    }
  }

  /** Runs a station until it ends, which it must within a simulated hour. */
  public Outcome run(Station<?> station) {
    after(
        LIMIT,
        () -> {
          throw new AssertionError("the run never ended: " + station.equipment().status());
        });
    station.start();
    Outcome outcome = station.finished().join();
    station
        .crash()
        .ifPresent(
            failure -> {
              throw new AssertionError(failure);
            });
    return outcome;
  }

  public static void bridge(Station<Driver> station, Cord host, Device settings) {
    station.join(host, station.equipment().bridgeTo(host, settings, Medium.STREAM));
  }

  /** A line to a far end, whose bytes take this long to reach us. */
  public Cord cordTo(FarEnd far, long delay) {
    Cord cord = new Cord(far);
    far.sendThrough(
        row -> after(delay, () -> cord.arrived.add(row == FarEnd.BREAK ? Symbol.BREAK : row)));
    return cord;
  }

  /** One line of the simulation. */
  public final class Cord implements Link, LineKind.Known {
    private final FarEnd far;
    private final SymbolQueue arrived = new SymbolQueue();
    private Inlet inlet;
    private Station<?> station;
    private boolean up = true;
    private long lastSent;
    private int breaks;
    private LineKind kind = LineKind.OTHER;

    private Cord(FarEnd far) {
      this.far = far;
    }

    /** What is on its way to us as it goes is lost. */
    public void setUp(boolean isUp) {
      up = isUp;
      inlet.lineChanged(up);
      station.tell(
          new Notice(up ? Notice.Kind.CONNECTED : Notice.Kind.DISCONNECTED, up ? "back" : "gone"));
    }

    public Cord toLogin(boolean isLogin) {
      return isLogin ? ofKind(LineKind.LOGIN) : this;
    }

    public Cord ofKind(LineKind chosen) {
      kind = chosen;
      return this;
    }

    @Override
    public LineKind kind() {
      return kind;
    }

    public long lastSent() {
      return lastSent;
    }

    public int breaks() {
      return breaks;
    }

    @Override
    public void start(Inlet newInlet, Station<?> newStation) {
      inlet = newInlet;
      station = newStation;
    }

    @Override
    public long deliver(long time) {
      if (!up) {
        arrived.clear();
      }
      short[] read = new short[1 + cuts.nextInt(longestRead)];
      int count = arrived.removeInto(read, Math.min(read.length, inlet.room()));
      inlet.receiveAll(read, count, time);
      return count > 0 && !arrived.isEmpty() ? time : NEVER;
    }

    @Override
    public long flush() {
      return !arrived.isEmpty() && inlet.room() > 0 ? 0 : NEVER;
    }

    @Override
    public boolean isQuiet() {
      return arrived.isEmpty();
    }

    @Override
    public boolean ready() {
      return up;
    }

    @Override
    public void send(int symbol, long time) {
      lastSent = time;
      if (symbol == Symbol.BREAK) {
        breaks++;
      } else {
        far.receive(symbol);
      }
    }
  }
}
