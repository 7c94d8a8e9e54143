package teleprinter.tape.survey;

import static teleprinter.ascii.Ascii.NUL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.tape.Tape;
import teleprinter.tape.format.Lettering;
import teleprinter.tape.format.Program;
import teleprinter.tape.format.TextEvidence;

/**
 * A section of a tape: the rows from {@code start} up to {@code end}, counted from 0.
 *
 * @param program null unless it is one
 */
public record Part(Kind kind, int start, int end, @Nullable Program program) {
  /** What a section is. A loader never reads a tail or stale data, so neither counts as damage. */
  public enum Kind {
    PROGRAM,
    TEXT,
    /** Words or lettering that name what follows. */
    LABEL,
    /** What follows the last program or text: a maker's pattern, or torn rows. */
    TAIL,
    /** What OS/8 punched from its disk after the end of the file. */
    STALE,
    /** Anything not recognised. */
    DATA
  }

  /** This many leader rows divide two sections; fewer are fill or data. */
  private static final int GAP = 10;

  /** A longer section before a program is content in its own right, and not a label. */
  private static final int LONGEST_LABEL = 4000;

  /**
   * A section of at most this many rows beside a program or text is a label or tail, whatever it
   * holds.
   */
  private static final int SCRAP = 32;

  /** Ctrl-Z with mark parity, with which OS/8 ends a file. */
  private static final int END_OF_FILE = 0x9A;

  /**
   * A longer run with no blank row is not a letter; this is generous, since it only decides whether
   * to call a section a label.
   */
  private static final int WIDEST_LETTER = 16;

  /**
   * Divides a tape into sections from row {@code from} on: its programs, and everything punched
   * between them.
   */
  static List<Part> of(Tape tape, int from, List<Program> programs) {
    List<Part> parts = new ArrayList<>();
    int done = from;
    Program before = null;
    for (Program program : programs) {
      addBetween(tape, done, program.start(), before, true, parts);
      parts.add(new Part(Kind.PROGRAM, program.start(), program.end(), program));
      done = program.end();
      before = program;
    }
    addBetween(tape, done, tape.length(), before, false, parts);
    return programs.isEmpty() ? aroundText(tape, parts) : parts;
  }

  private static void addBetween(
      Tape tape,
      int from,
      int to,
      @Nullable Program before,
      boolean programFollows,
      List<Part> parts) {
    // The line ends and fill between text records belong to no section.
    boolean afterText = before != null && !before.format().isBinary();
    List<Tape.Section> sections =
        sections(tape, from, to, before == null && !programFollows).stream()
            .filter(
                section ->
                    !afterText
                        || IntStream.range(section.start(), section.end())
                            .anyMatch(at -> Ascii.isGraphic(Ascii.code(tape.row(at)))))
            .toList();
    if (before != null
        && before.format().isPdp8()
        && !sections.isEmpty()
        && tape.row(sections.get(0).start()) == END_OF_FILE) {
      parts.add(
          new Part(
              Kind.STALE, sections.get(0).start(), sections.get(sections.size() - 1).end(), null));
      return;
    }
    for (Tape.Section section : sections) {
      Kind kind =
          before != null && !programFollows ? Kind.TAIL : kindOf(tape, section, programFollows);
      parts.add(new Part(kind, section.start(), section.end(), null));
    }
  }

  private static Kind kindOf(Tape tape, Tape.Section section, boolean programFollows) {
    boolean isText = TextEvidence.of(tape, section.start(), section.end()).isText();
    int length = section.end() - section.start();
    if (programFollows
        && length <= LONGEST_LABEL
        && (isText || length <= SCRAP || isSpaced(tape, section))) {
      return Kind.LABEL;
    }
    return isText && !Lettering.resembles(tape, section.start(), section.end())
        ? Kind.TEXT
        : Kind.DATA;
  }

  /** Whether blank rows come often enough to be the gaps between letters. */
  private static boolean isSpaced(Tape tape, Tape.Section section) {
    int run = 0;
    for (int at = section.start(); at < section.end() && run <= WIDEST_LETTER; at++) {
      run = tape.row(at) == NUL ? 0 : run + 1;
    }
    return run <= WIDEST_LETTER;
  }

  private static List<Part> aroundText(Tape tape, List<Part> parts) {
    int[] texts =
        IntStream.range(0, parts.size())
            .filter(i -> parts.get(i).kind() == Kind.TEXT && parts.get(i).length() > SCRAP)
            .toArray();
    List<Part> named = new ArrayList<>(parts);
    for (int i = 0; i < parts.size() && texts.length > 0; i++) {
      Part part = parts.get(i);
      boolean slight =
          part.length() <= SCRAP || Lettering.resembles(tape, part.start(), part.end());
      if (part.kind() == Kind.DATA && slight && (i < texts[0] || i > texts[texts.length - 1])) {
        named.set(
            i, new Part(i < texts[0] ? Kind.LABEL : Kind.TAIL, part.start(), part.end(), null));
      }
    }
    return named;
  }

  /**
   * Splits rows at long runs of leader. With {@code keepsLoneHoles}, a single row with only track 8
   * punched is not leader, since it may be a space that has lost its other hole.
   */
  private static List<Tape.Section> sections(Tape tape, int from, int to, boolean keepsLoneHoles) {
    List<Tape.Section> sections = new ArrayList<>();
    int start = -1;
    int last = -1;
    for (int at = from; at < to; at++) {
      boolean lone =
          tape.row(at) != NUL
              && (at == from || tape.row(at - 1) != tape.row(at))
              && (at + 1 == to || tape.row(at + 1) != tape.row(at));
      if (!Tape.isLeader(tape.row(at)) || (lone && keepsLoneHoles)) {
        if (start >= 0 && at - last > GAP) {
          sections.add(new Tape.Section(start, last + 1));
          start = -1;
        }
        if (start < 0) {
          start = at;
        }
        last = at;
      }
    }
    if (start >= 0) {
      sections.add(new Tape.Section(start, last + 1));
    }
    return sections;
  }

  public int length() {
    return end - start;
  }

  public Tape.Section section() {
    return new Tape.Section(start, end);
  }
}
