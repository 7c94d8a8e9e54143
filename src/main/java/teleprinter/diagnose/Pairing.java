package teleprinter.diagnose;

import java.util.Arrays;
import teleprinter.frame.Symbol;

/** Lines up the start of what was sent with what came back, to see what became of each symbol. */
final class Pairing {
  /** Enough to show a pattern, and few enough to line up many times over. */
  static final int LONGEST = 1024;

  private final int[] sent;
  private final int[] received;
  private final short[][] costs;

  /** How many of the received symbols answer those that are looked at. */
  private int end;

  Pairing(int[] sent, int[] allReceived) {
    this.sent = sent;
    received = Arrays.copyOf(allReceived, Math.min(allReceived.length, 2 * sent.length));
    costs = new short[sent.length + 1][received.length + 1];
    for (int i = 0; i <= sent.length; i++) {
      for (int j = 0; j <= received.length; j++) {
        costs[i][j] =
            (short)
                (i == 0 || j == 0
                    ? i + j
                    : Math.min(paired(i, j), 1 + Math.min(costs[i - 1][j], costs[i][j - 1])));
        end = i == sent.length && costs[i][j] <= costs[i][end] ? j : end;
      }
    }
  }

  static int[] start(int[] sent) {
    return Arrays.copyOf(sent, Math.min(LONGEST, sent.length));
  }

  private int paired(int i, int j) {
    return costs[i - 1][j - 1] + (sent[i - 1] == Symbol.bits(received[j - 1]) ? 0 : 1);
  }

  int errors() {
    return costs[sent.length][end];
  }

  /** For each symbol sent, the byte that came back in its place, or -1. */
  int[] answers() {
    int[] answers = new int[sent.length];
    Arrays.fill(answers, -1);
    for (int i = sent.length, j = end; i > 0 && j > 0; ) {
      if (costs[i][j] == paired(i, j)) {
        answers[--i] = Symbol.bits(received[--j]);
      } else if (costs[i][j] == costs[i - 1][j] + 1) {
        i--;
      } else {
        j--;
      }
    }
    return answers;
  }
}
