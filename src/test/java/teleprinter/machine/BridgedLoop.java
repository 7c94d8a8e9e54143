package teleprinter.machine;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.IntConsumer;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Samples;

/** A teleprinter that is bridged to a host, on a line that keeps its order however late it is. */
final class BridgedLoop {
  private record Arrival(int row, long time) {}

  private static final long STEP = 10 * MILLISECOND;

  final Rig<Machine> host = Rig.machine("model33");
  final Rig<Driver> rig;
  final FarEnd far;

  /** How long the next rows from the teleprinter take to reach us. */
  long delay = 2 * STEP;

  /** A key that is pressed while an echo is on the loop makes one wrong row of the two. */
  boolean keysGarbleEcho;

  /** A converter discards NUL and DEL on their way to the loop. */
  boolean dropsBlanks;

  IntConsumer atHost = key -> {};

  private final Inlet fromHost;
  private final Deque<Arrival> onTheWay = new ArrayDeque<>();
  private int carried;
  private int hostRead;

  BridgedLoop(boolean fiveLevel, String settings) {
    far = fiveLevel ? FarEnd.usFiveLevel() : FarEnd.ascii();
    rig = Rig.driver((fiveLevel ? "model28" : "model33-stock") + " duplex=half " + settings);
    fromHost = rig.it.bridgeTo(host, Samples.device("model33 frame=8N1"), Medium.STREAM);
    far.sendThrough(row -> onTheWay.add(new Arrival(row, rig.now + delay)));
  }

  BridgedLoop print(String text) {
    text.chars().forEach(code -> fromHost.receive(code, rig.now));
    return this;
  }

  BridgedLoop type(String keys, long interval) {
    for (byte row : far.rowsOf(keys)) {
      if (keysGarbleEcho
          && !onTheWay.isEmpty()
          && carried > 0
          && rig.now - rig.sentAt.get(carried - 1) < 5 * STEP) {
        Arrival echo = onTheWay.removeLast();
        onTheWay.add(new Arrival(echo.row() ^ (1 + (row & 15)), echo.time()));
      } else {
        far.send(new byte[] {row});
      }
      pass(interval);
    }
    return this;
  }

  BridgedLoop pass(long time) {
    for (long end = rig.now + time; rig.now < end; ) {
      rig.pass(STEP);
      while (carried < rig.sentAt.size()) {
        int row = rig.bytes()[carried++] & 0xFF;
        if (!dropsBlanks || row % 0xFF != 0) {
          far.receive(row);
        }
      }
      while (hostRead < host.sentAt.size()) {
        atHost.accept(host.bytes()[hostRead++]);
      }
      while (!onTheWay.isEmpty() && onTheWay.element().time() <= rig.now) {
        rig.it.receive(onTheWay.remove().row(), rig.now);
      }
    }
    return this;
  }

  /** Waits until nothing has been sent to the teleprinter for three seconds. */
  BridgedLoop untilQuiet() {
    int before;
    do {
      before = carried;
      pass(300 * STEP);
    } while (carried > before);
    return this;
  }

  /** What the host has been sent, in capitals. */
  String heard() {
    return host.codes().toUpperCase(Locale.ROOT);
  }

  String notices() {
    return String.join("\n", rig.notices);
  }
}
