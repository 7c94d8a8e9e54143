package teleprinter.script;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.machine.Driver;
import teleprinter.machine.rules.LineRules;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;

/**
 * A step that sends a tape.
 *
 * @param start "at", "section" or "", which says what {@code number} counts
 * @param patience how long the far end may take no row
 */
record ReaderStep(
    String name, boolean binary, String start, String number, long patience, LineRules rules) {
  /** Checks the tape, and returns what starts the step. Throws {@link BadInput}. */
  Function<StepRunner, StepRunner.Wait> check(Tape whole) {
    Survey survey = Survey.of(whole, rules.code.tracks());
    int section = start.equals("section") ? place("section", survey.parts().size()) : -1;
    int firstRow =
        section >= 0
            ? survey.rowBefore(section)
            : start.isEmpty() ? 0 : place("row", whole.length());
    Tape tape = section >= 0 ? whole.slice(0, survey.rowBefore(section + 1)) : whole;
    if (rules.driving) {
      Driver.checkPunchable(rules.device, binary, name, tape);
    } else {
      tape.checkCarriedBy(rules.device.line(), name);
    }
    List<Message> warnings = survey.warnings(name, !binary && !rules.driving);
    return runner -> runner.sendTape(this, tape, firstRow, warnings);
  }

  /**
   * For a tape that an earlier step punches. It is taken from the punch, since its file may have
   * met a full disk.
   */
  Function<StepRunner, StepRunner.Wait> checkLater(Supplier<PunchedTape> punched) {
    return runner -> {
      if (punched.get().firstRow() > 0) {
        throw new BadInput(
            name
                + " has more than "
                + Words.count(Tape.MOST_ROWS, "row")
                + ", which is too long to send. Split it.");
      }
      return check(punched.get().whole()).apply(runner);
    };
  }

  /** Converts the number of a row or a section, as the user wrote it, to one counted from 0. */
  private int place(String kind, int count) {
    if (!number.matches("[1-9]\\d{0,8}") || Integer.parseInt(number) > count) {
      throw new BadInput(
          "the tape has no "
              + kind
              + " "
              + Device.quote(number)
              + (count == 0 ? ". It is blank." : ". Give one from 1 to " + count + "."));
    }
    return Integer.parseInt(number) - 1;
  }
}
