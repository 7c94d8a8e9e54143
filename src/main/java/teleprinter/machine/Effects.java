package teleprinter.machine;

import teleprinter.advice.Message;
import teleprinter.device.Device;

/**
 * Is told everything that can be seen or heard of a machine. No method may block for long, or call
 * the machine.
 */
public interface Effects {
  Effects NONE = new Effects() {};

  default void received(int symbol, long now) {}

  /** The symbols from {@code start} up to {@code end} came together. */
  default void receivedAll(short[] symbols, int start, int end, long now) {
    for (int i = start; i < end; i++) {
      received(symbols[i], now);
    }
  }

  default void sent(int symbol, long now) {}

  /** A symbol reached the printer from our own side, as in LOCAL or half duplex. */
  default void copied(int symbol, long now) {}

  default void operated(Operation operation, long now) {}

  default void reconfigured(Device device, long now) {}

  /** A glyph was struck at a column, counted from 0. A space comes as ' '. */
  default void struck(int column, char glyph) {}

  /** The first {@code count} glyphs were struck side by side, from a column on. */
  default void struckAll(int column, char[] glyphs, int count) {
    for (int i = 0; i < count; i++) {
      struck(column + i, glyphs[i]);
    }
  }

  /** The paper moved up by half lines, or down when negative. */
  default void fed(int halfLines) {}

  default void moved(Motion motion) {}

  /** A job has ended. What the user should know of that follows as a notice. */
  default void ended(JobResult result) {}

  default void notice(Notice notice) {}

  /**
   * A notice whose advice has not been put into words yet. By default, the advice is worded as
   * command-line options.
   */
  default void advise(Notice.Kind kind, Message message) {
    notice(new Notice(kind, message.toString()));
  }
}
