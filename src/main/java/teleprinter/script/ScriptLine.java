package teleprinter.script;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import teleprinter.advice.Message;
import teleprinter.failure.BadInput;

/**
 * One step of a script, as it was written.
 *
 * @param place the script and the line's number, to start a message with
 */
record ScriptLine(String place, String verb, List<Word> words) {
  /** A word, with its escapes worked out. It is quoted if it starts with a double quote. */
  record Word(String text, boolean quoted) {}

  /** Splits a script into its steps. Throws {@link BadInput}. */
  static List<ScriptLine> read(String name, String text) {
    List<ScriptLine> steps = new ArrayList<>();
    int number = 0;
    for (String line : text.split("\n", -1)) {
      String place = name + ", line " + ++number;
      List<Word> words = new Splitter(place, line).words();
      if (!words.isEmpty()) {
        steps.add(
            new ScriptLine(
                place,
                words.get(0).text().toLowerCase(Locale.ROOT),
                words.subList(1, words.size())));
      }
    }
    return steps;
  }

  /**
   * A failure of this step. Advice that a script can follow is worded as a step, and other advice
   * is left to the front end.
   */
  BadInput mistake(Message what) {
    return new BadInput(
        Message.of(place + ": ")
            .and(what.reworded(frontEnd -> new StepWording(frontEnd, true, true, true))));
  }

  private static final class Splitter {
    private final String place;
    private final String line;
    private int at;

    Splitter(String place, String line) {
      this.place = place;
      this.line = line;
    }

    private boolean atGap() {
      return Character.isWhitespace(line.charAt(at)) || Character.isSpaceChar(line.charAt(at));
    }

    List<Word> words() {
      List<Word> words = new ArrayList<>();
      while (at < line.length() && line.charAt(at) != '#') {
        if (atGap()) {
          at++;
        } else {
          words.add(word());
        }
      }
      return words;
    }

    private Word word() {
      boolean quoted = line.charAt(at) == '"';
      StringBuilder text = new StringBuilder();
      while (at < line.length() && !atGap() && line.charAt(at) != '#') {
        char next = line.charAt(at++);
        if (next == '"') {
          string(text);
        } else if (next == '“' || next == '”' || next == '„') {
          throw new BadInput(
              place + ": it has curly quotes, as a word processor makes. Use straight ones (\").");
        } else {
          text.append(next);
        }
      }
      return new Word(text.toString(), quoted);
    }

    private void string(StringBuilder text) {
      while (at < line.length()) {
        char next = line.charAt(at++);
        if (next == '"') {
          return;
        }
        text.append(next == '\\' && at < line.length() ? escape() : next);
      }
      throw new BadInput(
          place
              + ": a string has no closing double quote. Add it; \\\" is a quote inside a string.");
    }

    private char escape() {
      char letter = line.charAt(at++);
      int known = "rnt\\\"".indexOf(letter);
      if (known >= 0) {
        return "\r\n\t\\\"".charAt(known);
      }
      if (letter == 'x'
          && line.substring(at, Math.min(line.length(), at + 2)).matches("\\p{XDigit}{2}")) {
        at += 2;
        return (char) HexFormat.fromHexDigits(line, at - 2, at);
      }
      throw new BadInput(
          place
              + ": \\"
              + letter
              + " means nothing in a string. Use \\r"
              + ", \\n"
              + ", \\t, \\xNN, \\\" or, for a backslash, \\\\.");
    }
  }
}
