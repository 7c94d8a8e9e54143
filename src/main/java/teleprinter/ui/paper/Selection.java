package teleprinter.ui.paper;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import teleprinter.paper.Paper;

/** A run of paper from one place between characters to another, in either order. */
public record Selection(Place anchor, Place reach) {
  static final Selection NONE = new Selection(new Place(0, 0), new Place(0, 0));

  public record Place(long line, int column) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      return line != other.line
          ? Long.compare(line, other.line)
          : Integer.compare(column, other.column);
    }
  }

  public Place start() {
    return anchor.compareTo(reach) <= 0 ? anchor : reach;
  }

  Place end() {
    return anchor.compareTo(reach) <= 0 ? reach : anchor;
  }

  boolean isEmpty() {
    return anchor.equals(reach);
  }

  /** The run of printing characters around a column; empty at a blank. */
  static Selection wordAt(long line, String text, int column) {
    if (column >= text.length() || text.charAt(column) == ' ') {
      return NONE;
    }
    return new Selection(
        new Place(line, text.lastIndexOf(' ', column) + 1),
        new Place(line, (text + " ").indexOf(' ', column)));
  }

  /** Which match this is, and how many there are, in words. */
  String among(Paper paper, String wanted) {
    long before = 0;
    long all = 0;
    for (long line = paper.firstLine(); line <= paper.lastLine(); line++) {
      String text = paper.line(line).legibleText();
      for (int column = 0; column < text.length(); column++) {
        if (text.regionMatches(true, column, wanted, 0, wanted.length())) {
          all++;
          before += new Place(line, column).compareTo(start()) < 0 ? 1 : 0;
        }
      }
    }
    return String.format(
        Locale.ROOT, "%,d of %,d, in line %,d", before + 1, all, start().line() + 1);
  }

  /** The first selected column of a line; with {@link #to}, an empty range where none is. */
  int from(long line) {
    return line == start().line() ? start().column() : 0;
  }

  int to(long line) {
    return line < start().line() || line > end().line()
        ? 0
        : line == end().line() ? end().column() : Paper.MOST_COLUMNS;
  }

  String text(Paper paper) {
    return LongStream.rangeClosed(
            Math.max(start().line(), paper.firstLine()), Math.min(end().line(), paper.lastLine()))
        .mapToObj(
            line -> {
              String text = paper.line(line).legibleText();
              return text.substring(
                  Math.min(from(line), text.length()), Math.min(to(line), text.length()));
            })
        .collect(Collectors.joining("\n"));
  }

  /**
   * The next match, in either case, going round the roll from this selection or from the end; NONE
   * if there is none.
   */
  Selection find(Paper paper, String wanted, boolean backward) {
    long count = paper.lastLine() - paper.firstLine() + 1;
    Place origin =
        isEmpty() || start().line() < paper.firstLine()
            ? new Place(paper.lastLine(), Paper.MOST_COLUMNS)
            : start();
    for (long step = 0; step <= count && !wanted.isEmpty(); step++) {
      long line =
          paper.firstLine()
              + Math.floorMod(origin.line() - paper.firstLine() + (backward ? -step : step), count);
      String text = paper.line(line).legibleText();
      int direction = backward ? -1 : 1;
      int first = step == 0 ? origin.column() + direction : backward ? text.length() : 0;
      for (int column = backward ? Math.min(first, text.length()) : first;
          column >= 0 && column <= text.length();
          column += direction) {
        if (text.regionMatches(true, column, wanted, 0, wanted.length())) {
          return new Selection(new Place(line, column), new Place(line, column + wanted.length()));
        }
      }
    }
    return NONE;
  }
}
