package teleprinter.line;

/** For lines on which every byte stands for itself. */
public final class PlainBytes {
  private PlainBytes() {}

  public static void toSymbols(byte[] bytes, int count, short[] symbols) {
    for (int i = 0; i < count; i++) {
      symbols[i] = (short) (bytes[i] & 0xFF);
    }
  }
}
