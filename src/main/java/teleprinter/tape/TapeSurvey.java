package teleprinter.tape;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.failure.Words;
import teleprinter.frame.Parity;
import teleprinter.tape.survey.Survey;

/**
 * What a tape holds, and whether it is whole, as far as PDP-8 programs and parity tell.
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
    Survey survey = Survey.of(tape);
    List<Integer> wrong = survey.text().wrongRows();
    return new TapeSurvey(
        tape.length(),
        survey.title(),
        survey.text().parity(),
        wrong.size(),
        wrong.isEmpty() ? -1 : wrong.get(0),
        survey.parts().stream()
            .map(part -> new Part(part.section(), Pdp8Program.of(tape, part.program())))
            .toList());
  }

  public double metres() {
    return rows * TapeSize.PITCH / 1000;
  }

  /**
   * Each sign of damage, in words. Under mark or space parity, a row that differs may be
   * deliberate, and is not reported.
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
