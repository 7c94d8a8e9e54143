package teleprinter.machine;

import teleprinter.device.Device;
import teleprinter.machine.rules.LineKind;
import teleprinter.machine.rules.LineRules;
import teleprinter.paper.Paper;
import teleprinter.tape.PunchedTape;
import teleprinter.text.CodeSource;

/** What is at our end of a line: a {@link Machine}, or a {@link Driver} for a physical terminal. */
public interface Equipment extends Inlet {
  /** Does all that is due, and returns when to be called next, or {@code Nanos.NEVER}. */
  long advance(long now);

  /** A key that a person pressed: a code, {@link CodeSource#LINE_END} for RETURN, or a BREAK. */
  void press(int key);

  /** A key of the device's own keyboard, which unlike a PC's may have only capitals. */
  default void pressKeytop(int key) {
    press(key);
  }

  /** Changes the device while it runs. The line keeps the settings that it was opened with. */
  default void reconfigure(Device newDevice, long now) {
    throw new UnsupportedOperationException();
  }

  /** Queues text, which flow control may hold. The equipment closes the source. */
  void sendText(String name, CodeSource text, Pacing pacing);

  /** Drops all text that waits to be sent, and stops a tape where it is. */
  void cancel();

  /**
   * Goes on sending as if DC1 had arrived. A tape that was interrupted by a lost line goes on too.
   */
  void resume();

  /** Whether something has stopped that only {@link #resume}, or the far end, will start again. */
  default boolean awaitsResume() {
    return status().work() == Status.Work.WAITING_FOR_USER;
  }

  /** Holds text as if DC3 had come. */
  default void awaitDc1() {}

  /** Sets the delays for tapes and for a bridged host's output. Each text is given its own. */
  default void setPacing(Pacing pacing) {}

  /** How many of the keys that were pressed the line has not yet taken. */
  default long keysUnsent() {
    return 0;
  }

  /** Whether a five-level printer is in its figures shift. */
  default boolean isInFigures() {
    return false;
  }

  /** False while a relay has a terminal's motor stopped. */
  default boolean isMotorOn() {
    return true;
  }

  void operate(Operation operation, long now);

  /**
   * Prepares for the end of the run: stops the jobs, and lets them stop the far end's reader or
   * punch. Returns true when that is done. Until then, keep calling {@link #advance} and this
   * method.
   */
  default boolean windDown() {
    return true;
  }

  /** Prints and punches all that waits, and ends every job where it is. */
  void finish(long now);

  Status status();

  Device device();

  Paper paper();

  Speed speed();

  Medium medium();

  /** For Teleprinter's own use. */
  default LineRules rules() {
    return new LineRules(device(), false, speed(), medium(), LineKind.OTHER);
  }

  /** The tape on which received rows are punched. */
  PunchedTape punched();

  /** Removes the punched tape, and starts a new one. */
  void tearOffTape();
}
