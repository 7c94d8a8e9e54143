package teleprinter.code;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;

import java.util.Optional;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Typewheel;
import teleprinter.device.Device;
import teleprinter.text.host.Alphabet;
import teleprinter.text.host.CapitalsKeyboard;

/** Seven bits and a parity bit, which the frame adds. */
final class AsciiCode implements Code {
  private final Typewheel wheel;
  private final Optional<ScreenCharset> charset;

  AsciiCode(Device device) {
    wheel = device.typewheel();
    charset = ScreenCharset.of(device);
  }

  @Override
  public int tracks() {
    return 8;
  }

  @Override
  public boolean hasParity() {
    return true;
  }

  @Override
  public boolean hasShifts() {
    return false;
  }

  @Override
  public boolean has(int ascii) {
    return true;
  }

  @Override
  public int nearest(int ascii) {
    return ascii;
  }

  @Override
  public int forPrinter(int ascii) {
    return wheel.fold(ascii);
  }

  @Override
  public IntStream lineEnd() {
    return IntStream.of(CR, LF);
  }

  @Override
  public IntStream returnKey() {
    return IntStream.of(CR);
  }

  @Override
  public String opposites() {
    return "U*";
  }

  @Override
  public int unshifted(int row) {
    return Ascii.code(row);
  }

  @Override
  public String name(int row) {
    return wheel.label(Ascii.code(row));
  }

  @Override
  public String name(int row, int ascii) {
    return name(row);
  }

  @Override
  public Alphabet alphabet() {
    return Alphabet.of(wheel.national());
  }

  @Override
  public Decoder decoder() {
    return charset.map(set -> set.standIns(alphabet())).orElse(Ascii::code);
  }

  @Override
  public Encoder encoder() {
    return ascii -> ascii;
  }

  @Override
  public KeyMeanings keysToHost(boolean lowersCase) {
    return lowersCase ? new CapitalsKeyboard()::put : KeyMeanings.AS_TYPED;
  }
}
