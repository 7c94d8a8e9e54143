package teleprinter.line.serial;

import teleprinter.frame.Symbol;

/**
 * Decodes what the driver sends under PARMRK: FF 00 00 is BREAK, FF 00 x is a damaged x, and FF FF
 * is FF.
 */
final class ErrorMarks {
  private int unmarked;
  private int markLength;

  /** The first {@code unmarked} bytes arrived before PARMRK was set, and are not decoded. */
  ErrorMarks(int unmarked) {
    this.unmarked = unmarked;
  }

  /** Returns the number of symbols, which is at most one more than {@code count}. */
  int decode(byte[] bytes, int count, short[] symbols) {
    int made = 0;
    for (int i = 0; i < count; i++) {
      int bits = bytes[i] & 0xFF;
      if (unmarked > 0) {
        unmarked--;
        symbols[made++] = (short) bits;
      } else if (markLength == 2) {
        markLength = 0;
        symbols[made++] = (short) (bits == 0 ? Symbol.BREAK : bits | Symbol.DAMAGED);
      } else if (markLength == 1 && bits != 0) {
        markLength = 0;
        if (bits != 0xFF) {
          symbols[made++] = 0xFF;
        }
        symbols[made++] = (short) bits;
      } else if (markLength == 1 || bits == 0xFF) {
        markLength++;
      } else {
        symbols[made++] = (short) bits;
      }
    }
    return made;
  }
}
