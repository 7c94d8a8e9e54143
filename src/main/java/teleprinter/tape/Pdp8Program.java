package teleprinter.tape;

import org.jspecify.annotations.Nullable;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.LoadRecord;
import teleprinter.tape.format.Program;

/**
 * A section of tape in one of the PDP-8's loader formats. A word is two rows of six bits, and track
 * 7 marks an address.
 *
 * @param format "RIM", with an address before every word, or "BIN", which ends in a checksum
 * @param punchedSum the checksum on the tape; -1 if there is none
 * @param computedSum what it should be; -1 if there is none
 * @param fault what is wrong, in words; empty if nothing is
 */
public record Pdp8Program(String format, int words, int punchedSum, int computedSum, String fault) {
  static @Nullable Pdp8Program of(Tape tape, @Nullable Program program) {
    if (program == null || !program.format().isPdp8()) {
      return null;
    }
    Program.Sums sums =
        program.format() == Format.BIN ? program.sums(tape) : new Program.Sums(-1, -1);
    return new Pdp8Program(
        program.format().id(),
        program.size(),
        sums.punched(),
        sums.computed(),
        program.failures().stream().map(LoadRecord::problem).findFirst().orElse(""));
  }
}
