package teleprinter.tape.survey;

import teleprinter.tape.Tape;

/** The ways in which a tape can go into a reader. Each undoes itself. */
public enum Turn {
  NONE("the right way"),
  UPSIDE_DOWN("upside down"),
  TAIL_FIRST("tail first"),
  BOTH("upside down and tail first");

  private final String words;

  Turn(String words) {
    this.words = words;
  }

  public static Turn of(boolean upsideDown, boolean tailFirst) {
    return upsideDown ? (tailFirst ? BOTH : UPSIDE_DOWN) : (tailFirst ? TAIL_FIRST : NONE);
  }

  /** To follow "it was read". */
  public String words() {
    return words;
  }

  public Tape applyTo(Tape tape) {
    byte[] rows = new byte[tape.length()];
    for (int at = 0; at < rows.length; at++) {
      int row = tape.row(this == TAIL_FIRST || this == BOTH ? rows.length - 1 - at : at);
      rows[at] = (byte) (this == UPSIDE_DOWN || this == BOTH ? Integer.reverse(row) >>> 24 : row);
    }
    return new Tape(rows);
  }
}
