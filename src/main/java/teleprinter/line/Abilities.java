package teleprinter.line;

/**
 * What a line can do. Other packages ask this, and never what type the line is.
 *
 * @param rate each character takes the time that the baud rate gives it
 * @param signals the line has modem signals
 * @param breaks the line carries BREAK
 * @param stream the line is a socket or a process: its sender waits when we do not read, and its
 *     text has no parity
 * @param looped what is written is read back
 */
public record Abilities(
    boolean rate, boolean signals, boolean breaks, boolean stream, boolean looped, End end) {
  /** What it means when the line is lost. */
  public enum End {
    /** The line may come back, so reconnecting makes sense. */
    OUTAGE,
    /** The line is gone for good. Anything that takes its name later belongs to another process. */
    LOSS,
    /** A process has ended, and only the user may start it again. */
    FINISH,
    /** A login session has ended, and the next one starts by itself. */
    NEXT_SESSION
  }

  /** A serial port, here or behind a server. */
  public static final Abilities PORT = new Abilities(true, true, true, false, false, End.OUTAGE);

  public static Abilities pseudoTerminal(End end) {
    return new Abilities(false, false, false, false, false, end);
  }

  public static Abilities stream(boolean breaks, End end) {
    return new Abilities(false, false, breaks, true, false, end);
  }

  public boolean isProcess() {
    return end == End.FINISH || end == End.NEXT_SESSION;
  }
}
