package teleprinter.frame;

import java.util.List;
import java.util.Optional;
import teleprinter.ascii.Ascii;

/** Works out from a run of bytes which parity their bit 8 follows. */
public final class ParityEvidence {

  /** Fewer bytes than this fit a parity too often by chance. */
  private static final int FEWEST_BYTES = 6;

  /**
   * Every other parity needs this many errors beyond {@link #ERROR_RATIO}, so that one bad byte
   * cannot decide.
   */
  private static final int CLEAR_LEAD = 2;

  /** A parity is still a candidate with one error in this many bytes, which allows for noise. */
  private static final int TOLERATED_ERRORS_ONE_IN = 20;

  /**
   * Every other parity must have this many times the errors, since a wrong parity breaks far more
   * often than noise does.
   */
  private static final int ERROR_RATIO = 4;

  /** Indexed by bit 8, and by whether the code under it has an odd number of ones. */
  private final long[][] seen = new long[2][2];

  public void add(int bits) {
    seen[bits >> 7 & 1][Integer.bitCount(Ascii.code(bits)) & 1]++;
  }

  public long count() {
    return seen[0][0] + seen[0][1] + seen[1][0] + seen[1][1];
  }

  /** How many of the bytes would be in error under a parity. */
  public long errors(Parity parity) {
    return seen[1 - parity.bit(0)][0] + seen[1 - parity.bit(1)][1];
  }

  /** Every parity that explains the bytes, allowing for a little noise. */
  public List<Parity> candidates() {
    return Parity.WITH_BIT.stream()
        .filter(p -> errors(p) * TOLERATED_ERRORS_ONE_IN <= count())
        .toList();
  }

  /** The parity that fits when every other plainly does not. "AAAA" alone fits two. */
  public Optional<Parity> conclusion() {
    if (count() < FEWEST_BYTES) {
      return Optional.empty();
    }
    return candidates().stream()
        .filter(
            p ->
                Parity.WITH_BIT.stream()
                    .allMatch(q -> q == p || errors(q) >= ERROR_RATIO * errors(p) + CLEAR_LEAD))
        .findFirst();
  }
}
