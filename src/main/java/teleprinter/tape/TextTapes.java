package teleprinter.tape;

import static teleprinter.ascii.Ascii.BEL;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;

import java.io.ByteArrayOutputStream;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.National;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.tape.format.Lettering;
import teleprinter.text.CodeSource;

/** Text onto tape, and back. */
public final class TextTapes {
  /** Enough to tear a title off, or to start the reader after it. */
  private static final int GAP_AFTER_TITLE = 20;

  /** The DC2 and DC4 that switched a punch on and off. In mid-line they are kept as text. */
  private static final Pattern FRAMING =
      Pattern.compile("(?<![^\r\n\024])\022|(?<=[\r\n])\024|\024(?=[\r\n]*+(\022|\\z))");

  private TextTapes() {}

  /** Text with a frame's parity, and CR, LF and {@code fill} rubouts at each line end. */
  public static Tape punch(CodeSource text, Frame frame, int fill, IntUnaryOperator keys) {
    return punch(text, frame, "\r\n", fill, keys);
  }

  /**
   * As {@link #punch(CodeSource, Frame, int, IntUnaryOperator)}, with these codes for CR and LF.
   */
  public static Tape punch(
      CodeSource text, Frame frame, String lineEnd, int fill, IntUnaryOperator keys) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    for (int code = text.next(); code != CodeSource.END; code = text.next()) {
      if (code == CodeSource.LINE_END) {
        lineEnd.chars().map(frame::encode).forEach(rows::write);
        for (int i = 0; i < fill; i++) {
          rows.write(frame.encode(DEL));
        }
      } else {
        rows.write(frame.encode(keys.applyAsInt(code)));
      }
      checkLength(rows);
    }
    return new Tape(rows.toByteArray());
  }

  /** Adds blank leader at each end, and a title, unless that is empty, after the first. */
  public static Tape dress(Tape body, int leader, String title) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    rows.writeBytes(new byte[leader]);
    if (!title.isBlank()) {
      rows.writeBytes(Lettering.of(title).bytes());
      rows.writeBytes(new byte[Math.max(leader, GAP_AFTER_TITLE)]);
    }
    rows.writeBytes(body.bytes());
    rows.writeBytes(new byte[leader]);
    checkLength(rows);
    return new Tape(rows.toByteArray());
  }

  private static void checkLength(ByteArrayOutputStream rows) {
    if (rows.size() > Tape.MOST_ROWS) {
      throw new BadInput(
          "the tape would pass the limit of "
              + Words.count(Tape.MOST_ROWS, "row")
              + ". Split the file.");
    }
  }

  /**
   * A tape's text, without parity, title, leader and rubouts, and with LF for each line end. A CR
   * that overprints stays.
   *
   * @param inert show control characters that a terminal would act on as their Unicode pictures
   */
  public static String text(Tape tape, National national, boolean inert) {
    StringBuilder codes = new StringBuilder();
    for (int index = Lettering.find(tape).map(Lettering.Title::end).orElse(0);
        index < tape.length();
        index++) {
      int code = Ascii.code(tape.row(index));
      if (code != NUL && code != DEL) {
        codes.append((char) code);
      }
    }
    StringBuilder text = new StringBuilder();
    for (char code : FRAMING.matcher(codes).replaceAll("").toCharArray()) {
      boolean steers = code < SP && (code < BEL || code > CR);
      text.append(inert && steers ? (char) ('␀' + code) : national.graphic(code));
    }
    return text.indexOf("\n") < 0
        ? text.toString().replace('\r', '\n')
        : withoutReturnsAtLineEnds(text);
  }

  private static String withoutReturnsAtLineEnds(CharSequence codes) {
    StringBuilder text = new StringBuilder();
    boolean returned = false;
    for (int i = 0; i < codes.length(); i++) {
      char code = codes.charAt(i);
      if (returned
          && code != CR
          && code != LF
          && !text.isEmpty()
          && text.charAt(text.length() - 1) != LF) {
        text.append('\r');
      }
      returned = code == CR;
      if (!returned) {
        text.append(code);
      }
    }
    return text.toString();
  }
}
