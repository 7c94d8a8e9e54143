package teleprinter.machine.layout;

import java.util.function.IntConsumer;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.text.CodeSource;

/**
 * Lays out a bridged host's output for a terminal, and translates the terminal's keys for the host.
 * A character is first admitted to the terminal's queue, and is translated when its turn to be sent
 * comes.
 */
public interface HostLayout extends OutputTranslator {
  /**
   * A marker in the queue. It says that the host has paused, so any output that was kept back must
   * now be sent.
   */
  int PAUSE = CodeSource.LINE_END + 1;

  /**
   * Queues a character from the host. Returns whether some output may now be kept back until a
   * {@link #PAUSE}.
   */
  boolean admit(int symbol, int code, IntConsumer queue);

  /** Whether a byte from the host is data for the terminal, whatever its low seven bits mean. */
  default boolean isData(int symbol) {
    return false;
  }

  /** An interrupt has dropped this character before it was admitted. */
  default void skip(int code) {}

  /** An interrupt has cut the host's output, and what comes next starts afresh. */
  default void restart() {}

  /** Gives the codes that the host is sent for a key. */
  void translateKey(int symbol, int code, IntConsumer toHost);

  /**
   * Whether the terminal's DC3 and DC1 protect its own buffer. If so, they are not passed to the
   * host, and the bridge leaves it to the driver to cancel a DC3.
   */
  boolean keepsFlowControl();

  /** {@code hostFrame} is that of the host's line. */
  static HostLayout of(Device device, boolean binary, Frame hostFrame, OutputTranslator terminal) {
    return device.get(Keys.SCREEN) && !binary
        ? new ScreenLayout(terminal, device, hostFrame)
        : new PaperLayout(terminal, device, binary);
  }
}
