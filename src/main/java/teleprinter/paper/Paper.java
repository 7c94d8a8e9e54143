package teleprinter.paper;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * The roll of paper. Lines are numbered from 0 and never renumbered. The oldest are dropped from
 * memory, after being passed to {@link #onSettled}. Not safe for several threads.
 */
public final class Paper {
  public static final int MOST_COLUMNS = 255;
  public static final int LINES_KEPT = 100_000;

  /** Past this many strikes, a line keeps only the last at each position. */
  public static final int STRIKES_PER_LINE = 65_536;

  /** How far paper that can run backwards may do so. */
  public static final int REVERSE_LINES = 132;

  private static final int OVERSTRIKES_KEPT = 4_000_000;

  private final PaperLine[] ring = new PaperLine[LINES_KEPT];
  private final OpenLine open = new OpenLine();
  private Consumer<PaperLine> settledSink = line -> {};
  private long halfLine;
  private long firstKept;
  private long firstUnsettled;
  private long furthest;
  private long storedStrikes;
  private long version;
  private int reach;
  private boolean forgotLines;
  private boolean forgotStrikes;

  public Paper() {
    ring[0] = PaperLine.BLANK;
  }

  /** Sets the consumer that is given each line, in order, once nothing can change that line. */
  public void onSettled(Consumer<PaperLine> sink) {
    settledSink = sink;
  }

  public void setReversible(boolean reversible) {
    reach = reversible ? REVERSE_LINES : 0;
  }

  public void strike(int column, char glyph) {
    version++;
    forgotStrikes |= !open.strike(column, glyph, (halfLine & 1) == 1);
  }

  /** Strikes the first {@code count} glyphs side by side. A space leaves no ink. */
  public void strikeAll(int column, char[] glyphs, int count) {
    if ((halfLine & 1) == 0 && open.isClearFrom(column)) {
      version++;
      open.append(column, glyphs, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      if (glyphs[i] != ' ') {
        strike(column + i, glyphs[i]);
      }
    }
  }

  /** Moves the paper up by half lines, or down when negative. */
  public void feed(int halfLines) {
    version++;
    long from = activeLine();
    halfLine = Math.max(halfLine + halfLines, Math.min(halfLine, 2 * firstUnsettled));
    if (activeLine() == from) {
      return;
    }
    store(from, open.freeze());
    while (furthest < activeLine()) {
      if (furthest + 1 - firstKept == LINES_KEPT) {
        forgetOldest();
      }
      ring[slot(++furthest)] = PaperLine.BLANK;
    }
    open.load(ring[slot(activeLine())]);
    settleBefore(furthest - reach);
    while (storedStrikes > OVERSTRIKES_KEPT && firstKept < firstUnsettled) {
      forgetOldest();
    }
  }

  /** Removes everything above the active line. */
  public void tearOff() {
    version++;
    settleBefore(activeLine());
    while (firstKept < activeLine()) {
      store(firstKept++, PaperLine.BLANK);
    }
  }

  /** The line that takes the ink. Between two lines, that is the lower one. */
  public long activeLine() {
    return (halfLine + 1) / 2;
  }

  /** Where the platen stands, in half lines from the start of the roll. */
  public long halfLine() {
    return halfLine;
  }

  /** The oldest line that is still in memory. */
  public long firstLine() {
    return firstKept;
  }

  public long lastLine() {
    return furthest;
  }

  /** A line by its number; blank outside what is in memory. */
  public PaperLine line(long number) {
    if (number == activeLine()) {
      return open.freeze();
    }
    return number < firstKept || number > furthest ? PaperLine.BLANK : ring[slot(number)];
  }

  /** The lines in memory, down to the last with ink. */
  public List<PaperLine> lines() {
    return inkedLinesFrom(firstKept);
  }

  /** The lines that {@link #onSettled} has not yet been given, down to the last with ink. */
  public List<PaperLine> unsettledLines() {
    return inkedLinesFrom(firstUnsettled);
  }

  /** Changes whenever the paper does. */
  public long version() {
    return version;
  }

  /** Whether old lines have left memory to make room. */
  public boolean hasForgottenLines() {
    return forgotLines;
  }

  /** Whether a line has passed {@link #STRIKES_PER_LINE}. */
  public boolean hasForgottenStrikes() {
    return forgotStrikes;
  }

  private List<PaperLine> inkedLinesFrom(long first) {
    long last = furthest;
    while (last >= first && line(last).isBlank()) {
      last--;
    }
    return LongStream.rangeClosed(first, last).mapToObj(this::line).toList();
  }

  private void settleBefore(long number) {
    while (firstUnsettled < number) {
      settledSink.accept(ring[slot(firstUnsettled++)]);
    }
  }

  private void forgetOldest() {
    forgotLines = true;
    store(firstKept++, PaperLine.BLANK);
  }

  private void store(long number, PaperLine line) {
    storedStrikes += line.storedStrikes() - ring[slot(number)].storedStrikes();
    ring[slot(number)] = line;
  }

  private static int slot(long number) {
    return (int) (number % LINES_KEPT);
  }
}
