package teleprinter.tape.format;

import java.util.Set;

/**
 * The rows from {@code start} up to {@code end}, counted from 0, that a loader reads as one record.
 *
 * @param address where its data goes, or for an END where the program starts; -1 for none
 * @param size its words or bytes of data
 * @param problem what is wrong with it; empty if nothing is
 * @param track the track in which one changed hole would explain the problem; 0 if none would
 */
public record LoadRecord(
    Kind kind, int start, int end, long address, int size, String problem, int track) {
  /** What a record is for. */
  public enum Kind {
    DATA,
    END,
    /** It gives the start, and more records follow. */
    START,
    /** Later addresses are counted from its own. */
    BASE,
    /** Its address is the number of data records before it. */
    COUNT,
    HEADER,
    /** The loader passes over it, and it has no check. */
    REMARK
  }

  static final String ENDS_INSIDE = "the tape ends inside it";
  static final String NO_END = "no end record follows, so it is cut short";
  static final String NO_TRAILER = "it has no right checksum and no trailer, so it is cut short";
  static final String HALF_A_WORD = "it ends in half a word";
  static final String SLIPPED = "it has a row too many or too few";

  static LoadRecord of(Kind kind, int start, int end, long address, int size) {
    return new LoadRecord(kind, start, end, address, size, "", 0);
  }

  static LoadRecord damaged(int start, int end, String problem) {
    return new LoadRecord(Kind.DATA, start, end, -1, 0, problem, 0);
  }

  public boolean isSound() {
    return problem.isEmpty();
  }

  /** Whether it failed for lack of its end, on a tape of this many rows. */
  public boolean isCutShort(int rows) {
    return Set.of(ENDS_INSIDE, NO_END, NO_TRAILER).contains(problem) || (end >= rows && track == 0);
  }

  public boolean hasSlipped() {
    return problem.equals(HALF_A_WORD) || problem.equals(SLIPPED);
  }

  LoadRecord broken(String why, int inTrack) {
    return new LoadRecord(kind, start, end, address, size, why, inTrack);
  }

  /** Checks a sum of {@code bits} bits. A sum that is out by a power of two points to one track. */
  LoadRecord summed(int punched, int computed, int bits) {
    int mask = (1 << bits) - 1;
    int over = (computed - punched) & mask;
    if (over == 0) {
      return this;
    }
    int hole = Integer.bitCount(over) == 1 ? over : -over & mask;
    return broken(
        "its checksum is wrong",
        Integer.bitCount(hole) == 1 ? Integer.numberOfTrailingZeros(hole) % 8 + 1 : 0);
  }
}
