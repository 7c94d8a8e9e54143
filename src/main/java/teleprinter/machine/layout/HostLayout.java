package teleprinter.machine.layout;

import java.util.function.IntConsumer;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.text.CodeSource;

/**
 * How a bridged host's output is laid out for a terminal, and what the terminal's keys mean to the
 * host. A character is first admitted to the terminal's queue, and is spelled when its turn comes.
 */
public interface HostLayout extends OutputTranslator {
  /** No character: the host has paused, so whatever is kept back is sent. */
  int PAUSE = CodeSource.LINE_END + 1;

  /**
   * Puts into the queue what stands for a character from the host. Returns whether some output may
   * now be kept back until a {@link #PAUSE}.
   */
  boolean admit(int symbol, int code, IntConsumer queue);

  /** An interrupt has dropped this character before it was admitted. */
  default void skip(int code) {}

  /** An interrupt has cut the host's output, and what comes next starts afresh. */
  default void restart() {}

  /** Gives the codes that the host is sent for a key. */
  void translateKey(int symbol, int code, IntConsumer toHost);

  /**
   * Whether the terminal sends DC3 for its own buffer. The host then hears nothing of that, and no
   * interrupt ends the hold.
   */
  boolean keepsFlowControl();

  /** {@code hostFrame} is that of the host's line. */
  static HostLayout of(Device device, boolean binary, Frame hostFrame, OutputTranslator paper) {
    return device.get(Keys.SCREEN) && !binary
        ? new ScreenLayout(device, hostFrame)
        : new PaperLayout(paper, device, binary);
  }
}
