package teleprinter.machine;

import static teleprinter.ascii.Ascii.BEL;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.ascii.Ascii.SUB;

import teleprinter.ascii.Ascii;
import teleprinter.frame.ParityEvidence;

/** Decides whether a run of rows is binary data or text. */
final class BinaryEvidence {
  /** Only this many rows are examined, so that a fast line is not slowed. */
  private static final int SAMPLE = 256;

  private static final int EOT = 0x04;

  private final ParityEvidence parity = new ParityEvidence();
  private int strange;

  void add(int row) {
    int code = Ascii.code(row);
    if (code == NUL || code == DEL || parity.count() == SAMPLE) {
      return;
    }
    parity.add(row);
    boolean usual =
        code >= SP
            || (code >= BEL && code <= CR)
            || (code >= DC1 && code <= DC4)
            || code == EOT
            || code == ENQ
            || code == SUB
            || code == ESC;
    strange += usual ? 0 : 1;
  }

  /** Whether there was anything but blank rows and rubouts. */
  boolean hasData() {
    return parity.count() > 0;
  }

  boolean isBinary() {
    return hasData() && (strange * 16L >= parity.count() || parity.candidates().isEmpty());
  }
}
