package teleprinter.cli;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.Json;
import teleprinter.cli.options.JsonOption;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.device.saved.SavedProfiles;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.station.Overrides;

@Command(
    name = "devices",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "List the built-in and saved devices, or show every setting of one device.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter devices",
      "  teleprinter devices model33 --commented > mine.toml",
      "  teleprinter devices mine.toml --json"
    })
final class DevicesCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME|FILE",
      description = "The device to show, as a complete profile.")
  @Nullable String name;

  @Option(
      names = "--commented",
      description = "Show a built-in device's own file, with its comments.")
  boolean commented;

  @Mixin JsonOption json = new JsonOption();

  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    String chosen = name != null ? name : profile.name;
    UnusedOptions.refuse(
        name != null && profile.name != null && !name.equals(profile.name),
        "--device",
        name + " is the device to show");
    if (commented) {
      UnusedOptions.refuse(json.wanted, "--json", "--commented shows the file as it is");
      UnusedOptions.refuse(
          !profile.overrides().equals(Overrides.NONE),
          "--set, --baud or --frame",
          "--commented shows the file as it is");
      if (chosen == null || !Profiles.BUILT_IN.contains(chosen)) {
        throw new BadInput(
            "--commented needs a built-in device: " + String.join(", ", Profiles.BUILT_IN) + ".");
      }
      System.out.print(Profiles.source(chosen));
    } else if (chosen == null) {
      Stream<Device> saved = SavedProfiles.names().stream().flatMap(DevicesCommand::ifSound);
      list(
          Stream.concat(Profiles.BUILT_IN.stream().map(Profiles::load), saved)
              .map(profile::override)
              .toList());
    } else {
      Device device = profile.override(DeviceOptions.load(chosen));
      if (json.wanted) {
        Streams.json(toJson(device));
      } else {
        Stream.concat(Stream.of("# " + device.name()), device.toToml().stream())
            .forEach(Streams::result);
      }
    }
    return 0;
  }

  private static Stream<Device> ifSound(String saved) {
    try {
      return Stream.of(Profiles.load(saved));
    } catch (BadInput e) {
      Streams.warn(String.valueOf(e.getMessage()));
      return Stream.empty();
    }
  }

  private void list(List<Device> devices) {
    if (json.wanted) {
      Streams.json(Json.array(devices, DevicesCommand::toJson));
    } else {
      Streams.table(
          devices.stream()
              .map(
                  device ->
                      List.of(
                          device.name(),
                          device.get(Keys.TITLE),
                          device.line().toString(),
                          device.get(Keys.COLUMNS) + " columns"))
              .toList());
    }
  }

  private static JsonObject toJson(Device device) {
    JsonObject json = new JsonObject();
    json.addProperty("name", device.name());
    for (Key<?> key : Keys.all()) {
      Object value = device.get(key);
      if (value instanceof Boolean flag) {
        json.addProperty(key.name(), flag);
      } else if (value instanceof Number) {
        json.addProperty(key.name(), new BigDecimal(device.spelling(key)));
      } else {
        json.addProperty(key.name(), Key.spell(value));
      }
    }
    return json;
  }
}
