package teleprinter.testing;

import static teleprinter.frame.Nanos.SECOND;

import teleprinter.station.Simulation;

/**
 * A machine tool's control as it reads a program, after Fanuc's manuals. It shares no code with the
 * product. It asks with DC1, stops with DC3, and has room for ten more characters after that.
 */
public final class Control {
  private static final int ROOM_AFTER_DC3 = 10;

  public final FarEnd line = FarEnd.ascii();
  private int stoppedAt = -1;
  private int readUpTo = -1;
  private boolean overflowed;

  /**
   * Puts a device server before the control, and returns its network side. It takes any amount at
   * once, and after a delay passes it on at 4,800 baud.
   */
  public FarEnd behindDeviceServer(Simulation simulation, long delay) {
    FarEnd server = FarEnd.ascii();
    long[] wireFreeAt = {0};
    line.sendThrough(row -> server.send(new byte[] {(byte) row}));
    return server.passingOnTo(
        row -> {
          wireFreeAt[0] = Math.max(wireFreeAt[0], simulation.now() + delay) + 11 * SECOND / 4800;
          simulation.after(wireFreeAt[0] - simulation.now(), () -> line.receive(row));
        });
  }

  /** READ is pressed, or the buffer has room again. After a reset this asks for another program. */
  public void ask() {
    look();
    stoppedAt = -1;
    line.type("\021");
  }

  public void pause() {
    stoppedAt = stoppedAt < 0 ? line.wire().length : stoppedAt;
    line.type("\023");
  }

  /** RESET is pressed: it sends DC3 and SYN, and keeps nothing that comes later. */
  public void reset() {
    if (readUpTo < 0) {
      readUpTo = line.wire().length;
    }
    pause();
    line.type("\026");
  }

  /** Whether the % that ends a program has come, and has not been answered. */
  public boolean owesClosingDc3() {
    return stoppedAt < 0 && isAtEnd();
  }

  public boolean isAtEnd() {
    return received().indexOf("\n%") > 0;
  }

  /** What it has read into its memory. */
  public String program() {
    return readUpTo < 0 ? received() : received().substring(0, readUpTo);
  }

  /** All that was on the wire, without parity. */
  public String received() {
    return Samples.codes(line.wire());
  }

  private void look() {
    overflowed |= stoppedAt >= 0 && line.wire().length - stoppedAt > ROOM_AFTER_DC3;
  }

  /** Whether it would have raised alarm 087. */
  public boolean hasOverflowed() {
    look();
    return overflowed;
  }
}
