package teleprinter.code;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.ascii.Ascii.LF;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.tape.Tape;
import teleprinter.text.host.Alphabet;

/**
 * A device's character code: ASCII, or a five-level code. The rest of Teleprinter works in ASCII,
 * and asks this interface about whatever differs between codes.
 */
public sealed interface Code permits AsciiCode, FiveLevel {
  static Code of(Device device) {
    return device.get(Keys.CODE) == Keys.Code.ASCII ? new AsciiCode(device) : new FiveLevel(device);
  }

  /** The code that a device is sent as fill. */
  static int fillOf(Device device) {
    return device.get(Keys.FILL) == Keys.Fill.DEL ? Ascii.DEL : Ascii.NUL;
  }

  /** Throws {@link BadInput} if a device's code cannot ask for an answerback. */
  static void checkHasWru(Device device) {
    if (!of(device).has(ENQ)) {
      throw new BadInput(
          Message.of(
              "the code of "
                  + device.name()
                  + " has no WRU. If your machine has WRU on the D key, ",
              new Cure.Setting(Keys.FIGURES.name(), "D=wru"),
              "."));
    }
  }

  /** How many holes a row of its tape can have. */
  int tracks();

  /** Clears the data bits beyond this code's tracks, and keeps the symbol's flags. */
  default int row(int symbol) {
    return symbol & ~(0xFF >> tracks() << tracks());
  }

  /** Whether a row has a track to spare for parity. */
  boolean hasParity();

  /** Whether a row's meaning depends on the shifts before it. */
  boolean hasShifts();

  boolean has(int ascii);

  /** Whether it has DC1 to DC4, which work flow control, readers and punches. */
  default boolean hasDeviceControls() {
    return has(DC1);
  }

  /** The character itself if this code has it, or else the substitute that is sent. */
  int nearest(int ascii);

  /** Whether {@link #nearest} is more than a change of case or of spacing. */
  default boolean needsStandIn(int ascii) {
    return Ascii.isGraphic(ascii) && !has(Character.toUpperCase(ascii));
  }

  default String standInWarning(int ascii) {
    return "This five-level code has no "
        + Character.toString(ascii)
        + ", so it is sent as "
        + Character.toString(nearest(ascii))
        + ". Other missing characters are replaced too; the setting figures changes the"
        + " code.";
  }

  /** The character to send to a printer: the capital, if the printer has no lower case. */
  int forPrinter(int ascii);

  /** The ASCII codes that start a new line on a printer. */
  IntStream lineEnd();

  /** The ASCII codes that RETURN sends when it is set to CR. */
  IntStream returnKey();

  /** Two characters with opposite bit patterns, for test pages, besides the traditional R and Y. */
  String opposites();

  /** The ASCII code of a row before any shift. */
  int unshifted(int row);

  /** What a row is called, whatever the shift. */
  String name(int row);

  /** A row's name, given the ASCII code that it has in its shift. */
  String name(int row, int ascii);

  Alphabet alphabet();

  /** Whether the printer feeds a line at CR, as it must if its line end has no LF. */
  default boolean feedsOnReturn() {
    return lineEnd().noneMatch(code -> code == LF);
  }

  /** Whether the printer returns the carriage at LF, as it must if its line end has no CR. */
  default boolean returnsOnFeed() {
    return lineEnd().noneMatch(code -> code == CR);
  }

  Decoder decoder();

  Encoder encoder();

  /**
   * Maps this code's keys to what a host is sent. {@code lowersCase} is for a Unix host and an
   * upper-case-only keyboard.
   */
  KeyMeanings keysToHost(boolean lowersCase);

  /** Decodes a tape row for row, with NUL for a shift. */
  default Tape toAscii(Tape tape) {
    Decoder decoder = decoder();
    byte[] codes = new byte[tape.length()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = (byte) decoder.read(tape.row(i));
    }
    return new Tape(codes);
  }

  /** Encodes a tape of ASCII in this code, adding any shifts. */
  default Tape fromAscii(Tape ascii, Consumer<String> warnings) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    Encoder encoder = encoder();
    IntStream.range(0, ascii.length()).forEach(i -> encoder.write(ascii.row(i), rows::write));
    IntStream.range(0, ascii.length())
        .map(ascii::row)
        .filter(this::needsStandIn)
        .findFirst()
        .ifPresent(lacking -> warnings.accept(standInWarning(lacking)));
    return new Tape(rows.toByteArray());
  }
}
