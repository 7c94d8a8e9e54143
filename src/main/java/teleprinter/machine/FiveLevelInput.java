package teleprinter.machine;

import org.jspecify.annotations.Nullable;
import teleprinter.code.Code;
import teleprinter.code.Decoder;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;

/**
 * What arrives on a five-level line: our own echo, or rows whose shift is followed as they come.
 */
final class FiveLevelInput {
  private final LoopEcho echo = new LoopEcho();
  private Decoder reader;
  private boolean oneLoop;

  private FiveLevelInput(Decoder reader) {
    this.reader = reader;
  }

  /** Null for a device that speaks ASCII. */
  static @Nullable FiveLevelInput following(@Nullable FiveLevelInput before, Device device) {
    Code code = Code.of(device);
    Decoder reader = before == null ? code.decoder() : before.reader.changedTo(code);
    if (!code.hasShifts()) {
      return null;
    }
    FiveLevelInput input = before == null ? new FiveLevelInput(reader) : before;
    input.reader = reader;
    input.oneLoop = device.get(Keys.DUPLEX) == Keys.Duplex.HALF;
    return input;
  }

  /** Whether keyboard and printer share one shift, which the far end can then change. */
  boolean isOneLoop() {
    return oneLoop;
  }

  void sent(int symbol, long now) {
    if (oneLoop && symbol != Symbol.BREAK) {
      echo.sent(symbol, now);
      reader.read(symbol);
    }
  }

  boolean isEcho(int symbol, long now) {
    return oneLoop && echo.isEcho(symbol, now);
  }

  /** Its ASCII code, NUL for a shift, or a BREAK. */
  int read(int symbol) {
    return symbol == Symbol.BREAK ? symbol : reader.read(symbol);
  }

  void forceLetters() {
    reader.forceLetters();
  }
}
