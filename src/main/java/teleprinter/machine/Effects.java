package teleprinter.machine;

import teleprinter.device.Device;

/** All that can be seen or heard of a machine. No call may block for long or call back. */
public interface Effects {
  Effects NONE = new Effects() {};

  default void received(int symbol, long now) {}

  default void sent(int symbol, long now) {}

  /** A symbol reached the printer from our own side, as in LOCAL or half duplex. */
  default void copied(int symbol, long now) {}

  default void operated(Operation operation, long now) {}

  default void reconfigured(Device device, long now) {}

  /** A glyph was struck at a column, counted from 0. A space comes as ' '. */
  default void struck(int column, char glyph) {}

  /** The paper moved up by half lines, or down when negative. */
  default void fed(int halfLines) {}

  default void moved(Motion motion) {}

  /** A job has ended. What the user should know of that follows as a notice. */
  default void ended(JobResult result) {}

  default void notice(Notice notice) {}
}
