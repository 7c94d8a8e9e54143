package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.Supplier;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.tape.PunchedTape;

/** Runs a terminal's tape reader, with DC1 and DC3, and keeps all eight bits of every row. */
final class ReadingErrand extends Listening {
  private final Supplier<PunchedTape> tape;
  private final Effects effects;
  private long rows;

  ReadingErrand(Device device, Supplier<PunchedTape> tape, Effects effects) {
    super(
        device.get(Keys.FRAME).encode(DC1),
        device.get(Keys.FRAME).encode(DC3),
        30 * SECOND,
        3 * SECOND);
    this.tape = tape;
    this.effects = effects;
  }

  @Override
  void heard(int symbol) {
    rows++;
    tape.get().punch(Symbol.bits(symbol));
    effects.moved(Motion.PUNCH);
  }

  @Override
  void ended() {
    effects.notice(
        rows > 0
            ? Notice.result("read " + Words.count(rows, "row") + " from the terminal's reader")
            : Notice.fault(
                "The terminal's reader sent nothing. Load the tape and close the lid; if the reader"
                    + " is not automatic, push its lever to START within 30 s."));
  }
}
