package teleprinter.files;

import java.time.InstantSource;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import teleprinter.paper.Paper;
import teleprinter.station.CharacterWatcher;

/** Notes the time of day at which each line of the paper got its first character. */
final class LineTimes implements CharacterWatcher {
  private static final DateTimeFormatter FORMAT =
      DateTimeFormatter.ofPattern("HH:mm:ss.SSS ", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final Paper paper;
  private final InstantSource clock;
  private final Map<Long, String> unsettled = new HashMap<>();

  /** The paper must be new, so that its first line is the first to be settled. */
  private long nextToSettle;

  LineTimes(Paper paper, InstantSource clock) {
    this.paper = paper;
    this.clock = clock;
  }

  @Override
  public void struck(int column, char glyph) {
    unsettled.computeIfAbsent(paper.activeLine(), line -> FORMAT.format(clock.instant()));
  }

  /** The stamp of a line, counted from the first that is not settled. */
  String ahead(int lines) {
    return unsettled.getOrDefault(nextToSettle + lines, "");
  }

  void settled() {
    unsettled.remove(nextToSettle++);
  }
}
