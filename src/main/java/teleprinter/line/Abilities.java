package teleprinter.line;

/**
 * What a line can do. Nothing outside its own package asks what sort of line it is.
 *
 * @param rate each character takes the time that the baud rate gives it
 * @param signals it has modem signals
 * @param breaks it carries BREAK
 * @param stream it holds its own sender back when we do not read, and its text has no parity
 * @param looped what is written is read back
 */
public record Abilities(
    boolean rate, boolean signals, boolean breaks, boolean stream, boolean looped, End end) {
  /** What it means when the line goes. */
  public enum End {
    /** It may come back. */
    OUTAGE,
    /** Whatever has its name next is somebody else's. */
    LOSS,
    /** A program has ended, and only the user starts one. */
    FINISH
  }

  /** A serial port, here or behind a server. */
  public static final Abilities PORT = new Abilities(true, true, true, false, false, End.OUTAGE);

  public static Abilities pseudoTerminal(End end) {
    return new Abilities(false, false, false, false, false, end);
  }

  public static Abilities stream(boolean breaks, End end) {
    return new Abilities(false, false, breaks, true, false, end);
  }

  public boolean isProgram() {
    return end == End.FINISH;
  }
}
