package teleprinter.tape;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A section of tape in one of the PDP-8's loader formats. A word is two rows of six bits, and track
 * 7 marks an address.
 *
 * @param format "RIM", with an address before every word, or "BIN", which ends in a checksum
 * @param punchedSum the checksum on the tape; -1 if there is none
 * @param computedSum what it should be; -1 if there is none
 * @param fault what is wrong, in words; empty if nothing is
 */
public record Pdp8Program(String format, int words, int punchedSum, int computedSum, String fault) {
  private static final int LEADER = 0x80;
  private static final int ADDRESS = 0x40;
  private static final int RUBOUT = 0xFF;
  private static final int WORD = 07777;

  /** Empty when a section is no such program, even allowing for a few wrong holes. */
  static Optional<Pdp8Program> find(Tape tape, Tape.Section section) {
    if (section.start() == 0 || tape.row(section.start() - 1) != LEADER) {
      return Optional.empty();
    }
    int[] places = wordRows(tape, section);
    int[] rows = Arrays.stream(places).map(tape::row).toArray();
    long strange =
        IntStream.range(0, rows.length)
            .filter(i -> rows[i] >= LEADER || (i > 0 && (rows[i] & rows[i - 1] & ADDRESS) != 0))
            .count();
    if (rows.length < 4 || strange > 2 + rows.length / 20 || strange * 3 > rows.length) {
      return Optional.empty();
    }

    int addresses =
        (int) IntStream.range(0, rows.length / 2).filter(i -> (rows[2 * i] & ADDRESS) != 0).count();
    int data = rows.length / 2 - addresses;
    String fault =
        IntStream.range(0, rows.length)
            .filter(
                i -> rows[i] >= (i % 2 == 0 ? LEADER : ADDRESS) || (i == 0 && rows[i] < ADDRESS))
            .mapToObj(i -> "row " + (places[i] + 1) + " cannot be part of a program")
            .findFirst()
            .orElse(rows.length % 2 == 1 ? "it ends in half a word" : "");
    boolean alternates =
        IntStream.range(0, rows.length / 2)
            .allMatch(i -> ((rows[2 * i] & ADDRESS) != 0) == (i % 2 == 0));
    if (alternates && addresses == data) {
      return Optional.of(new Pdp8Program("RIM", data, -1, -1, fault));
    }

    int punched = rows[rows.length - 2] << 6 | rows[rows.length - 1];
    int computed = Arrays.stream(rows, 0, rows.length - 2).sum() & WORD;
    if (fault.isEmpty() && punched != computed) {
      fault = String.format("its checksum is %04o, but its rows add up to %04o", punched, computed);
    }
    return Optional.of(new Pdp8Program("BIN", Math.max(0, data - 1), punched, computed, fault));
  }

  /** The loader skips what lies between rubouts, and leaves field settings out of the sum. */
  private static int[] wordRows(Tape tape, Tape.Section section) {
    IntStream.Builder places = IntStream.builder();
    long rubouts =
        IntStream.range(section.start(), section.end()).filter(i -> tape.row(i) == RUBOUT).count();
    boolean skipping = false;
    for (int index = section.start(); index < section.end(); index++) {
      int row = tape.row(index);
      if (row == RUBOUT && rubouts % 2 == 0) {
        skipping = !skipping;
      } else if (!skipping && (row & 0307) != 0300) {
        places.add(index);
      }
    }
    return places.build().toArray();
  }
}
