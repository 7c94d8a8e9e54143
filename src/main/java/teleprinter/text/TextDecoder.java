package teleprinter.text;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.ascii.Ascii.SUB;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import teleprinter.ascii.Ascii;
import teleprinter.failure.Words;
import teleprinter.text.host.Alphabet;

/** Turns characters into codes and line ends, and notes those that have no code. */
final class TextDecoder {
  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;
  private static final int NEXT_LINE = 0x85;

  private final Characters in;
  private final Alphabet alphabet;
  private final boolean returnEndsLine;
  private final boolean endLastLine;
  private String spelling = "";
  private int spelled;
  private long substitutesOwed;
  private long line = 1;
  private long column;
  private boolean lineHasCodes;

  /** The last code was a control such as ETX, EOT or DC3, which tells a receiver to stop. */
  private boolean afterEndCode;

  private long unknown;
  private String firstUnknown = "";

  /**
   * @param returnEndsLine the text has no LF, so a CR is a line end and not an overprint
   * @param endLastLine supply the final line end where it is missing
   */
  TextDecoder(Reader in, Alphabet alphabet, boolean returnEndsLine, boolean endLastLine) {
    this.in = new Characters(in);
    this.alphabet = alphabet;
    this.returnEndsLine = returnEndsLine;
    this.endLastLine = endLastLine;
  }

  int next() throws IOException {
    int code = read();
    if (code == CodeSource.END && lineHasCodes && endLastLine && !afterEndCode) {
      code = CodeSource.LINE_END;
    }
    lineHasCodes = code != CodeSource.LINE_END && code != CodeSource.END;
    afterEndCode = lineHasCodes && code < SP && !Ascii.isForPrinter(code);
    if (code == CodeSource.LINE_END) {
      line++;
      column = 0;
    }
    return code;
  }

  private int read() throws IOException {
    while (true) {
      if (spelled < spelling.length()) {
        return spelling.charAt(spelled++);
      }
      if (substitutesOwed > 0) {
        substitutesOwed--;
        return SUB;
      }
      int character = in.next();
      column += character == 0xFEFF ? 0 : 1;
      switch (character) {
        case LF, NEXT_LINE, LINE_SEPARATOR, PARAGRAPH_SEPARATOR -> {
          return CodeSource.LINE_END;
        }
        case CR -> {
          if (returnEndsLine) {
            return CodeSource.LINE_END;
          }
          in.skip(CR);
          if (lineHasCodes && in.peek() != LF && in.peek() >= 0) {
            return CR;
          }
        }
        case SUB -> {
          // CP/M and DOS pad the end of a file with Ctrl-Z.
          long run = 1 + in.skip(SUB);
          substitutesOwed = in.peek() < 0 ? 0 : run;
        }
        default -> {
          if (character <= DEL) {
            return character;
          }
          spell(character);
        }
      }
    }
  }

  private void spell(int character) {
    String found = alphabet.codesOf(character);
    if (found == null && unknown++ == 0) {
      firstUnknown =
          String.format(Locale.ROOT, "U+%04X at line %d, column %d", character, line, column);
    }
    spelling = found == null ? "?" : found;
    spelled = 0;
  }

  /** A warning about the characters read so far that have no code. */
  Optional<String> warning(String name) {
    if (unknown == 0) {
      return Optional.empty();
    }
    return Optional.of(
        name
            + ": "
            + Words.count(unknown, "character")
            + " with no ASCII form became \"?\". The first is "
            + firstUnknown
            + ".");
  }
}
