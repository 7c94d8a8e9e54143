package teleprinter.code;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.National;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.text.host.Alphabet;

/** The alphabets in which a file or a paste is read for a device. */
public final class Alphabets {
  private Alphabets() {}

  /** Replaces what the device lacks. {@code onPaper} is true if its own printer gets the text. */
  public static Alphabet forText(Device device, boolean onPaper) {
    Code code = Code.of(device);
    Alphabet own = code.alphabet();
    National national = device.get(Keys.NATIONAL);
    BitSet replaced = new BitSet();
    IntStream.range(Ascii.SP, Ascii.DEL)
        .filter(
            ascii ->
                code.needsStandIn(ascii)
                    || (onPaper && !Character.isLetter(ascii) && code.forPrinter(ascii) != ascii))
        .forEach(replaced::set);
    return new Alphabet() {
      @Override
      public @Nullable String codesOf(int character) {
        return own.codesOf(character);
      }

      @Override
      public boolean replaces(int character) {
        return character <= Ascii.DEL ? replaced.get(character) : national.codeOf(character) < 0;
      }
    };
  }

  /** For a physical video terminal. A character of its own set is spelled as its bytes. */
  public static Alphabet forScreen(Device device) {
    Alphabet ascii = forText(device, false);
    Optional<ScreenCharset> charset = ScreenCharset.of(device);
    Alphabet spelling = ScreenCharset.spelling(device, ascii);
    return new Alphabet() {
      @Override
      public @Nullable String codesOf(int character) {
        return spelling.codesOf(character);
      }

      @Override
      public boolean replaces(int character) {
        return ascii.replaces(character) && charset.map(set -> set.bytesOf(character)).isEmpty();
      }

      @Override
      public boolean isForScreen() {
        return true;
      }
    };
  }

  /** Changes nothing. With {@code eightBits}, a file's bytes above 7F pass as they are. */
  public static Alphabet forProgram(Device device, boolean eightBits) {
    return new Exact(Code.of(device), eightBits);
  }

  private record Exact(Code code, boolean eightBits) implements Alphabet {
    @Override
    public @Nullable String codesOf(int character) {
      return replaces(character) ? null : Character.toString(character);
    }

    @Override
    public boolean replaces(int character) {
      return character <= Ascii.DEL ? !code.has(character) : !eightBits || character > 0xFF;
    }

    @Override
    public boolean isExact() {
      return true;
    }

    @Override
    public Alphabet ofCharacters() {
      return new Exact(code, false);
    }
  }
}
