package teleprinter.tape;

import static teleprinter.ascii.Ascii.NUL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.failure.Words;
import teleprinter.frame.Parity;
import teleprinter.frame.ParityEvidence;

/**
 * What a tape holds, and whether it is whole.
 *
 * @param title the lettering at its start; empty for none
 * @param parity what track 8 of its text follows; null if nothing does, or there is too little to
 *     tell
 * @param firstParityError a row counted from 0, or -1
 */
public record TapeSurvey(
    int rows,
    String title,
    @Nullable Parity parity,
    long parityErrors,
    int firstParityError,
    List<Part> parts) {

  /** A section, and the PDP-8 program that it is, if it is one. */
  public record Part(Tape.Section section, @Nullable Pdp8Program program) {}

  public static TapeSurvey of(Tape tape) {
    Optional<Lettering.Title> title = Lettering.find(tape);
    int start = title.map(Lettering.Title::end).orElse(0);
    List<Part> parts =
        tape.sections().stream()
            .filter(section -> section.start() >= start)
            .map(section -> new Part(section, Pdp8Program.find(tape, section).orElse(null)))
            .toList();
    // Blank rows and rubouts are punched the same under every parity.
    int[] textRows =
        parts.stream()
            .filter(part -> part.program() == null)
            .flatMapToInt(part -> IntStream.range(part.section().start(), part.section().end()))
            .filter(index -> tape.row(index) != NUL && tape.row(index) != 0xFF)
            .toArray();
    ParityEvidence evidence = new ParityEvidence();
    Arrays.stream(textRows).map(tape::row).forEach(evidence::add);
    Parity parity = evidence.conclusion().orElse(null);
    int firstError =
        parity == null
            ? -1
            : Arrays.stream(textRows)
                .filter(index -> !parity.fits(tape.row(index)))
                .findFirst()
                .orElse(-1);
    return new TapeSurvey(
        tape.length(),
        title.map(Lettering.Title::text).orElse(""),
        parity,
        parity == null ? 0 : evidence.errors(parity),
        firstError,
        parts);
  }

  public double metres() {
    return rows * TapeSize.PITCH / 1000;
  }

  /**
   * Each sign of damage, in words. Under mark or space parity an odd row may be meant, and is none.
   */
  public List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Pdp8Program program = parts.get(i).program();
      if (program != null && !program.fault().isEmpty()) {
        faults.add("section " + (i + 1) + ": " + program.fault());
      }
    }
    if (parityErrors > 0 && (parity == Parity.EVEN || parity == Parity.ODD)) {
      faults.add(
          Words.count(parityErrors, "parity error")
              + ", the first at row "
              + (firstParityError + 1));
    }
    return faults;
  }
}
