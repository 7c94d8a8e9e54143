package teleprinter.tape.survey;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;

import java.util.List;
import java.util.function.Function;
import teleprinter.ascii.Ascii;
import teleprinter.tape.Tape;
import teleprinter.tape.format.LoadFormat;
import teleprinter.tape.format.Program;
import teleprinter.tape.format.TextEvidence;

/** Works out whether a tape makes far more sense when it is turned. */
final class Orientation {
  private static final int ENOUGH_TEXT = 40;
  private static final int SAMPLE = 1 << 15;
  private static final int ROWS_A_FAMILIAR_WORD = 150;

  /** Common in English and in programs, and rare backwards. */
  private static final List<String> FORWARDS =
      List.of(
          "THE", "AND", "ING", "ION", "END", "FOR", "PRINT", "GOTO", "NEXT", "LET", "REM", "QU",
          "OULD", "IGHT", "HELLO", "LINE", "JMP", "JMS", "TAD", "DCA", "MOV", "LDA", "CALL", "WITH",
          "THIS", "TEST", "TAPE", "WORLD");

  private Orientation() {}

  /** {@code programs} are those of the tape as it is. */
  static Turn of(Tape tape, List<Program> programs) {
    int asItIs = programs.stream().mapToInt(Program::checkedRows).sum();
    if (asItIs > 0 && programs.stream().allMatch(Program::isSound)) {
      return Turn.NONE;
    }
    Tape sample = tape.slice(0, Math.min(SAMPLE, tape.length()));
    TextEvidence text = TextEvidence.of(sample, 0, sample.length());
    int punched = text.count(row -> !Tape.isLeader(row));
    Turn best = Turn.NONE;
    int most = Math.max(4 * asItIs, 7);
    boolean prose =
        legibility(text) >= 0.8 && text.count(row -> Ascii.code(row) == ' ') * 16 >= text.count();
    for (Turn turn :
        prose && text.count() > 2000
            ? List.of(Turn.TAIL_FIRST)
            : List.of(Turn.UPSIDE_DOWN, Turn.TAIL_FIRST, Turn.BOTH)) {
      int checked =
          LoadFormat.findAll(turn.applyTo(sample)).stream()
              .filter(
                  program ->
                      (program.isSound() || program.checkedRows() * 2 >= program.length())
                          && (program.records().size() > 1 || program.format().isPdp8()))
              .mapToInt(Program::length)
              .sum();
      if (checked > most && checked * 2 >= Math.min(punched, 200)) {
        best = turn;
        most = checked;
      }
    }
    return best != Turn.NONE || !programs.isEmpty() || text.count() < ENOUGH_TEXT
        ? best
        : ofText(sample, text);
  }

  private static Turn ofText(Tape sample, TextEvidence text) {
    Tape mirrored = Turn.UPSIDE_DOWN.applyTo(sample);
    TextEvidence inMirror = TextEvidence.of(mirrored, 0, mirrored.length());
    boolean upsideDown =
        legibility(inMirror) >= 0.9
            && legibility(text) < legibility(inMirror) - 0.15
            && hasLines(inMirror);
    if (!upsideDown && !text.isText()) {
      return Turn.NONE;
    }
    String codes = codes(upsideDown ? mirrored : sample);
    String backwards = new StringBuilder(codes).reverse().toString();
    int ahead = familiar(codes);
    int behind = familiar(backwards);
    // Some sound tapes end their lines with LF CR, so that alone decides nothing.
    boolean tailFirst =
        behind >= Math.max(3, codes.length() / ROWS_A_FAMILIAR_WORD)
            && behind >= 4 * ahead
            && count(codes, "\r\n") <= count(backwards, "\r\n");
    // One word can be the mirror of another, as TROFF is of FORT, and then it may come often.
    boolean borneOut =
        count(backwards, "\r\n") * 2 > count(backwards, "\n")
            || FORWARDS.stream().filter(backwards::contains).count() >= 5;
    return Turn.of(upsideDown, tailFirst && borneOut);
  }

  /** For a code in which any row is a character, so that only words can tell. */
  static Turn byWords(Function<Turn, Tape> text) {
    String asItIs = codes(text.apply(Turn.NONE));
    Turn best = Turn.NONE;
    int most = Math.max(Math.max(2, asItIs.length() / ROWS_A_FAMILIAR_WORD), 4 * familiar(asItIs));
    for (Turn turn : Turn.values()) {
      int words = familiar(codes(text.apply(turn)));
      best = words > most ? turn : best;
      most = Math.max(most, words);
    }
    return best;
  }

  /** The share of rows that are letters, digits, spaces, line ends or common punctuation. */
  private static double legibility(TextEvidence rows) {
    return (double) rows.count(TextEvidence::isPlain) / Math.max(1, rows.count());
  }

  private static boolean hasLines(TextEvidence rows) {
    return rows.distinct(row -> true) >= 12
        && rows.parity() != null
        && rows.count(row -> " \r\n".indexOf(Ascii.code(row)) >= 0) * 25 >= rows.count();
  }

  private static String codes(Tape tape) {
    StringBuilder codes = new StringBuilder();
    for (int at = 0; at < tape.length(); at++) {
      int code = Ascii.code(tape.row(at));
      if (code != NUL && code != DEL) {
        codes.append((char) Character.toUpperCase(code));
      }
    }
    return codes.toString();
  }

  private static int familiar(String codes) {
    return FORWARDS.stream().mapToInt(word -> count(codes, word)).sum();
  }

  private static int count(String codes, String part) {
    int count = 0;
    for (int at = codes.indexOf(part); at >= 0; at = codes.indexOf(part, at + 1)) {
      count++;
    }
    return count;
  }
}
