package teleprinter.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.line.LineAddress;
import teleprinter.station.Lines;

/** The options that choose and change a profile. */
final class DeviceOptions {
  @Option(
      names = "--device",
      paramLabel = "NAME|FILE",
      description =
          "A profile; `teleprinter devices` lists them. Default model33, and for drive"
              + " model33-stock.")
  @Nullable String name;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key of the profile. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--baud", paramLabel = "N", description = "The baud rate.")
  @Nullable String baud;

  @Option(
      names = "--frame",
      paramLabel = "7E2",
      description = "Data bits, parity (N, E, O, M, S) and stop bits.")
  @Nullable String frame;

  Device device() {
    return override(profile(Profiles.DEFAULT));
  }

  Device deviceOn(LineAddress address, String usual) {
    return override(Lines.withUsualFrame(profile(usual), address));
  }

  Device profile(String usual) {
    return Profiles.load(requireNonNullElse(name, usual));
  }

  Device override(Device profile) {
    Device device = profile;
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new BadInput(
            "--set "
                + setting
                + " has no value. Write --set KEY=VALUE; `teleprinter devices model33` shows the"
                + " keys.");
      }
      device = device.with(parts[0].strip(), parts[1], "--set");
    }
    if (baud != null) {
      device = device.with(Keys.BAUD.name(), baud, "--baud");
    }
    if (frame != null) {
      device = device.with(Keys.FRAME.name(), frame, "--frame");
    }
    return device.checked("--set");
  }
}
