package teleprinter.frame.flags;

/**
 * Every flag that travels with a symbol, above its byte. Each has a bit of its own, and all fit in
 * a short.
 *
 * <p>A key is not a symbol. Among keys, the released value 0x100 means a line end.
 */
public final class SymbolFlags {
  /** The UART reported an error. The value is released. */
  public static final int DAMAGED = 0x100;

  /** A BREAK, with no byte. The value is released. */
  public static final int BREAK = 0x200;

  /** In the printer's queue: it came from our own keyboard or reader. */
  public static final int OWN = 0x400;

  /** Among what a line reads: the place where the host's output was flushed. It has no byte. */
  public static final short FLUSH_MARK = 0x800;

  /** In the window's record of traffic: we sent it. */
  public static final int SENT = 0x1000;

  /** In the queue for a screen: it leaves an escape sequence open. */
  public static final int SEQUENCE_GOES_ON = 0x2000;

  /** In Telnet's output: it is the last of the bytes that carry one byte of data. */
  public static final int ENDS_DATA = 0x4000;

  private SymbolFlags() {}
}
