package teleprinter.machine.receive;

import teleprinter.ascii.Ascii;
import teleprinter.device.Keys;

/** Looks for a single loop on a bridged line that is set to full duplex. It removes nothing. */
final class LoopWatch {
  /** More than a host's echo can lag behind the keys. */
  private static final int REMEMBERED = 1 << 16;

  private final Runnable found;
  private final StringBuilder received = new StringBuilder();
  private final LoopEcho echo = new LoopEcho(new Repeats());
  private boolean repeated;

  LoopWatch(Runnable found) {
    this.found = found;
    echo.configure(Keys.Echo.AUTO);
  }

  void sent(int symbol, long now) {
    echo.sent(symbol, now);
  }

  void receive(int row, long now) {
    received.append((char) Ascii.code(row));
    if (received.length() == 2 * REMEMBERED) {
      received.delete(0, REMEMBERED);
    }
    echo.receive(row, now);
    if (!repeated) {
      return;
    }
    repeated = false;
    int start = received.length() - LoopEcho.LONG_RUN;
    if (received.indexOf(received.substring(start)) == start) {
      found.run();
    } else {
      // The terminal sent this text before we printed it, so our printing was the host's echo.
      echo.configure(Keys.Echo.NONE);
      echo.configure(Keys.Echo.AUTO);
    }
  }

  private final class Repeats implements LoopEcho.Sink {
    @Override
    public void fromFarEnd(int symbol, long now) {}

    @Override
    public void spoilt(int count, boolean anyCame) {}

    @Override
    public void repeated(boolean provesLoop) {
      repeated |= provesLoop;
    }
  }
}
