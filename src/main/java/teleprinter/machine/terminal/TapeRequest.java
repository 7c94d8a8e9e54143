package teleprinter.machine.terminal;

import java.util.HexFormat;

/**
 * What {@code tape punch} and {@code tape read} ask of the bridge, through their terminal.
 *
 * <p>A request is a line of DLE, the token, the request's name and its data in hex. The bridge
 * writes only in reply, in lines of #, the token, a {@link Reply} and data. So a shell that gets
 * such a line after the command was killed takes it for a comment.
 */
public enum TapeRequest {
  /** Starts afresh. The reply is {@link Reply#DONE}, with a line of key=value for each setting. */
  DEVICE,
  /** Adds rows to the tape that is to be punched. It has no reply. */
  ROWS,
  /** Its data is the number of the first row, as decimal digits. It has no reply. */
  PUNCH,
  /** It has no reply. */
  READ,
  /** Shows that the command is alive, and asks how the transfer stands. */
  POLL;

  /** The last line of a reply says what its data is. */
  public enum Reply {
    /** The data goes on in the next line. */
    MORE,
    /** The transfer goes on. The data is the rows that were read since the last reply. */
    BUSY,
    /** The data is a message. */
    DONE,
    FAILED
  }

  /** The most bytes of data in a line. In hex they fit a terminal's line of 1,024 characters. */
  public static final int LINE_DATA = 400;

  static final char START = 0x10;

  public String line(String token, byte[] data) {
    return START + token + name() + " " + HexFormat.of().formatHex(data) + "\n";
  }
}
