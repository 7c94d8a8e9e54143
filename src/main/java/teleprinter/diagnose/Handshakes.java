package teleprinter.diagnose;

import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.line.Line;
import teleprinter.station.Clock;

/** The loopback tests of BREAK, modem signals and XOFF. None of their findings fails the test. */
final class Handshakes {
  private static final int LEAD_IN = 3;

  private final Line line;
  private final LineSettings settings;
  private final Clock clock;
  private final short[] symbols = new short[4096];

  Handshakes(Line line, LineSettings settings, Clock clock) {
    this.line = line;
    this.settings = settings;
    this.clock = clock;
  }

  boolean breakReturns() throws IOException {
    line.setBreak(true);
    clock.sleep(Symbol.breakTime(settings.characterTime()));
    line.setBreak(false);
    return listen().contains(Symbol.BREAK);
  }

  /** Whether an input follows an output both down and up. */
  boolean follows(Signal output, Signal input) throws IOException {
    boolean followed = true;
    for (boolean on : new boolean[] {false, true}) {
      line.setSignal(output, on);
      // An RFC 2217 port learns of changed signals only while it is being read.
      listen();
      followed &= line.signals().contains(input) == on;
    }
    return followed;
  }

  /**
   * Sends a stream at the line's rate with a DC3 in it, and stops when the DC3 comes back. Returns
   * how many characters still follow, or -1 if the DC3 never came back.
   */
  int overrunAfterXoff() throws IOException {
    int xoff = settings.frame().encode(DC3);
    List<Integer> heard = new ArrayList<>();
    long start = clock.now();
    long patience = SECOND + 4 * LEAD_IN * settings.characterTime();
    for (int sent = 0; !heard.contains(xoff) && clock.now() - start < patience; ) {
      if (line.hasInput()) {
        read(heard);
      } else if (clock.now() - start >= sent * settings.characterTime()) {
        line.writeAll(
            new byte[] {(byte) (sent++ == LEAD_IN ? xoff : settings.frame().encode('U'))});
      } else {
        clock.sleep(Math.min(MILLISECOND, settings.characterTime()));
      }
    }
    heard.addAll(listen());
    return heard.contains(xoff) ? heard.size() - 1 - heard.indexOf(xoff) : -1;
  }

  /** All that comes until the line falls silent, or for two seconds. */
  private List<Integer> listen() throws IOException {
    List<Integer> heard = new ArrayList<>();
    long start = clock.now();
    long lastHeard = start;
    while (clock.now() - lastHeard < 2 * (Line.READ_WAIT + settings.characterTime())
        && clock.now() - start < 2 * SECOND) {
      if (read(heard)) {
        lastHeard = clock.now();
      }
    }
    return heard;
  }

  private boolean read(List<Integer> heard) throws IOException {
    int count = line.read(symbols);
    for (int i = 0; i < count; i++) {
      heard.add((int) symbols[i]);
    }
    return count > 0;
  }
}
