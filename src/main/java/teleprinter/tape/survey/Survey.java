package teleprinter.tape.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSize;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.Program;

/**
 * What a tape holds, and whether it is undamaged.
 *
 * @param title the title at its start, if that is in this program's lettering; otherwise empty
 * @param turn which way round the tape was read
 * @param track the one track that the damage lies in; 0 if that is not known
 * @param uncheckedRows how many punched rows, leader apart, no check covers
 * @param textLacksTrailer the last section is text, and the image stops with no trailer
 * @param otherFile the kind of file that this seems to be, if it is not a tape image; otherwise
 *     empty
 * @param lack the reason why nothing could be checked, if nothing could
 */
public record Survey(
    int rows,
    String title,
    List<Part> parts,
    TextCheck text,
    Turn turn,
    List<Fault> faults,
    int track,
    int uncheckedRows,
    boolean textLacksTrailer,
    String otherFile,
    String lack) {
  /** What can be said of a tape. */
  public enum Verdict {
    /** At least one check applied, and none failed. */
    GOOD,
    DAMAGED,
    UNCHECKED
  }

  /** A sign of damage, and the rows that it lies in. */
  public record Fault(String text, List<Tape.Section> rows) {}

  public static Survey of(Tape tape) {
    return of(tape, Byte.SIZE);
  }

  /** For a device whose tape has this many tracks. */
  public static Survey of(Tape tape, int tracks) {
    return new TapeAnalyzer(tape.onTracks(tape.looksFiveLevel() ? 5 : tracks)).survey(tracks);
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
   * @param controlsAct a received control character can stop the reader
   */
  public List<Message> warnings(String name, boolean controlsAct) {
    List<Message> warnings = new ArrayList<>();
    if (verdict() == Verdict.DAMAGED) {
      warnings.add(
          Message.of(
              name + " is " + summary() + ". It is sent as it is; ",
              Cure.Plain.DESCRIBE_TAPE,
              "."));
    }
    if (!otherFile.isEmpty()) {
      warnings.add(
          Message.of(name + " seems to be " + otherFile + ". It is sent as it is, a byte a row."));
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
    return summed || !text.checked().isEmpty() ? Verdict.GOOD : Verdict.UNCHECKED;
  }

  /**
   * The row, counted from 0, half-way through the leader before a section, which is also counted
   * from 0. The first section starts with the tape, and the one after the last is the tape's end.
   */
  public int rowBefore(int section) {
    if (section == 0 || section == parts.size()) {
      return section == 0 ? 0 : rows;
    }
    return (parts.get(section - 1).section().end() + parts.get(section).section().start()) / 2;
  }

  /** The format of the first binary program, if there is one. */
  public Optional<Format> binaryFormat() {
    return programs().stream().map(Program::format).filter(Format::isBinary).findFirst();
  }

  /**
   * If only labels lie between this row and a program, returns the program's first row. Otherwise
   * returns this row.
   */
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
    return VerdictWording.of(this);
  }

  public Message cure() {
    return VerdictWording.cure(this);
  }

  public double metres() {
    return rows * TapeSize.PITCH / 1000;
  }
}
