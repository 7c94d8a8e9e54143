package teleprinter.tape.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSize;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.LoadFormat;
import teleprinter.tape.format.LoadRecord;
import teleprinter.tape.format.Program;

/**
 * What a tape holds, and whether it is whole.
 *
 * @param title our own lettering at its start; empty for none
 * @param turn how it was read
 * @param track the one track that its damage lies in; 0 if that is not known
 */
public record Survey(
    int rows,
    String title,
    List<Part> parts,
    TextCheck text,
    Turn turn,
    List<Fault> faults,
    int track) {
  /** What can be said of a tape. */
  public enum Verdict {
    /** Something was checked, and held. */
    GOOD,
    DAMAGED,
    UNCHECKED
  }

  /** A sign of damage, and the rows that it lies in. */
  public record Fault(String text, List<Tape.Section> rows) {}

  private static final TextCheck NO_TEXT = new TextCheck(null, 0, List.of(), false, 0);

  public static Survey of(Tape tape) {
    List<Program> programs = LoadFormat.findAll(tape);
    Optional<Lettering.Title> title =
        Lettering.find(tape)
            .filter(found -> programs.isEmpty() || found.end() <= programs.get(0).start());
    String name = title.map(Lettering.Title::text).orElse("");
    int from = title.map(Lettering.Title::end).orElse(0);
    Turn turn = title.isPresent() ? Turn.NONE : Orientation.of(tape, programs);
    List<Tape.Section> all = List.of(new Tape.Section(0, tape.length()));
    if (turn != Turn.NONE) {
      Fault turned = new Fault("it was read " + turn.words(), all);
      return new Survey(
          tape.length(), name, Part.of(tape, from, List.of()), NO_TEXT, turn, List.of(turned), 0);
    }
    List<Part> parts = Part.of(tape, from, programs);
    List<Tape.Section> sections = parts.stream().map(Part::section).toList();
    TextCheck text =
        programs.isEmpty() ? TextCheck.of(tape, sections) : parityOfRecords(tape, programs);
    List<Fault> faults = new ArrayList<>(faultsOf(parts));
    if (text.damaged()) {
      faults.add(
          new Fault(
              Words.count(text.wrongRows().size(), "parity error")
                  + ", the first at row "
                  + (text.wrongRows().get(0) + 1),
              text.wrongRows().stream().map(row -> new Tape.Section(row, row + 1)).toList()));
    }
    boolean vouched = text.checked() > 0 || (!programs.isEmpty() && faults.isEmpty());
    Optional<DeadTrack> dead = vouched ? Optional.empty() : DeadTrack.find(tape, sections);
    dead.ifPresent(
        found ->
            faults.add(0, new Fault(found.describe(), faults.isEmpty() ? sections : List.of())));
    int track =
        dead.map(DeadTrack::track)
            .orElse(programs.isEmpty() ? text.track() : commonTrack(programs));
    return new Survey(tape.length(), name, parts, text, turn, List.copyOf(faults), track);
  }

  /** A program's own sums judge it, so here the parity is only described. */
  private static TextCheck parityOfRecords(Tape tape, List<Program> programs) {
    List<Tape.Section> lines =
        programs.stream()
            .filter(program -> !program.format().isBinary())
            .map(program -> new Tape.Section(program.start(), program.end()))
            .toList();
    TextCheck found = TextCheck.of(tape, lines);
    return new TextCheck(found.parity(), 0, found.wrongRows(), false, 0);
  }

  private static List<Fault> faultsOf(List<Part> parts) {
    List<Fault> faults = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Program program = parts.get(i).program();
      List<LoadRecord> failures = program == null ? List.of() : program.failures();
      if (program != null && !failures.isEmpty()) {
        LoadRecord first = failures.get(0);
        String where =
            "the record at rows " + (first.start() + 1) + " to " + first.end() + " failed: ";
        faults.add(
            new Fault(
                "section "
                    + (i + 1)
                    + ": "
                    + (program.format().isPdp8() ? "" : where)
                    + first.problem()
                    + (failures.size() > 1
                        ? "; so did " + Words.count(failures.size() - 1L, "other")
                        : ""),
                failures.stream()
                    .map(record -> new Tape.Section(record.start(), record.end()))
                    .toList()));
      }
    }
    return faults;
  }

  /** One sum that is out by a power of two could be chance. Several that agree are a track. */
  private static int commonTrack(List<Program> programs) {
    List<LoadRecord> failures =
        programs.stream().flatMap(program -> program.failures().stream()).toList();
    List<Integer> tracks =
        failures.stream().map(LoadRecord::track).filter(track -> track > 0).toList();
    return tracks.size() >= 2
            && tracks.size() * 2 >= failures.size()
            && Set.copyOf(tracks).size() == 1
        ? tracks.get(0)
        : 0;
  }

  public List<Program> programs() {
    return parts.stream().map(Part::program).filter(Objects::nonNull).toList();
  }

  public List<Tape.Section> damagedRows() {
    return faults.stream().flatMap(fault -> fault.rows().stream()).toList();
  }

  /**
   * What to tell someone who is about to send this tape.
   *
   * @param controlsAct a byte that comes back can stop the reader
   */
  public List<Message> warnings(String name, boolean controlsAct) {
    List<Message> warnings = new ArrayList<>();
    if (verdict() == Verdict.DAMAGED) {
      warnings.add(
          Message.of(
              name
                  + " is "
                  + summary()
                  + ". It is sent as it is; `teleprinter tape info` has the details."));
    }
    binaryFormat()
        .filter(format -> controlsAct)
        .ifPresent(
            format ->
                warnings.add(
                    Message.of(
                        name
                            + " is a binary tape, "
                            + format.title()
                            + ". A DC3 or ENQ that comes back stops the reader, unless you ",
                        Cure.Plain.SEND_BINARY,
                        ".")));
    return warnings;
  }

  public Verdict verdict() {
    if (!faults.isEmpty()) {
      return Verdict.DAMAGED;
    }
    boolean summed = programs().stream().anyMatch(program -> program.format() != Format.RIM);
    return summed || text.checked() > 0 ? Verdict.GOOD : Verdict.UNCHECKED;
  }

  /** The first program that is no text, if there is one. */
  public Optional<Format> binaryFormat() {
    return programs().stream().map(Program::format).filter(Format::isBinary).findFirst();
  }

  /** The first row of the program that follows only labels from this row on; else this row. */
  public int pastLabels(int row) {
    for (Part part : parts) {
      if (part.end() > row && part.kind() != Part.Kind.LABEL) {
        return part.kind() == Part.Kind.PROGRAM ? Math.max(row, part.start()) : row;
      }
    }
    return row;
  }

  /** The verdict and its reasons, in a sentence with no full stop. */
  public String summary() {
    return verdict().name().toLowerCase(Locale.ROOT) + ": " + explanation();
  }

  public String explanation() {
    return Reasons.of(this);
  }

  /** What to do about the damage. */
  public String cure() {
    if (turn != Turn.NONE) {
      return "`teleprinter tape turn TAPE -o NEW` turns it.";
    }
    return (track > 0 ? "Clean or mend the reader's pin for track " + track : "Clean the reader")
        + " and read the tape again; `teleprinter tape compare` lines up the copies.";
  }

  public double metres() {
    return rows * TapeSize.PITCH / 1000;
  }
}
