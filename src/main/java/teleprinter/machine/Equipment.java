package teleprinter.machine;

import teleprinter.device.Device;
import teleprinter.paper.Paper;
import teleprinter.tape.PunchedTape;
import teleprinter.text.CodeSource;

/** What sits at our end of a line: a {@link Machine}, or the computer for a physical one. */
public interface Equipment extends Inlet {
  /** Does all that is due, and returns when to be called next, or {@code Nanos.NEVER}. */
  long advance(long now);

  /** A key that a person pressed: a code, {@link CodeSource#LINE_END} for RETURN, or a BREAK. */
  void press(int key);

  /** Queues text, which flow control may hold. The equipment closes the source. */
  void sendText(String name, CodeSource text, Pacing pacing);

  /** Drops all text that waits to be sent, and stops a tape where it is. */
  void cancel();

  /** Goes on as if DC1 had come, also with a tape that a lost line interrupted. */
  void resume();

  void operate(Operation operation, long now);

  /** Prints and punches all that waits, and reports what was left unsent. */
  void finish(long now);

  Status status();

  Device device();

  Paper paper();

  Speed speed();

  Medium medium();

  /** The tape that takes what arrives. */
  PunchedTape punched();

  /** Takes that tape out, and starts a new one. */
  void tearOffTape();
}
