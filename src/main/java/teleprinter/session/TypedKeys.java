package teleprinter.session;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;

/** What the characters of the user's own keyboard send, in the window and on a terminal alike. */
public final class TypedKeys {
  private final Consumer<Message> warnings;
  private boolean warnedOfText;

  public TypedKeys(Consumer<Message> warnings) {
    this.warnings = warnings;
  }

  /** The codes for a key that was pressed. A key with no code sends nothing. */
  public IntStream ofKey(int character, Device device) {
    String codes = codes(character, device);
    if (codes == null) {
      warnings.accept(
          Message.of(
              "\""
                  + Character.toString(character)
                  + "\" has no ASCII form, so nothing was sent. The setting national chooses"
                  + " another set of characters."));
    }
    return requireNonNullElse(codes, "").chars();
  }

  /**
   * The codes for a pasted or piped character. One with no code becomes "?", as it does in a file.
   */
  public IntStream ofText(int character, Device device) {
    String codes = codes(character, device);
    if (codes == null && !warnedOfText) {
      warnedOfText = true;
      warnings.accept(
          Message.of(
              String.format(
                  "U+%04X has no ASCII form, so it and other such characters are sent as \"?\". For"
                      + " 8-bit data, ",
                  character),
              Cure.Plain.SEND_AS_TAPE,
              "."));
    }
    return requireNonNullElse(codes, "?").chars();
  }

  /** {@code usual} is what the key would send by itself. */
  public static int backspaceKey(Device device, int usual) {
    String chosen = device.get(Keys.BACKSPACE_KEY).toLowerCase(Locale.ROOT);
    return switch (chosen) {
      case "auto" -> usual;
      case "bs" -> BS;
      case "rubout" -> DEL;
      default -> chosen.charAt(0);
    };
  }

  public static int escapeKey(Device device) {
    return device.get(Keys.ESCAPE_KEY).code();
  }

  private static @Nullable String codes(int character, Device device) {
    return Code.of(device).alphabet().codesOf(character == ESC ? escapeKey(device) : character);
  }
}
