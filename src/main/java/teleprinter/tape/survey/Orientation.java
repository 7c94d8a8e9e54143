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

/**
 * Works out whether a tape was read upside down or tail first, by whether it makes far more sense
 * when turned.
 */
final class Orientation {

  /** Text of fewer rows than this says too little to be called turned. */
  private static final int ENOUGH_TEXT = 40;

  /** Only this many rows are tried each way round, which bounds the time for a long tape. */
  private static final int SAMPLE = 1 << 15;

  /** Turned text needs a familiar word in this many rows, since a long tape has a few by chance. */
  private static final int ROWS_A_FAMILIAR_WORD = 150;

  /**
   * A turn must give this many times the checked rows or familiar words, so that a near tie leaves
   * the tape as read.
   */
  private static final int MARGIN = 4;

  /** A program of this many rows or fewer could appear in a turned tape by chance. */
  private static final int SCRAP_OF_PROGRAM = 7;

  /**
   * Turned programs must cover half the punched rows, counted up to this many so that a long tail
   * does not hide a program.
   */
  private static final int MOST_ROWS_TO_EXPLAIN = 200;

  /** Rows may be prose, already the right side up, if this share are plain characters. */
  private static final double PROSE_LEGIBILITY = 0.8;

  /**
   * Prose also has a space in this many rows, which tells it from data that happens to be letters.
   */
  private static final int PROSE_ROWS_A_SPACE = 16;

  /** Prose of more rows than this is not searched for upside-down programs. */
  private static final int LONG_PROSE = 2000;

  /** Text was read upside down only if this share of its mirrored rows are plain characters. */
  private static final double MIRRORED_LEGIBILITY = 0.9;

  /** Mirroring must also raise that share by this much, since some rows are plain either way up. */
  private static final double LEGIBILITY_GAIN = 0.15;

  /** Even a short text needs this many reversed words, since one or two come by chance. */
  private static final int FEWEST_REVERSED_WORDS = 3;

  /** This many different reversed words are enough without reversed line ends. */
  private static final int DIFFERENT_REVERSED_WORDS = 5;

  /** A turned five-level tape needs more familiar words than this, since so few come by chance. */
  private static final int CHANCE_WORDS = 2;

  /** Real text has at least this many different characters, and a repeating pattern has fewer. */
  private static final int FEWEST_VALUES = 12;

  /** Real text has a space or line end in this many rows. */
  private static final int ROWS_A_SEPARATOR = 25;

  /** Letter sequences that are common in English and in programs, and rare when reversed. */
  private static final List<String> FORWARDS =
      List.of(
          "THE", "AND", "ING", "ION", "END", "FOR", "PRINT", "GOTO", "NEXT", "LET", "REM", "QU",
          "OULD", "IGHT", "HELLO", "LINE", "JMP", "JMS", "TAD", "DCA", "MOV", "LDA", "CALL", "WITH",
          "THIS", "TEST", "TAPE", "WORLD");

  private Orientation() {}

  /** The turn that the tape needs. {@code programs} are those found in the tape as it was read. */
  static Turn of(Tape tape, List<Program> programs) {
    int asItIs = programs.stream().mapToInt(Program::checkedRows).sum();
    if (asItIs > 0 && programs.stream().allMatch(Program::isSound)) {
      return Turn.NONE;
    }
    Tape sample = tape.slice(0, Math.min(SAMPLE, tape.length()));
    TextEvidence text = TextEvidence.of(sample, 0, sample.length());
    int punched = text.count(row -> !Tape.isLeader(row));
    Turn best = Turn.NONE;
    int most = Math.max(MARGIN * asItIs, SCRAP_OF_PROGRAM);
    boolean prose =
        legibility(text) >= PROSE_LEGIBILITY
            && text.count(row -> Ascii.code(row) == ' ') * PROSE_ROWS_A_SPACE >= text.count();
    for (Turn turn :
        prose && text.count() > LONG_PROSE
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
      if (checked > most && checked * 2 >= Math.min(punched, MOST_ROWS_TO_EXPLAIN)) {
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
        legibility(inMirror) >= MIRRORED_LEGIBILITY
            && legibility(text) < legibility(inMirror) - LEGIBILITY_GAIN
            && hasLines(inMirror);
    if (!upsideDown && !text.isText()) {
      return Turn.NONE;
    }
    String codes = codes(upsideDown ? mirrored : sample);
    String backwards = new StringBuilder(codes).reverse().toString();
    int ahead = familiar(codes);
    int behind = familiar(backwards);
    // Some sound tapes end their lines with LF CR, so the order of line ends is not enough.
    boolean tailFirst =
        behind >= Math.max(FEWEST_REVERSED_WORDS, codes.length() / ROWS_A_FAMILIAR_WORD)
            && behind >= MARGIN * ahead
            && count(codes, "\r\n") <= count(backwards, "\r\n");
    // A familiar word may hide in another one reversed, as FOR does in TROFF, which a text may use
    // often. So ask for reversed line ends or several different words too.
    boolean borneOut =
        count(backwards, "\r\n") * 2 > count(backwards, "\n")
            || FORWARDS.stream().filter(backwards::contains).count() >= DIFFERENT_REVERSED_WORDS;
    return Turn.of(upsideDown, tailFirst && borneOut);
  }

  /**
   * The turn that gives the most familiar words. This is for codes in which every row is a valid
   * character, so that only words can tell.
   */
  static Turn byWords(Function<Turn, Tape> text) {
    String asItIs = codes(text.apply(Turn.NONE));
    Turn best = Turn.NONE;
    int most =
        Math.max(
            Math.max(CHANCE_WORDS, asItIs.length() / ROWS_A_FAMILIAR_WORD),
            MARGIN * familiar(asItIs));
    for (Turn turn : Turn.values()) {
      int words = familiar(codes(text.apply(turn)));
      if (words > most) {
        best = turn;
      }
      most = Math.max(most, words);
    }
    return best;
  }

  /** The share of rows that are letters, digits, spaces, line ends or common punctuation. */
  private static double legibility(TextEvidence rows) {
    return (double) rows.count(TextEvidence::isPlain) / Math.max(1, rows.count());
  }

  private static boolean hasLines(TextEvidence rows) {
    return rows.distinct(row -> true) >= FEWEST_VALUES
        && rows.parity() != null
        && rows.count(row -> " \r\n".indexOf(Ascii.code(row)) >= 0) * ROWS_A_SEPARATOR
            >= rows.count();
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
