package teleprinter.recording;

import java.util.List;
import teleprinter.device.Device;
import teleprinter.machine.Operation;

/** One thing that a recording holds, with its time from the start. */
public sealed interface Event {
  long time();

  /** Where a symbol went. */
  enum Way {
    RX,
    TX,
    /**
     * To the printer from our own side, as in LOCAL, or to our copy of a driven terminal's paper.
     */
    LOCAL
  }

  /** Symbols that were handled at one moment. */
  record Traffic(long time, Way way, List<Integer> symbols) implements Event {}

  /** The operator did something. */
  record Action(long time, Operation operation) implements Event {}

  /** The machine's settings changed. */
  record Change(long time, Device device) implements Event {}
}
