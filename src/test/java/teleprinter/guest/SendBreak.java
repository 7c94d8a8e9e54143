package teleprinter.guest;

import java.util.stream.IntStream;
import teleprinter.device.Profiles;
import teleprinter.frame.Symbol;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.station.IdleExit;
import teleprinter.station.Lines;
import teleprinter.station.Overrides;
import teleprinter.station.Setup;
import teleprinter.station.Station;

/**
 * Run in the guest: a machine on a port whose operator presses A, BREAK and B. Headless, there is
 * no BREAK key.
 */
public final class SendBreak {
  private SendBreak() {}

  public static void main(String[] arguments) {
    Station<?> station =
        new Setup(
                Lines.address(arguments[0], false),
                Setup.FarEnd.HOST,
                Profiles.load("model33"),
                Overrides.NONE,
                "",
                Speed.REAL,
                false)
            .connect(new Paper());
    IntStream.of('A', Symbol.BREAK, 'B').forEach(station.equipment()::press);
    station.watch(new IdleExit(station, 0, () -> false));
    station.start();
    station.finished().join();
  }
}
