package teleprinter.tape.survey;

import java.util.function.UnaryOperator;
import teleprinter.tape.Tape;

/** The ways in which a tape can go into a reader. Applying a turn twice gives the original tape. */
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

  /** The words that follow "it was read" in a message. */
  public String words() {
    return words;
  }

  /**
   * Which way round a five-level tape was read, judged by which turn gives the most familiar words.
   *
   * @param toAscii decodes a tape, row for row
   */
  public static Turn ofFiveLevel(Tape tape, UnaryOperator<Tape> toAscii) {
    return Orientation.byWords(turn -> toAscii.apply(turn.applyTo(tape, 5)));
  }

  public Tape applyTo(Tape tape) {
    return applyTo(tape, Byte.SIZE);
  }

  public Tape applyTo(Tape tape, int tracks) {
    byte[] rows = new byte[tape.length()];
    for (int at = 0; at < rows.length; at++) {
      int row = tape.row(this == TAIL_FIRST || this == BOTH ? rows.length - 1 - at : at);
      rows[at] =
          (byte)
              (this == UPSIDE_DOWN || this == BOTH
                  ? Integer.reverse(row) >>> (Integer.SIZE - tracks)
                  : row);
    }
    return new Tape(rows);
  }
}
