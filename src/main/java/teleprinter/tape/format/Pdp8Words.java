package teleprinter.tape.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Rows as the PDP-8's loaders read them. A word is two rows of six bits, and track 7 marks an
 * address. What lies between rubouts is skipped, and a field setting is no part of a word.
 */
final class Pdp8Words {
  static final int LEADER = 0x80;
  static final int ADDRESS = 0x40;

  private static final int RUBOUT = 0xFF;
  private static final int WORD = 07777;

  /** The rows of an address, one word and the checksum. */
  private static final int SHORTEST_BIN = 6;

  /** Three addresses with their words are the fewest that show a regular spacing. */
  private static final int SHORTEST_DAMAGED_RIM = 12;

  /** RIM has track 7 in one row of four; allowing one in this many admits damage but not text. */
  private static final int ROWS_AN_ADDRESS = 3;

  /** Rows added to the length when addresses are counted, which allows one more address. */
  private static final long SHORT_PROGRAM_ALLOWANCE = 3L;

  /**
   * This many tenths of RIM's addresses must still be four rows apart; the rest allows for wrong
   * holes and slips.
   */
  private static final long SPACED_TENTHS = 6L;

  private final int[] places;
  private final int[] values;
  private final int[] fields;

  Pdp8Words(IntUnaryOperator tape, int start, int end) {
    int[] found = new int[end - start];
    int[] inField = new int[end - start];
    int count = 0;
    int field = 0;
    boolean paired =
        IntStream.range(start, end).filter(at -> tape.applyAsInt(at) == RUBOUT).count() % 2 == 0;
    boolean skipping = false;
    for (int at = start; at < end; at++) {
      int row = tape.applyAsInt(at);
      if (row == RUBOUT && paired) {
        skipping = !skipping;
      } else if (!skipping && (row & 0307) == 0300) {
        field = row >> 3 & 7;
      } else if (!skipping) {
        inField[count] = field;
        found[count++] = at;
      }
    }
    places = Arrays.copyOf(found, count);
    values = Arrays.stream(places).map(tape).toArray();
    fields = inField;
  }

  int rows() {
    return values.length;
  }

  int row(int index) {
    return values[index];
  }

  int place(int index) {
    return places[index];
  }

  boolean startsWithAddress() {
    return rows() > 0 && values[0] >> 6 == 1;
  }

  /** The index of the first row that is impossible at its place in a program, or -1. */
  int firstStrange() {
    return IntStream.range(0, rows())
        .filter(
            i -> values[i] >= (i % 2 == 0 ? LEADER : ADDRESS) || (i == 0 && values[i] < ADDRESS))
        .findFirst()
        .orElse(-1);
  }

  /**
   * The share of punched rows that are impossible in a program, even allowing for a slipped row.
   */
  double strangeness() {
    long strange =
        IntStream.range(0, rows())
            .filter(
                i -> values[i] >= LEADER || (i > 0 && (values[i] & values[i - 1] & ADDRESS) != 0))
            .count();
    return (double) strange / Math.max(1, Arrays.stream(values).filter(row -> row != 0).count());
  }

  /** How many rows from the start follow RIM's pattern of an address and then a word. */
  int rimRows() {
    int count = 0;
    while (count + 4 <= rows()
        && values[count] >> 6 == 1
        && (values[count + 1] | values[count + 2] | values[count + 3]) < ADDRESS) {
      count += 4;
    }
    return count;
  }

  /** Whether most addresses are four rows apart, as they still are in a damaged RIM tape. */
  boolean isMostlyRim() {
    long spaced =
        IntStream.range(4, rows()).filter(i -> (values[i] & values[i - 4] & ADDRESS) != 0).count();
    long addresses = Arrays.stream(values).filter(row -> (row & ADDRESS) != 0).count();
    return rows() >= SHORTEST_DAMAGED_RIM
        && addresses * ROWS_AN_ADDRESS <= rows() + SHORT_PROGRAM_ALLOWANCE
        && spaced * 4 * 10 >= (rows() - 4) * SPACED_TENTHS;
  }

  /** Some OS/8 tapes have track 7 in the sum's first row, and loaders ignore it. */
  int punchedSum() {
    return rows() < 2 ? 0 : (values[rows() - 2] << 6 | values[rows() - 1]) & WORD;
  }

  /** The sum of the rows from index {@code from} up to the checksum. */
  int computedSum(int from) {
    return Arrays.stream(values, Math.min(from, Math.max(0, rows() - 2)), Math.max(0, rows() - 2))
            .sum()
        & WORD;
  }

  /**
   * Whether the checksum's low six bits hold, as they do in a BIN program that has lost track 7.
   */
  boolean sumHoldsBelowTrack7() {
    return rows() % 2 == 0 && (punchedSum() - computedSum(0)) % ADDRESS == 0;
  }

  boolean isSoundBin() {
    return rows() >= SHORTEST_BIN
        && rows() % 2 == 0
        && firstStrange() < 0
        && punchedSum() == computedSum(0);
  }

  /**
   * The track in which one changed hole would make these rows a sound BIN program; 0 if there is
   * none.
   */
  int mendingTrack() {
    if (rows() < SHORTEST_BIN || rows() % 2 == 1) {
      return 0;
    }
    int strange = firstStrange();
    for (int bit = 6; strange >= 0 && bit < 8; bit++) {
      values[strange] ^= 1 << bit;
      boolean mended = isSoundBin();
      values[strange] ^= 1 << bit;
      if (mended) {
        return bit + 1;
      }
    }
    int over = (computedSum(0) - punchedSum()) & WORD;
    int hole = Integer.bitCount(over) == 1 ? over : -over & WORD;
    int bit = Integer.numberOfTrailingZeros(hole);
    return strange < 0 && Integer.bitCount(hole) == 1 ? (bit <= 6 ? bit : bit - 6) + 1 : 0;
  }

  /** One record for each run of consecutive words in the first {@code count} rows. */
  List<LoadRecord> loaded(int count) {
    List<LoadRecord> runs = new ArrayList<>();
    for (int first = 0; first + 2 <= count; ) {
      int end = first + 2;
      while (end + 2 <= count && values[end] < ADDRESS) {
        end += 2;
      }
      boolean addressed = values[first] >> 6 == 1;
      int address = (values[first] << 6 | values[first + 1]) & WORD;
      runs.add(
          LoadRecord.of(
              LoadRecord.Kind.DATA,
              places[first],
              places[end - 1] + 1,
              addressed ? fields[end - 1] << 12 | address : 0,
              (end - first) / 2 - (addressed ? 1 : 0)));
      first = end;
    }
    return runs;
  }
}
