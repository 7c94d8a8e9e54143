package teleprinter.demo;

import java.util.List;
import teleprinter.device.Device;

/** The last characters that the machine received, oldest first, and what each of them did. */
public record ArrivalsView(Topic topic, Device device, List<Arrival> arrivals) implements DemoView {
  /**
   * One character. Columns are counted from 0.
   *
   * @param figures a five-level machine was in figures when it arrived
   * @param struckAt the column in which it printed, or -1
   */
  public record Arrival(
      int sent,
      int received,
      boolean figures,
      int fromColumn,
      int toColumn,
      int struckAt,
      boolean fed) {}
}
