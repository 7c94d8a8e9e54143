package teleprinter.ui.live;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.Demo;
import teleprinter.demo.FlowView;
import teleprinter.device.Device;
import teleprinter.machine.Speed;
import teleprinter.machine.Status;
import teleprinter.machine.TapeReader;
import teleprinter.paper.PaperLine;
import teleprinter.tape.Tape;

/**
 * All that the window shows, as it was at one moment.
 *
 * @param binary whether the side that tapes work on is in binary mode
 * @param traffic empty unless the monitor is open
 */
public record Snapshot(
    Status status,
    boolean binary,
    boolean hostUp,
    boolean awaitsResume,
    boolean scripting,
    boolean recording,
    boolean figures,
    boolean motor,
    Device device,
    Speed speed,
    Roll roll,
    Motions motions,
    Reels reels,
    List<Traffic> traffic,
    Demo.@Nullable View demo) {

  public boolean hasPicture() {
    return demo != null && demo.picture() != null;
  }

  /** Empty unless the XON/XOFF demonstration is running. */
  public Optional<FlowView> flow() {
    return Optional.ofNullable(demo).map(Demo.View::flow);
  }

  /**
   * The paper in memory runs from {@code first} to {@code last}. These lines of it start at {@code
   * from}.
   */
  public record Roll(long halfLine, long first, long last, long from, List<PaperLine> lines) {
    public PaperLine line(long number) {
      return number < from || number >= from + lines.size()
          ? PaperLine.BLANK
          : lines.get((int) (number - from));
    }
  }

  /** Counts that only grow. The window animates a motion when its count changes. */
  public record Motions(long strikes, char lastGlyph, long bells, long chatters) {}

  /** The part of a tape near the pins. {@code rows} starts at row {@code from}. */
  public record Strip(long position, long length, long from, Tape rows) {
    public static final Strip EMPTY = new Strip(0, 0, 0, new Tape(new byte[0]));

    /** A row's holes, or -1 where there is none. */
    public int row(long number) {
      return number < from || number >= from + rows.length() ? -1 : rows.row((int) (number - from));
    }
  }

  public record Reels(
      String name,
      Tape tape,
      Strip reader,
      TapeReader.Lever lever,
      boolean stopsAtSections,
      Strip punch,
      boolean punchOn,
      Side side,
      Device device) {}

  /** Whom the reader and the punch work toward, if a terminal is bridged to a host. */
  public enum Side {
    NO_CHOICE,
    TERMINAL,
    HOST
  }

  /** A symbol that crossed the line. */
  public record Traffic(long number, long time, boolean sent, int symbol) {}
}
