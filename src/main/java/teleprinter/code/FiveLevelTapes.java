package teleprinter.code;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import teleprinter.tape.Tape;

/** Text onto five-level tape, and back. */
public final class FiveLevelTapes {
  private static final int ENOUGH_VALUES = 5;

  private FiveLevelTapes() {}

  /** {@code ascii} has a row for each code of the text, its line ends and its fill. */
  public static Tape fromAscii(Tape ascii, FiveLevel code, Consumer<String> warnings) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    ShiftWriter writer = new ShiftWriter(code);
    IntStream.range(0, ascii.length()).forEach(i -> writer.write(ascii.row(i), rows::write));
    IntStream.range(0, ascii.length())
        .map(ascii::row)
        .filter(code::needsStandIn)
        .findFirst()
        .ifPresent(lacking -> warnings.accept(code.standInWarning(lacking)));
    return new Tape(rows.toByteArray());
  }

  /** Row for row, with NUL for a shift. */
  public static Tape toAscii(Tape tape, FiveLevel code) {
    ShiftReader reader = new ShiftReader(code);
    byte[] codes = new byte[tape.length()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (byte) reader.read(tape.row(i));
    }
    return new Tape(codes);
  }

  /** Whether it has varied rows, and no hole beyond track 5. */
  public static boolean resembles(Tape tape) {
    return IntStream.range(0, tape.length()).allMatch(i -> tape.row(i) <= FiveLevel.BITS)
        && IntStream.range(0, tape.length()).map(tape::row).distinct().count() >= ENOUGH_VALUES;
  }
}
