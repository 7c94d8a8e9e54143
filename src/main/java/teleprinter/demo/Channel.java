package teleprinter.demo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.frame.LineSettings;
import teleprinter.line.simulated.Wire;

/**
 * One direction of the simulated line: a wire that may be long, and what is on its way along it.
 */
final class Channel {
  /** A symbol as it was sent, and as noise left it. */
  record Crossing(int sent, int received) {}

  private record Traveller(int symbol, long leaves, long arrives) {}

  private final Wire wire;
  private final Deque<Traveller> onTheWay = new ArrayDeque<>();
  private long delay;

  Channel(LineSettings line) {
    wire = new Wire(line, line);
  }

  void setDelay(long newDelay) {
    delay = newDelay;
  }

  void setFault(Wire.Fault fault) {
    wire.setFault(fault);
  }

  void send(int symbol, long now) {
    wire.send(symbol, now + delay);
    onTheWay.add(new Traveller(symbol, now, wire.freeAt()));
  }

  /** When the sender can start another symbol. */
  long freeAt() {
    return wire.freeAt() - delay;
  }

  long nextArrival() {
    return wire.nextArrival();
  }

  /** The next symbol that has arrived by now, if there is one. */
  @Nullable Crossing receive(long now) {
    int symbol = wire.receive(now);
    return symbol < 0
        ? null
        : new Crossing(onTheWay.isEmpty() ? symbol : onTheWay.remove().symbol(), symbol);
  }

  /** What is on its way, with the oldest first. */
  List<FlowView.Moving> moving(long now) {
    return onTheWay.stream()
        .map(
            each ->
                new FlowView.Moving(
                    Ascii.code(each.symbol()),
                    (double) (now - each.leaves()) / (double) (each.arrives() - each.leaves())))
        .toList();
  }
}
