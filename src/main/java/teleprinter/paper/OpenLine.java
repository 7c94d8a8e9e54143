package teleprinter.paper;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The line under the carriage, which can still take ink. */
final class OpenLine {
  private final char[] top = new char[Paper.MOST_COLUMNS];
  private int[] packed = new int[256];
  private int width;
  private int strikes;
  private boolean plain = true;
  private boolean overflowed;
  private @Nullable PaperLine frozen;

  /**
   * Returns false if the line has reached its limit of strikes, and keeps only the last at this
   * position.
   */
  boolean strike(int column, char glyph, boolean raised) {
    frozen = null;
    if (plain && (raised || (column < width && top[column] != ' '))) {
      listStrikes();
    }
    widen(column + 1);
    top[column] = glyph;
    return plain || list(column, glyph, raised);
  }

  /** Whether the line has no overstrikes, and no ink from this column on. */
  boolean isClearFrom(int column) {
    return plain && column >= width;
  }

  /** Adds glyphs quickly. Call only where {@link #isClearFrom} is true. */
  void append(int column, char[] glyphs, int count) {
    int inked = count;
    while (inked > 0 && glyphs[inked - 1] == ' ') {
      inked--;
    }
    if (inked > 0) {
      frozen = null;
      widen(column);
      System.arraycopy(glyphs, 0, top, column, inked);
      width = column + inked;
    }
  }

  private void widen(int least) {
    while (width < least) {
      top[width++] = ' ';
    }
  }

  /** Starts keeping a list of strikes. Until a line is overstruck, its text alone describes it. */
  private void listStrikes() {
    plain = false;
    for (int column = 0; column < width; column++) {
      if (top[column] != ' ') {
        list(column, top[column], false);
      }
    }
  }

  private boolean list(int column, char glyph, boolean raised) {
    if (strikes == Paper.STRIKES_PER_LINE) {
      overflowed = true;
      return false;
    }
    if (strikes == packed.length) {
      packed = Arrays.copyOf(packed, strikes * 2);
    }
    packed[strikes++] = Strike.pack(column, glyph, raised);
    return true;
  }

  PaperLine freeze() {
    if (frozen == null) {
      frozen =
          width == 0
              ? PaperLine.BLANK
              : new PaperLine(new String(top, 0, width), plain ? null : allStrikes());
    }
    return frozen;
  }

  private int[] allStrikes() {
    if (!overflowed) {
      return Arrays.copyOf(packed, strikes);
    }
    int[] all = Arrays.copyOf(packed, strikes + width);
    int count = strikes;
    for (int column = 0; column < width; column++) {
      if (top[column] != ' ') {
        all[count++] = Strike.pack(column, top[column], false);
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** Puts another line under the carriage. */
  void load(PaperLine line) {
    width = 0;
    strikes = 0;
    plain = true;
    overflowed = false;
    if (!line.isBlank()) {
      for (Strike strike : line.strikes()) {
        strike(strike.column(), strike.glyph(), strike.raised());
      }
    }
    frozen = line;
  }
}
