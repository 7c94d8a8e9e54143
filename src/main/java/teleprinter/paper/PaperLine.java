package teleprinter.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ink on one line of paper. Immutable. */
public final class PaperLine {
  public static final PaperLine BLANK = new PaperLine("", null);

  private final String text;

  /** Null for an ordinary line, whose text alone describes its strikes. */
  private final int @Nullable [] packed;

  PaperLine(String text, int @Nullable [] packed) {
    this.text = text;
    this.packed = packed;
  }

  /** The last strike at each position, with no trailing blanks. */
  public String text() {
    return text;
  }

  public boolean isBlank() {
    return text.isEmpty();
  }

  /** Every strike. Those at one position are in the order in which they fell. */
  public List<Strike> strikes() {
    if (packed != null) {
      return Arrays.stream(packed).mapToObj(Strike::unpack).toList();
    }
    List<Strike> strikes = new ArrayList<>();
    for (int column = 0; column < text.length(); column++) {
      if (text.charAt(column) != ' ') {
        strikes.add(new Strike(column, text.charAt(column), false));
      }
    }
    return strikes;
  }

  /**
   * The strikes that change how the line looks. A fourth strike of one glyph in one place adds
   * nothing.
   */
  public List<Strike> visibleStrikes() {
    Map<Strike, Integer> repeats = new HashMap<>();
    List<Strike> visible = new ArrayList<>();
    for (Strike strike : strikes()) {
      if (packed == null || repeats.merge(strike, 1, Integer::sum) <= 3) {
        visible.add(strike);
      }
    }
    return visible;
  }

  /** The strikes at each position, from column 0 to the last with ink. */
  public List<List<Strike>> positions() {
    List<List<Strike>> positions = new ArrayList<>();
    for (int column = 0; column < text.length(); column++) {
      positions.add(new ArrayList<>());
    }
    for (Strike strike : strikes()) {
      positions.get(strike.column()).add(strike);
    }
    return positions;
  }

  /** The line with all the strikes of each position, joined by BS. */
  public String overstruckText() {
    if (packed == null) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    for (List<Strike> position : positions()) {
      for (Strike strike : position) {
        out.append(strike.glyph()).append('\b');
      }
      if (position.isEmpty()) {
        out.append(' ');
      } else {
        out.setLength(out.length() - 1);
      }
    }
    return out.toString();
  }

  /**
   * The line as a person would read it: an underlined letter gives the letter, not the underline.
   */
  public String legibleText() {
    if (packed == null) {
      return text;
    }
    char[] legible = text.toCharArray();
    for (Strike strike : strikes()) {
      if (legible[strike.column()] == '_'
          || legible[strike.column()] == '←'
          || Character.isLetterOrDigit(strike.glyph())) {
        legible[strike.column()] = strike.glyph();
      }
    }
    return new String(legible);
  }

  int storedStrikes() {
    return packed == null ? 0 : packed.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PaperLine line
        && text.equals(line.text)
        && Arrays.equals(packed, line.packed);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
