package teleprinter.machine.receive;

import teleprinter.ascii.Ascii;

/**
 * Counts what was sent against what came, while their order cannot be trusted. The counts never let
 * a row through. They show that a key was lost.
 */
final class EchoTally {
  private final int[] unreturned = new int[Ascii.DEL + 1];
  private int missing;
  private int strays;

  void sent(int row) {
    unreturned[row]++;
    missing++;
  }

  /** Returns whether the row is a stray. Blanks are not, because an open loop makes them. */
  boolean came(int row) {
    if (unreturned[row] > 0) {
      unreturned[row]--;
      missing--;
      return false;
    }
    strays += row == Ascii.NUL ? 0 : 1;
    return row != Ascii.NUL;
  }

  /** How many rows were sent, and have not come back. */
  int missing() {
    return missing;
  }

  /** How many rows came that were not sent: keys, noise, or damaged echo. */
  int strays() {
    return strays;
  }
}
