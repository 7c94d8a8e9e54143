package teleprinter.tape.survey;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.FF;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SUB;

import java.util.Arrays;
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

  private final int[] seen = new int[256];
  private final ParityEvidence parity = new ParityEvidence();

  /** Blank rows and rubouts are punched the same under every parity, and so say nothing. */
  static boolean counts(int row) {
    return row != NUL && row != RUBOUT;
  }

  static boolean isUsual(int row) {
    int code = Ascii.code(row);
    return Ascii.isForPrinter(code)
        || code == NUL
        || code == DEL
        || (code >= DC1 && code <= DC4)
        || code == SUB
        || code == ESC;
  }

  public static TextEvidence of(Tape tape, int start, int end) {
    TextEvidence evidence = new TextEvidence();
    for (int at = start; at < end; at++) {
      evidence.add(tape.row(at));
    }
    return evidence;
  }

  void add(int row) {
    if (counts(row)) {
      seen[row]++;
      parity.add(row);
    }
  }

  public int count() {
    return (int) parity.count();
  }

  int count(IntPredicate which) {
    return IntStream.range(0, 256).filter(which).map(row -> seen[row]).sum();
  }

  int distinct() {
    return (int) Arrays.stream(seen).filter(count -> count > 0).count();
  }

  int errors(Parity under) {
    return (int) parity.errors(under);
  }

  /** Random rows are 84% usual, so few of them prove little. */
  public boolean isText() {
    return readsAsText(row -> true);
  }

  private boolean readsAsText(IntPredicate which) {
    return count(which.and(TextEvidence::isUsual)) * 100L >= count(which) * 94L;
  }

  /** The parity that track 8 follows, in all rows or in far more than chance would give. */
  @Nullable Parity parity() {
    Parity best = Collections.min(Parity.WITH_BIT, Comparator.comparingInt(this::errors));
    if (parity.conclusion().isPresent()) {
      return parity.conclusion().get();
    }
    int errors = errors(best);
    boolean clear =
        Parity.WITH_BIT.stream()
            .allMatch(other -> other == best || errors(other) >= errors + Math.max(2, errors / 2));
    boolean unlikely =
        errors <= count() / 2.0 - 2.5 * Math.sqrt(count())
            || (count() >= 10 && errors * 10 <= count());
    return clear && unlikely && checks(best) && readsAsText(best::fits) ? best : null;
  }

  /** Mark and space are the same in every row, so they check no other track. */
  static boolean checks(@Nullable Parity under) {
    return under == Parity.EVEN || under == Parity.ODD;
  }

  boolean isTextUnder(Parity under) {
    return readsAsText(under::fits);
  }

  /**
   * Some programs punch their own CR, LF, HT or FF without parity, every time. That is no damage.
   */
  boolean errsByHabit(Parity under) {
    int habitual =
        IntStream.of(CR, LF, HT, FF)
            .map(code -> under.apply(code) ^ 0x80)
            .filter(row -> seen[row] >= 3 && seen[row ^ 0x80] == 0)
            .map(row -> seen[row])
            .sum();
    return habitual == errors(under);
  }

  /**
   * The track in which a changed hole makes the wrong rows into characters that the text often has,
   * far better than holes in any track do; 0 if there is none.
   */
  int faultyTrack(Parity under) {
    double[] likelihood = new double[8];
    double anyTrack = 0;
    for (int row = 0; row < 256; row++) {
      double total = 0;
      for (int bit = 0; bit < 8 && !under.fits(row); bit++) {
        double weight = seen[row ^ (1 << bit)] + (isUsual(row ^ (1 << bit)) ? 0.2 : 0.01);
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
    return best > likelihood[ranked.get(1)] + 7 && best > anyTrack + 4 ? ranked.get(0) + 1 : 0;
  }
}
