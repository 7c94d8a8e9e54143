package teleprinter.demo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.code.FiveLevel;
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
  private boolean hostInFigures;
  private int subject = -1;
  private int fromColumn;
  private int struckAt;
  private boolean fed;

  ArrivalLog(Machine machine) {
    this.machine = machine;
  }

  void clear() {
    earlier.clear();
    latest = null;
    subject = -1;
    hostInFigures = false;
  }

  /** Rests the picture on the newest such character, until another arrives. */
  Optional<Arrival> lookAt(Predicate<Arrival> wanted) {
    List<Arrival> all = all();
    subject = IntStream.range(0, all.size()).filter(i -> wanted.test(all.get(i))).max().orElse(-1);
    return subject < 0 ? Optional.empty() : Optional.of(all.get(subject));
  }

  private List<Arrival> all() {
    return Stream.concat(earlier.stream(), latestSoFar()).toList();
  }

  /** Call this just before the machine gets the character. */
  void arriving(Channel.Crossing crossing) {
    latestSoFar().forEach(earlier::add);
    if (earlier.size() > KEPT) {
      earlier.remove();
    }
    if (latest != null && machine.rules().code.hasShifts()) {
      hostInFigures =
          latest.sent() == FiveLevel.FIGS || (hostInFigures && latest.sent() != FiveLevel.LTRS);
    }
    subject = -1;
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
                    hostInFigures,
                    figures,
                    fromColumn,
                    machine.status().column(),
                    struckAt,
                    fed));
  }

  ArrivalsView view(Topic topic) {
    List<Arrival> all = all();
    return new ArrivalsView(topic, machine.device(), all, subject < 0 ? all.size() - 1 : subject);
  }
}
