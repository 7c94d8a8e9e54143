package teleprinter.demo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.ArrivalsView.Arrival;
import teleprinter.machine.Machine;
import teleprinter.station.CharacterWatcher;

/** Notes the characters that reach the machine, and the moves that each causes. */
final class ArrivalLog implements CharacterWatcher {
  private static final int KEPT = 96;

  private final Machine machine;
  private final Deque<Arrival> earlier = new ArrayDeque<>();
  private Channel.@Nullable Crossing latest;
  private boolean figures;
  private int fromColumn;
  private int struckAt;
  private boolean fed;

  ArrivalLog(Machine machine) {
    this.machine = machine;
  }

  void clear() {
    earlier.clear();
    latest = null;
  }

  /** Call this just before the machine gets the character. */
  void arriving(Channel.Crossing crossing) {
    latestSoFar().forEach(earlier::add);
    if (earlier.size() > KEPT) {
      earlier.remove();
    }
    latest = crossing;
    figures = machine.isInFigures();
    fromColumn = machine.status().column();
    struckAt = -1;
    fed = false;
  }

  @Override
  public void struck(int column, char glyph) {
    struckAt = column;
  }

  @Override
  public void fed(int halfLines) {
    fed = true;
  }

  private Stream<Arrival> latestSoFar() {
    return Stream.ofNullable(latest)
        .map(
            last ->
                new Arrival(
                    last.sent(),
                    last.received(),
                    figures,
                    fromColumn,
                    machine.status().column(),
                    struckAt,
                    fed));
  }

  ArrivalsView view(Topic topic) {
    return new ArrivalsView(
        topic, machine.device(), Stream.concat(earlier.stream(), latestSoFar()).toList());
  }
}
