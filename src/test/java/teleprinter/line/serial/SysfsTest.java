package teleprinter.line.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SysfsTest {
  @TempDir Path root;

  private void port(String name, String device, String driver, String... attributes)
      throws IOException {
    Path entry = Files.createDirectories(root.resolve("sys/class/tty/" + name));
    Path folder = Files.createDirectories(root.resolve("sys/devices/" + device));
    Files.createSymbolicLink(entry.resolve("device"), folder);
    Files.createSymbolicLink(
        folder.resolve("driver"), Files.createDirectories(root.resolve("sys/bus/" + driver)));
    Files.createFile(Files.createDirectories(root.resolve("dev")).resolve(name));
    for (String attribute : attributes) {
      Files.writeString(
          root.resolve("sys/" + attribute.split("=")[0]), attribute.split("=")[1] + "\n");
    }
  }

  @Test
  void portsAreDescribedAndPhantomsLeftOut() throws IOException {
    port(
        "ttyUSB0",
        "1-1/1-1:1.0/ttyUSB0",
        "cp210x",
        "devices/1-1/idVendor=10c4",
        "devices/1-1/idProduct=ea60",
        "devices/1-1/serial=0001");
    port("ttyS1", "pnp0", "serial", "class/tty/ttyS1/type=4");
    port("ttyS2", "platform", "serial8250", "class/tty/ttyS2/type=0");
    Files.createDirectories(root.resolve("sys/class/tty/tty1"));
    Path stable =
        Files.createSymbolicLink(
            Files.createDirectories(root.resolve("dev/serial/by-id")).resolve("usb-CP2102"),
            Path.of("../../ttyUSB0"));
    assertThat(
            new Sysfs(root)
                .ports().stream()
                    .map(
                        port ->
                            List.of(
                                    port.chip(),
                                    port.usbId(),
                                    port.serialNumber(),
                                    port.stableName())
                                .toString()))
        .containsExactly("[UART, , , ]", "[CP210x, 10c4:ea60, 0001, " + stable + "]");
  }

  @Test
  void aRateThatTheChipLacksIsRefusedWithWhatWouldHappen() {
    assertThat(Chip.FTDI.refusal("p", 110).orElseThrow())
        .contains("run at 275", "--force-baud", "CH340");
    assertThat(Chip.CP210X.refusal("p", 110).orElseThrow()).contains("run at 300");
    assertThat(Stream.of(Chip.CH340, Chip.PL2303, Chip.UART, Chip.CDC_ACM))
        .allMatch(chip -> chip.refusal("p", 110).isEmpty());
    assertThat(Chip.FTDI.refusal("p", 300)).isEmpty();
  }
}
