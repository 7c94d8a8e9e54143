package teleprinter.machine.echo;

/**
 * The best way to explain what came as the echo of what was sent. Either all that came is echo, and
 * more is still owed; or all that was sent has had its turn, and the rest is the far end's.
 *
 * @param came how many of the rows that came are echo
 * @param sent how many of the rows that were sent they stand for
 * @param faults how many were lost, changed or added
 */
record Fit(int came, int sent, int faults) {
  /** No fit leaves out more than this many rows at a stretch. */
  private static final int LONGEST_LOSS = 8;

  /** At least {@code leastEcho} rows are echo. In doubt a row is echo. */
  static Fit of(String came, CharSequence sent, int leastEcho) {
    int most = Math.min(sent.length(), came.length() + LONGEST_LOSS);
    int[][] edits = edits(came, sent.subSequence(0, most));
    Fit best = new Fit(came.length(), 0, came.length());
    for (int count = 1; count <= most; count++) {
      best = new Fit(came.length(), count, edits[came.length()][count]).or(best);
    }
    for (int count = came.length() - 1; count >= leastEcho && most == sent.length(); count--) {
      best = best.or(new Fit(count, most, edits[count][most]));
    }
    return best;
  }

  /** The fewest rows lost, changed or added that turn one into the other. */
  static int faults(String came, CharSequence sent) {
    return sent.length() > came.length() + LONGEST_LOSS
        ? sent.length()
        : edits(came, sent)[came.length()][sent.length()];
  }

  private Fit or(Fit other) {
    return other.faults < faults ? other : this;
  }

  private static int[][] edits(String came, CharSequence sent) {
    int[][] edits = new int[came.length() + 1][sent.length() + 1];
    for (int i = 0; i <= came.length(); i++) {
      for (int j = 0; j <= sent.length(); j++) {
        edits[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    edits[i - 1][j - 1] + (came.charAt(i - 1) == sent.charAt(j - 1) ? 0 : 1),
                    1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
      }
    }
    return edits;
  }
}
