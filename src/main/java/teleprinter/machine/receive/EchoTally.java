package teleprinter.machine.receive;

import teleprinter.ascii.Ascii;

/**
 * Counts what was sent against what came, while their order cannot be trusted. The counts go into
 * messages, and never decide what is delivered.
 */
final class EchoTally {
  private final int[] unreturned = new int[Ascii.DEL + 1];
  private int missing;
  private int strays;

  void sent(int row) {
    unreturned[row]++;
    missing++;
  }

  void came(int row) {
    if (unreturned[row] > 0) {
      unreturned[row]--;
      missing--;
    } else if (row != Ascii.NUL) {
      // Blanks are left out, because an open loop makes them.
      strays++;
    }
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
