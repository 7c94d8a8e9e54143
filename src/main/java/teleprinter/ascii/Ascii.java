package teleprinter.ascii;

/** The codes that the machine acts on, by their 1968 names. */
public final class Ascii {
  public static final int NUL = 0x00;
  public static final int ENQ = 0x05;
  public static final int BEL = 0x07;
  public static final int BS = 0x08;
  public static final int HT = 0x09;
  public static final int LF = 0x0A;
  public static final int VT = 0x0B;
  public static final int FF = 0x0C;
  public static final int CR = 0x0D;
  public static final int DC1 = 0x11;
  public static final int DC2 = 0x12;
  public static final int DC3 = 0x13;
  public static final int DC4 = 0x14;
  public static final int SUB = 0x1A;
  public static final int ESC = 0x1B;
  public static final int SP = 0x20;
  public static final int DEL = 0x7F;

  private Ascii() {}

  /** The 7-bit code in a byte, a row of tape or a received symbol. */
  public static int code(int bits) {
    return bits & 0x7F;
  }

  /** True for the 94 codes from 2/1 to 7/14. */
  public static boolean isGraphic(int code) {
    return code > SP && code < DEL;
  }

  /** True for the graphics and SP, each of which advances the active position. */
  public static boolean isSpacing(int code) {
    return code >= SP && code < DEL;
  }

  /** True for the spacing codes, BEL and the format effectors: all that a printer acts on. */
  public static boolean isForPrinter(int code) {
    return isSpacing(code) || (code >= BEL && code <= CR);
  }

  /** As "4/11": the column and the row in the code table. */
  public static String position(int code) {
    return code / 16 + "/" + code % 16;
  }
}
