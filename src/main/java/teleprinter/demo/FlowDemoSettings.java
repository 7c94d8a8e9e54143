package teleprinter.demo;

import teleprinter.device.Device;
import teleprinter.device.Keys;

/**
 * What can be changed while the XON/XOFF demonstration runs. Speeds are in characters a second.
 *
 * @param reactionMillis how long a character takes to cross the line and come back
 */
public record FlowDemoSettings(
    boolean flowControl, int senderSpeed, int printerSpeed, int buffer, int reactionMillis) {
  /** The characters a second that the demonstration's line can carry. */
  public static final int FASTEST = 120;

  static final FlowDemoSettings USUAL = new FlowDemoSettings(true, 30, 10, 48, 600);

  public int highWater() {
    return Math.max(1, buffer * 2 / 3);
  }

  public int lowWater() {
    return buffer / 4;
  }

  public FlowDemoSettings withFlowControl(boolean on) {
    return new FlowDemoSettings(on, senderSpeed, printerSpeed, buffer, reactionMillis);
  }

  Device applyTo(Device device) {
    return device
        .with(Keys.FLOW, flowControl ? Keys.Flow.XON_XOFF : Keys.Flow.NONE)
        .with(Keys.SPEED, (double) printerSpeed)
        .with(Keys.BUFFER, buffer)
        .with(Keys.HIGH_WATER, highWater())
        .with(Keys.LOW_WATER, lowWater());
  }
}
