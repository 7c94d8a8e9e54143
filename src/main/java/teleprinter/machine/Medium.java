package teleprinter.machine;

/** What kind of line a machine is on, as far as its timing and flow control care. */
public enum Medium {
  /** A UART: each character takes the time that the baud rate gives it. */
  WIRE,
  /**
   * A line that behaves like a serial port but has no baud rate: a pseudo-terminal or {@code
   * loop://}.
   */
  VIRTUAL,
  /** A network stream, which holds its own sender back when we do not read. */
  STREAM
}
