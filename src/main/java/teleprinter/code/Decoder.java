package teleprinter.code;

/** Reads rows as a printer does, keeping any shift. */
public interface Decoder {
  /** The ASCII code of a row; NUL for a shift. */
  int read(int row);

  default boolean isInFigures() {
    return false;
  }

  default void forceLetters() {}

  /** A decoder for another code that starts in this decoder's shift. */
  default Decoder changedTo(Code code) {
    Decoder next = code.decoder();
    if (isInFigures()) {
      next.read(FiveLevel.FIGS);
    }
    return next;
  }
}
