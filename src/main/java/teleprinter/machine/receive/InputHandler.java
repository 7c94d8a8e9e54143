package teleprinter.machine.receive;

import teleprinter.machine.hooks.Listener;

/**
 * Takes the characters that arrive. It is the printer, the bridge, or a job that has the line to
 * itself.
 */
public interface InputHandler {
  /** Takes one character. The arguments are those of {@link Listener#heard}. */
  void take(int symbol, int code, long now);

  /**
   * Whether it wants rows as raw data, with no parity check, no controls and no decoding of text.
   */
  default boolean takesData() {
    return false;
  }

  /** A symbol arrived while the motor was not up to speed, and was discarded as noise. */
  default void missed(long now) {}

  /** A symbol was discarded as a damaged echo, but may have been meant for this handler. */
  default void echoSpoilt() {}
}
