package teleprinter.code;

import java.util.Optional;
import java.util.function.IntConsumer;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.text.host.CapitalsKeyboard;

/** Spells a Unix host's characters as they are typed on a keyboard that has only capitals. */
public final class PrintedEscapes {
  private final Code code;

  private PrintedEscapes(Code code) {
    this.code = code;
  }

  /** Empty unless the device asks for escapes, and needs them. */
  public static Optional<PrintedEscapes> of(Device device) {
    boolean wanted =
        device.get(Keys.PRINT_ESCAPES) && !device.get(Keys.LOWER_CASE) && !device.get(Keys.SCREEN);
    return wanted ? Optional.of(new PrintedEscapes(Code.of(device))) : Optional.empty();
  }

  /** Gives each character's keys to {@code printer}. */
  public IntConsumer before(IntConsumer printer) {
    return character -> keysFor(character).chars().forEach(printer);
  }

  private String keysFor(int character) {
    if (!Ascii.isGraphic(character)) {
      return Character.toString(character);
    }
    return code.hasShifts()
        ? ShellKeys.keysFor(character, code)
        : CapitalsKeyboard.keysFor(character);
  }
}
