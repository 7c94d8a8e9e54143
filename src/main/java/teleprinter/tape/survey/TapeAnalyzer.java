package teleprinter.tape.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.failure.Words;
import teleprinter.frame.Parity;
import teleprinter.tape.Tape;
import teleprinter.tape.format.Lettering;
import teleprinter.tape.format.LoadFormat;
import teleprinter.tape.format.LoadRecord;
import teleprinter.tape.format.Program;
import teleprinter.tape.format.TextEvidence;

/** Works out a tape's {@link Survey}, by whichever checks its rows allow. */
final class TapeAnalyzer {
  private static final int FIVE = 5;

  /**
   * A trailer has at least this many blank rows or rubouts; the fill after a line end has fewer.
   */
  private static final int SHORTEST_TRAILER = 8;

  /**
   * With no parity or checksum to confirm it, a track must stay the same for this many rows to be
   * called dead.
   */
  private static final int DEAD_ROWS = 200;

  /**
   * A dead run must have this many different values, since a table or pattern may leave a track
   * unused.
   */
  private static final int DEAD_VALUES = 16;

  /**
   * A shorter five-level tape is judged if a track is dead throughout, but not if it has fewer rows
   * than this.
   */
  private static final int FIVE_LEVEL_DEAD_ROWS = 80;

  /** Four working tracks can make only 16 values, so a five-level tape needs just this many. */
  private static final int FIVE_LEVEL_DEAD_VALUES = 10;

  /**
   * A shorter dead run is enough in a tail, since the program before it shows which tracks should
   * vary.
   */
  private static final int TAIL_DEAD_ROWS = 24;

  /**
   * The dead run must also be one in this many of the tail's rows, since a long tail has short runs
   * by chance.
   */
  private static final int TAIL_DEAD_ONE_ROW_IN = 3;

  /**
   * The dead run must have this many different values, which a maker's repeating pattern does not.
   */
  private static final int TAIL_DEAD_VALUES = 9;

  /** This many failed checksums must point to a track before it is named. */
  private static final int AGREEING_FAILURES = 2;

  private final Tape tape;
  private final List<Survey.Fault> faults = new ArrayList<>();
  private String title = "";
  private List<Part> parts = List.of();
  private TextCheck text;
  private Turn turn = Turn.NONE;
  private int track;
  private String lack = "";
  private String hint = "";

  TapeAnalyzer(Tape tape) {
    this.tape = tape;
    text = TextCheck.described(tape, List.of());
  }

  Survey survey(int tracks) {
    Optional<String> other = OtherFile.of(tape);
    List<Program> programs =
        tracks == FIVE || other.isPresent() ? List.of() : LoadFormat.findAll(tape);
    if (other.isPresent()) {
      parts = List.of(new Part(Part.Kind.DATA, 0, tape.length(), null));
      lack = "it seems to be " + other.get() + ", and no tape image";
    } else if (tracks == FIVE || (programs.isEmpty() && tape.looksFiveLevel())) {
      // Unless the device is known to have five tracks, a blank track 5 may just mean a four-track
      // code.
      ofFiveTracks(tracks == FIVE ? DeadTrack.LOW_TRACKS : DeadTrack.LOW_TRACKS >> 1);
    } else {
      ofEightTracks(programs);
    }
    return new Survey(
        tape.length(),
        title,
        parts,
        text,
        turn,
        List.copyOf(faults),
        track,
        uncheckedRows(),
        textLacksTrailer(),
        other.orElse(""),
        parts.isEmpty() ? "it is blank" : lack + hint);
  }

  private void ofFiveTracks(int mask) {
    parts = Part.of(tape, 0, List.of());
    lack = "a code of five tracks has no check of its own";
    if (!parts.isEmpty()) {
      Tape.Section all = new Tape.Section(parts.get(0).start(), parts.get(parts.size() - 1).end());
      int least = TextEvidence.of(tape, List.of(all)).count();
      DeadTrack.find(
              tape,
              all,
              mask,
              Math.max(FIVE_LEVEL_DEAD_ROWS, Math.min(DEAD_ROWS, least)),
              FIVE_LEVEL_DEAD_VALUES)
          .ifPresent(this::blame);
    }
  }

  private void ofEightTracks(List<Program> programs) {
    Optional<Lettering.Title> lettered =
        Lettering.find(tape)
            .filter(found -> programs.isEmpty() || found.end() <= programs.get(0).start());
    title = lettered.map(Lettering.Title::text).orElse("");
    turn = lettered.isPresent() ? Turn.NONE : Orientation.of(tape, programs);
    parts =
        Part.of(
            tape,
            lettered.map(Lettering.Title::end).orElse(0),
            turn == Turn.NONE ? programs : List.of());
    if (turn != Turn.NONE) {
      fault("it was read " + turn.words(), List.of(new Tape.Section(0, tape.length())));
      return;
    }
    IntStream.range(0, parts.size()).forEach(this::addFailures);
    List<Tape.Section> others =
        sections(part -> part.program() == null && part.kind() != Part.Kind.STALE);
    // A hexadecimal program is judged by its checksums, so the parity of its lines is only
    // described.
    List<Tape.Section> lines =
        sections(part -> part.program() != null && !part.program().format().isBinary());
    text =
        TextCheck.of(tape, others, !programs.isEmpty())
            .orElseGet(
                () -> TextCheck.described(tape, programs.isEmpty() ? longest(others) : lines));
    track = text.damaged() ? text.track() : commonTrack(programs);
    if (text.damaged()) {
      List<Integer> wrong = text.wrongRows();
      fault(
          Words.count(wrong.size(), "parity error") + ", the first at row " + (wrong.get(0) + 1),
          wrong.stream().map(row -> new Tape.Section(row, row + 1)).toList());
    } else if (programs.isEmpty()) {
      inUnknownRows(others);
    } else {
      afterPrograms(programs);
    }
  }

  private List<Tape.Section> sections(Predicate<Part> which) {
    return parts.stream().filter(which).map(Part::section).toList();
  }

  private static List<Tape.Section> longest(List<Tape.Section> sections) {
    return sections.stream()
        .max(Comparator.comparingInt(section -> section.end() - section.start()))
        .stream()
        .toList();
  }

  /**
   * Looks for a dead track on a tape with no known program. It counts as damage if the rows look
   * like text or a load format; otherwise it is only a hint.
   */
  private void inUnknownRows(List<Tape.Section> sections) {
    Parity parity = text.parity();
    lack =
        parity == null
            ? "it has no known format and no parity"
            : TextEvidence.checks(parity)
                ? "it has no known format, and too little of it shows its " + parity + " parity"
                : "it has no known format, and its " + parity + " parity is the same in every row";
    if (sections.isEmpty() || !text.checked().isEmpty()) {
      return;
    }
    int start = longest(sections).get(0).start();
    Tape.Section all = new Tape.Section(start, sections.get(sections.size() - 1).end());
    Optional<DeadTrack> dead =
        DeadTrack.find(tape, all, DeadTrack.LOW_TRACKS, DEAD_ROWS, DEAD_VALUES);
    if (dead.isPresent()) {
      int hole = dead.get().hole();
      TextEvidence rows = TextEvidence.of(tape, List.of(dead.get().rows()));
      int usual = rows.count(row -> TextEvidence.isUsual(row) || TextEvidence.isUsual(row ^ hole));
      if (usual * 100L >= rows.count() * DeadTrack.CORRECTED_TEXT_PERCENT
          || LoadFormat.mayOpen(tape, start, hole)) {
        blame(dead.get());
      } else {
        hint = "; " + dead.get().describe() + ", so look at the reader's pin for that track";
      }
    }
  }

  /**
   * Looks for a dead track after the last program. A further program that lost a track may be
   * unrecognisable, and would pass for a tail.
   */
  private void afterPrograms(List<Program> programs) {
    TextEvidence before = TextEvidence.of(tape, sections(part -> part.program() != null));
    int varied = 0;
    for (int hole = 1; hole <= 0x80; hole <<= 1) {
      int bit = hole;
      int holes = before.count(row -> (row & bit) != 0);
      varied |= holes > 0 && holes < before.count() ? hole : 0;
    }
    for (Part part : parts) {
      if (part.kind() == Part.Kind.TAIL
          && faults.isEmpty()
          && !text.checked().get(part.start())
          && !Lettering.resembles(tape, part.start(), part.end())) {
        TextEvidence rows = TextEvidence.of(tape, part.start(), part.end());
        boolean words = rows.isText() && programs.get(0).format().isBinary();
        int mask = words ? varied & DeadTrack.LOW_TRACKS : rows.isText() ? varied & 0x7F : varied;
        DeadTrack.find(
                tape,
                part.section(),
                mask,
                Math.max(TAIL_DEAD_ROWS, rows.count() / TAIL_DEAD_ONE_ROW_IN),
                TAIL_DEAD_VALUES)
            .ifPresent(this::blame);
      }
    }
  }

  private void blame(DeadTrack dead) {
    track = dead.track();
    fault(dead.describe(), List.of(dead.rows()));
  }

  private void fault(String what, List<Tape.Section> rows) {
    faults.add(new Survey.Fault(what, rows));
  }

  private void addFailures(int index) {
    Program program = parts.get(index).program();
    if (program == null || program.isSound()) {
      return;
    }
    List<LoadRecord> failures = program.failures();
    LoadRecord first = failures.get(0);
    String where = "the record at rows " + (first.start() + 1) + " to " + first.end() + " failed: ";
    fault(
        "section "
            + (index + 1)
            + ": "
            + (program.format().isPdp8() ? "" : where)
            + first.problem()
            + (failures.size() > 1 ? "; so did " + Words.count(failures.size() - 1L, "other") : ""),
        failures.stream().map(record -> new Tape.Section(record.start(), record.end())).toList());
  }

  /**
   * The track that several failed checksums point to, or 0. One sum that is out by a power of two
   * could be chance.
   */
  private static int commonTrack(List<Program> programs) {
    List<LoadRecord> failures =
        programs.stream().flatMap(program -> program.failures().stream()).toList();
    List<Integer> tracks =
        failures.stream().map(LoadRecord::track).filter(track -> track > 0).toList();
    return tracks.size() >= AGREEING_FAILURES
            && tracks.size() * 2 >= failures.size()
            && Set.copyOf(tracks).size() == 1
        ? tracks.get(0)
        : 0;
  }

  private boolean textLacksTrailer() {
    return !parts.isEmpty()
        && parts.get(parts.size() - 1).kind() == Part.Kind.TEXT
        && IntStream.range(Math.max(0, tape.length() - SHORTEST_TRAILER), tape.length())
            .map(tape::row)
            .anyMatch(row -> !Tape.isLeader(row) && TextEvidence.counts(row));
  }

  private int uncheckedRows() {
    BitSet accounted = (BitSet) text.checked().clone();
    for (int i = 0; i < parts.size(); i++) {
      Program program = parts.get(i).program();
      if (program != null) {
        program.rowsUnderCheck(tape).forEach(accounted::set);
        // Line ends and fill between hexadecimal records carry no data, so they do not count as
        // unchecked.
        int next = i + 1 < parts.size() ? parts.get(i + 1).start() : tape.length();
        IntStream.range(program.start(), program.format().isBinary() ? 0 : next)
            .filter(at -> !Ascii.isGraphic(Ascii.code(tape.row(at))))
            .forEach(accounted::set);
      }
    }
    if (text.damaged()) {
      text.wrongRows().forEach(accounted::set);
    }
    return (int)
        IntStream.range(0, tape.length())
            .filter(at -> !accounted.get(at) && !Tape.isLeader(tape.row(at)))
            .count();
  }
}
