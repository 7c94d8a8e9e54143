package teleprinter.cli.diagnose;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.Json;
import teleprinter.cli.options.JsonOption;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.headless.Streams;
import teleprinter.line.serial.PortInfo;
import teleprinter.line.serial.Ports;

@Command(
    name = "ports",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "List the serial ports, and whether each can do the device's baud rate. On Linux, no port"
            + " is opened.",
    footerHeading = "%nExamples:%n",
    footer = {"  teleprinter ports", "  teleprinter ports --baud 300 --json"})
public final class PortsCommand implements Callable<Integer> {
  @Mixin JsonOption json = new JsonOption();

  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    LineSettings settings = profile.line();
    double baud = settings.rate();
    if (!settings.frame().isFiveLevel()) {
      profile.refuseFrame("only the baud rate and five bits are checked");
    }
    List<PortInfo> ports = Ports.list();
    if (json.wanted) {
      Streams.json(Json.array(ports, port -> toJson(port, baud)));
    } else if (ports.isEmpty()) {
      Streams.warn(Ports.noneFound());
    } else {
      list(ports, baud);
      ports.forEach(port -> port.frameRefusal(port.path(), settings).ifPresent(Streams::warn));
    }
    return 0;
  }

  private static void list(List<PortInfo> ports, double baud) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "PORT",
                    "CHIP",
                    "VID:PID",
                    "SERIAL",
                    "MAY OPEN",
                    Words.number(baud) + " BAUD",
                    "5 BITS",
                    "STABLE NAME")));
    for (PortInfo port : ports) {
      rows.add(
          Stream.of(
                  port.path(),
                  port.chip().toString(),
                  port.usbId(),
                  port.serialNumber(),
                  port.accessible() ? "yes" : "no",
                  port.canDo(baud).map(can -> can ? "yes" : "no").orElse("unknown"),
                  port.hasFiveBits().map(can -> can ? "yes" : "no").orElse("unknown"),
                  port.stableName())
              .map(cell -> cell.isEmpty() ? "-" : cell)
              .toList());
    }
    Streams.table(rows);
    System.out.flush();
    ports.forEach(port -> port.obstacle(baud).ifPresent(Streams::warn));
  }

  public static JsonObject toJson(PortInfo port, double baud) {
    JsonObject json = new JsonObject();
    json.addProperty("port", port.path());
    json.addProperty("chip", port.chip().toString());
    json.addProperty("product", orNull(port.product()));
    json.addProperty("vid_pid", orNull(port.usbId()));
    json.addProperty("serial_number", orNull(port.serialNumber()));
    json.addProperty("stable_name", orNull(port.stableName()));
    json.addProperty("may_open", port.accessible());
    json.addProperty("baud", Json.number(baud));
    json.addProperty("five_bits", port.hasFiveBits().orElse(null));
    json.addProperty("can_do_baud", port.canDo(baud).orElse(null));
    return json;
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
