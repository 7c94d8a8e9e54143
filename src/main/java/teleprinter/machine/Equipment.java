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

  /** Goes on as if DC1 had come, also with a tape that a lost line interrupted. */
  void resume();

  /** Whether something has stopped that only {@link #resume}, or the far end, will start again. */
  default boolean awaitsResume() {
    return status().work() == Status.Work.WAITING_FOR_USER;
  }

  /** Holds text as if DC3 had come. */
  default void awaitDc1() {}

  /** Slows tapes, and what a bridged host prints. A text brings its own pacing. */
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
   * The run is about to end: stops the jobs, and has them stop the far end's reader or punch.
   * Returns whether that is done; until then, {@link #advance} and this are to be called again.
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

  /** The tape that takes what arrives. */
  PunchedTape punched();

  /** Takes that tape out, and starts a new one. */
  void tearOffTape();
}
