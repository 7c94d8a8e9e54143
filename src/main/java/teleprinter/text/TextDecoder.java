package teleprinter.text;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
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
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final Characters in;
  private final Alphabet alphabet;
  private final boolean returnEndsLine;
  private final boolean endLastLine;
  private String spelling = "";
  private int spelled;
  private long substitutesOwed;
  private long line = 1;
  private long lineOfCode = 1;
  private long column;
  private boolean lineHasCodes;

  /** The last code was a control such as ETX, EOT or DC3, which tells a receiver to stop. */
  private boolean afterEndCode;

  private long unknown;
  private String firstUnknown = "";
  private long replaced;
  private String firstReplaced = "";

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

  /** Passes over the lines before this one. */
  void skipTo(long firstLine) throws IOException {
    int code = NUL;
    while (line < firstLine && code != CodeSource.END) {
      code = next();
    }
    unknown = 0;
    replaced = 0;
    lineOfCode = line;
  }

  /** The line of the last code. */
  long line() {
    return lineOfCode;
  }

  int next() throws IOException {
    lineOfCode = line;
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
      column += character == BYTE_ORDER_MARK ? 0 : 1;
      switch (character) {
        case LF -> {
          return CodeSource.LINE_END;
        }
        case BYTE_ORDER_MARK -> {}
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
          if (character > DEL && isUnicodeLineEnd(character)) {
            return CodeSource.LINE_END;
          }
          if (character >= 0 && alphabet.replaces(character) && replaced++ == 0) {
            firstReplaced = place(character);
          }
          if (character <= DEL) {
            return character;
          }
          spell(character);
        }
      }
    }
  }

  private boolean isUnicodeLineEnd(int character) {
    return !alphabet.isExact()
        && (character == NEXT_LINE
            || character == LINE_SEPARATOR
            || character == PARAGRAPH_SEPARATOR);
  }

  private String place(int character) {
    return String.format(Locale.ROOT, "U+%04X at line %d, column %d", character, line, column);
  }

  private void spell(int character) {
    String found = alphabet.codesOf(character);
    if (found == null && unknown++ == 0) {
      firstUnknown = place(character);
    }
    spelling = found == null ? "?" : found;
    spelled = 0;
  }

  /** How many of the characters read so far the device replaces. */
  long replaced() {
    return replaced;
  }

  /** The first of those, and its place. */
  String firstReplaced() {
    return firstReplaced;
  }

  /** How many of those have no code at all, and became "?". */
  long unknown() {
    return unknown;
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
