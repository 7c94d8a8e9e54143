package teleprinter.session;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.Demo;
import teleprinter.device.Device;
import teleprinter.machine.Driver;
import teleprinter.machine.Pacing;
import teleprinter.paper.Paper;
import teleprinter.station.NoLine;
import teleprinter.station.Setup;
import teleprinter.station.Station;

/**
 * A station that has not started, with what the window needs to know of it.
 *
 * @param setup null unless it is on a line
 * @param files those that the station is writing
 */
public record Session(
    Station station,
    @Nullable Setup setup,
    @Nullable Demo demo,
    boolean replay,
    Pacing pacing,
    List<Path> files) {
  public static Session onLine(Station station, Setup setup, Pacing pacing, List<Path> files) {
    return new Session(station, setup, null, false, pacing, files);
  }

  public static Session ofDemo(Demo demo, List<Path> files) {
    return new Session(demo.station(), null, demo, false, Pacing.NONE, files);
  }

  public static Session ofReplay(Station station, List<Path> files) {
    return new Session(station, null, null, true, Pacing.NONE, files);
  }

  public static Session offline(Device device, Paper paper) {
    return new Session(NoLine.station(device, paper), null, null, false, Pacing.NONE, List.of());
  }

  public boolean driving() {
    return station.equipment() instanceof Driver;
  }

  /** Whether the switch, the reader and the punch are the user's to work. */
  public boolean hasControls() {
    return !driving() && !replay;
  }
}
