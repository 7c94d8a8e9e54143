package teleprinter.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teleprinter.device.Device;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.line.LineAddress;
import teleprinter.machine.Speed;
import teleprinter.station.Overrides;
import teleprinter.station.Setup;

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

  Setup setupOn(LineAddress address, String usual, Speed speed, boolean reconnects) {
    return new Setup(address, profile(usual), overrides(), "--", speed, reconnects);
  }

  Device profile(String usual) {
    return Profiles.load(requireNonNullElse(name, usual));
  }

  Device override(Device profile) {
    return overrides().applyTo(profile, "--");
  }

  Overrides overrides() {
    return new Overrides(settings, given("--baud", baud), given("--frame", frame));
  }

  /** The value of an option, or "" if it was left out. */
  static String given(String option, @Nullable String value) {
    if (value != null && value.isEmpty()) {
      throw new BadInput(option + " has an empty value. Give one, or leave the option out.");
    }
    return requireNonNullElse(value, "");
  }
}
