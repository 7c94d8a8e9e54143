package teleprinter.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.system.Resources;

/** The type of a Model 33, as strokes. The file teletype-face.txt has the drawings. */
public final class TeletypeFace {
  /**
   * A line with round ends and joins, through the points x0, y0, x1, y1 and so on. Lengths are in
   * cell widths, from the cell's left edge and down from the baseline.
   */
  public record Stroke(double width, List<Double> points) {}

  private record Point(double x, double y, boolean bends) {
    static Point parse(String text) {
      String[] numbers = text.replace("~", "").split(",", 2);
      return new Point(
          Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]), text.startsWith("~"));
    }

    Point towards(Point other, double share) {
      return new Point(x + (other.x - x) * share, y + (other.y - y) * share, false);
    }
  }

  private static final double CELL = 60;
  private static final double BASELINE = 56;
  private static final double USUAL_WIDTH = 8.5;
  private static final int STEPS_IN_A_BEND = 8;

  private static final Map<Character, String> DRAWINGS = load();
  private static final Map<Character, List<Stroke>> STROKES = new ConcurrentHashMap<>();

  private TeletypeFace() {}

  private static Map<Character, String> load() {
    Map<Character, String> drawings = new TreeMap<>(Map.of(' ', ""));
    for (String line :
        new String(Resources.read("/teleprinter/export/teletype-face.txt"), UTF_8)
            .lines()
            .toList()) {
      if (!line.startsWith("//")) {
        drawings.put(line.charAt(0), line.substring(2));
      }
    }
    return drawings;
  }

  public static boolean isUsedBy(Device device) {
    return switch (device.get(Keys.TYPEFACE)) {
      case AUTO -> !device.get(Keys.LOWER_CASE);
      case TELETYPE -> true;
      case PLAIN -> false;
    };
  }

  public static boolean has(char glyph) {
    return DRAWINGS.containsKey(glyph);
  }

  /** Every character of the face, in order, starting with the space. */
  static List<Character> characters() {
    return List.copyOf(DRAWINGS.keySet());
  }

  /** Empty for a space, and for a character that the face lacks. */
  public static List<Stroke> strokes(char glyph) {
    return STROKES.computeIfAbsent(
        glyph,
        unused ->
            Stream.of(DRAWINGS.getOrDefault(glyph, "").split(" \\| "))
                .filter(text -> !text.isEmpty())
                .map(TeletypeFace::parse)
                .toList());
  }

  private static Stroke parse(String text) {
    double width = USUAL_WIDTH;
    List<Point> given = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      if (word.startsWith("*")) {
        width = Double.parseDouble(word.substring(1));
      } else {
        given.add(Point.parse(word));
      }
    }
    List<Point> path = flattened(given);
    if (path.size() == 1) {
      // Some renderers draw no ends on a line of no length.
      path.add(new Point(path.get(0).x() + 0.1, path.get(0).y(), false));
    }
    return new Stroke(
        width / CELL,
        path.stream().flatMap(at -> Stream.of(at.x() / CELL, (at.y() - BASELINE) / CELL)).toList());
  }

  private static List<Point> flattened(List<Point> given) {
    List<Point> path = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Point here = given.get(i);
      if (!here.bends()) {
        path.add(here);
        continue;
      }
      Point from = endOfBend(here, given.get(Math.floorMod(i - 1, given.size())));
      Point to = endOfBend(here, given.get((i + 1) % given.size()));
      for (int step = 0; step <= STEPS_IN_A_BEND; step++) {
        double share = (double) step / STEPS_IN_A_BEND;
        path.add(from.towards(here, share).towards(here.towards(to, share), share));
      }
    }
    return path;
  }

  /** Two bends in a row meet half-way between their points. */
  private static Point endOfBend(Point bend, Point neighbour) {
    return neighbour.bends() ? bend.towards(neighbour, 0.5) : neighbour;
  }
}
