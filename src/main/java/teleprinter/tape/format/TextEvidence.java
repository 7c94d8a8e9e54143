package teleprinter.tape.format;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SUB;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Parity;
import teleprinter.frame.ParityEvidence;
import teleprinter.tape.Tape;

/** How well some rows read as ASCII text, and which parity their track 8 follows. */
public final class TextEvidence {
  private static final int RUBOUT = 0xFF;

  /**
   * Rows are text if this share are usual characters; it is high because 84% of random rows are.
   */
  public static final int TEXT_PERCENT = 94;

  /** A lower share is enough for rows that also fit a parity, which is evidence in itself. */
  public static final int LEGIBLE_PERCENT = 90;

  /**
   * Every other parity must have at least this many more errors, so that one wrong hole cannot
   * decide.
   */
  private static final int LEAD_OVER_OTHER_PARITIES = 2;

  /**
   * Random rows break a parity half the time, with a standard deviation of half the square root of
   * their count; this factor asks for five deviations fewer.
   */
  private static final double BELOW_CHANCE = 2.5;

  /** A text too short for {@link #BELOW_CHANCE} may have one error in this many rows. */
  private static final int ROWS_AN_ERROR = 10;

  /**
   * Added to each usual character's count, so that one which the text lacks is still possible
   * (additive smoothing).
   */
  private static final double UNSEEN_USUAL_WEIGHT = 0.2;

  /**
   * Added to each unusual character's count; smaller, since a correction is far less likely to give
   * one.
   */
  private static final double UNSEEN_UNUSUAL_WEIGHT = 0.01;

  /**
   * A track is named only if it is about 1,000 times (e^7) likelier than the next, since naming the
   * wrong pin would mislead.
   */
  private static final int LEAD_OVER_NEXT_TRACK = 7;

  /** The track must also be about 50 times (e^4) likelier than errors spread over all tracks. */
  private static final int LEAD_OVER_RANDOM_TRACKS = 4;

  /** A wrong row that comes this often may be deliberate; once or twice is taken for damage. */
  private static final int TIMES_A_HABIT = 3;

  /**
   * Track 7 marks erasures if at most one in this many of its rows fits the parity, since adding
   * the hole breaks it.
   */
  private static final int ERASED_FITS_ONE_ROW_IN = 4;

  private final int[] seen = new int[256];
  private final ParityEvidence parity = new ParityEvidence();

  /**
   * Whether a row is evidence. Blank rows and rubouts are not, since they are punched the same
   * under every parity.
   */
  public static boolean counts(int row) {
    return row != NUL && row != RUBOUT;
  }

  public static boolean isUsual(int row) {
    int code = Ascii.code(row);
    return Ascii.isForPrinter(code)
        || code == NUL
        || code == DEL
        || (code >= DC1 && code <= DC4)
        || code == SUB
        || code == ESC;
  }

  /** Letters, digits, spaces, line ends and common punctuation. */
  public static boolean isPlain(int row) {
    return Character.isLetterOrDigit(Ascii.code(row))
        || " \r\n\t.,;:'\"()=+-*/$!?".indexOf(Ascii.code(row)) >= 0;
  }

  public static TextEvidence of(Tape tape, int start, int end) {
    return of(tape, List.of(new Tape.Section(start, end)));
  }

  public static TextEvidence of(Tape tape, List<Tape.Section> sections) {
    TextEvidence evidence = new TextEvidence();
    for (Tape.Section section : sections) {
      for (int at = section.start(); at < section.end(); at++) {
        evidence.add(tape.row(at));
      }
    }
    return evidence;
  }

  public void add(TextEvidence more) {
    for (int row = 0; row < seen.length; row++) {
      for (int i = 0; i < more.seen[row]; i++) {
        add(row);
      }
    }
  }

  private void add(int row) {
    if (counts(row)) {
      seen[row]++;
      parity.add(row);
    }
  }

  public int count() {
    return (int) parity.count();
  }

  public int count(IntPredicate which) {
    return IntStream.range(0, 256).filter(which).map(row -> seen[row]).sum();
  }

  public int distinct(IntPredicate which) {
    return (int) IntStream.range(0, 256).filter(this::has).filter(which).count();
  }

  /**
   * Whether at least 1% of the rows are spaces or line ends, as read or with {@code holes}
   * inverted.
   */
  public boolean hasLayout(int holes) {
    IntPredicate layout = row -> " \r\n".indexOf(Ascii.code(row)) >= 0;
    return count(row -> layout.test(row) || layout.test(row ^ holes)) * 100L >= count();
  }

  public boolean has(int row) {
    return seen[row] > 0;
  }

  /** Whether at least this many rows have a hole in track 8, and at least this many have none. */
  public boolean variesInTrack8(int rows) {
    return Math.min(errors(Parity.MARK), errors(Parity.SPACE)) >= rows;
  }

  public int errors(Parity under) {
    return (int) parity.errors(under);
  }

  public boolean isText() {
    return isLegible(row -> true, TEXT_PERCENT);
  }

  public boolean isLegible(IntPredicate which, int percent) {
    return count(which.and(TextEvidence::isUsual)) * 100L >= (long) count(which) * percent;
  }

  /** The parity that track 8 follows, in all rows or in far more than chance would give. */
  public @Nullable Parity parity() {
    Parity best = Collections.min(Parity.WITH_BIT, Comparator.comparingInt(this::errors));
    if (parity.conclusion().isPresent()) {
      return parity.conclusion().get();
    }
    int errors = errors(best);
    boolean clear =
        Parity.WITH_BIT.stream()
            .allMatch(
                other ->
                    other == best
                        || errors(other)
                            >= errors + Math.max(LEAD_OVER_OTHER_PARITIES, errors / 2));
    boolean unlikely =
        errors <= count() / 2.0 - BELOW_CHANCE * Math.sqrt(count())
            || (count() >= ROWS_AN_ERROR && errors * ROWS_AN_ERROR <= count());
    return clear && unlikely && checks(best) && isLegible(best::fits, LEGIBLE_PERCENT)
        ? best
        : null;
  }

  /**
   * Whether a parity can reveal a wrong hole. Mark and space cannot, since they ignore the other
   * tracks.
   */
  public static boolean checks(@Nullable Parity under) {
    return under == Parity.EVEN || under == Parity.ODD;
  }

  /**
   * The track that most likely caused the parity errors, or 0 if none stands out. Each track gets a
   * log-likelihood, by how common the characters are that correcting it would give.
   */
  public int faultyTrack(Parity under) {
    double[] likelihood = new double[8];
    double anyTrack = 0;
    for (int row = 0; row < 256; row++) {
      double total = 0;
      for (int bit = 0; bit < 8 && !under.fits(row); bit++) {
        double weight =
            seen[row ^ (1 << bit)]
                + (isUsual(row ^ (1 << bit)) ? UNSEEN_USUAL_WEIGHT : UNSEEN_UNUSUAL_WEIGHT);
        likelihood[bit] += seen[row] * Math.log(weight);
        total += weight / 8;
      }
      anyTrack += total == 0 ? 0 : seen[row] * Math.log(total);
    }
    List<Integer> ranked =
        IntStream.range(0, 8)
            .boxed()
            .sorted(Comparator.comparingDouble(bit -> -likelihood[bit]))
            .toList();
    double best = likelihood[ranked.get(0)];
    return best > likelihood[ranked.get(1)] + LEAD_OVER_NEXT_TRACK
            && best > anyTrack + LEAD_OVER_RANDOM_TRACKS
        ? ranked.get(0) + 1
        : 0;
  }

  /**
   * The row values that break a parity on purpose. Some programs always punch CR, LF, HT or FF
   * without parity. Other codes have control rows without it, and the PDP-1's code erases a row by
   * adding track 7.
   */
  public BitSet habits(Parity under) {
    boolean text = isLegible(under::fits, LEGIBLE_PERCENT);
    IntPredicate inTrack7 = row -> (row & 0x40) != 0;
    boolean erases =
        under == Parity.ODD
            && count(inTrack7) >= TIMES_A_HABIT
            && count(inTrack7.and(under::fits)) * ERASED_FITS_ONE_ROW_IN <= count(inTrack7);
    BitSet habits = new BitSet();
    for (int row = 0; row < seen.length; row++) {
      boolean layout = "\r\n\t\f".indexOf(Ascii.code(row)) >= 0 && !has(row ^ 0x80);
      habits.set(
          row, (seen[row] >= TIMES_A_HABIT && (layout || !text)) || (erases && inTrack7.test(row)));
    }
    return habits;
  }
}
