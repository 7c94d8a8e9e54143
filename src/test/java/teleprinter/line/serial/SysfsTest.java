package teleprinter.line.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;

@DisabledOnOs(OS.WINDOWS)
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
    assertThat(refusal(Chip.FTDI, 110)).contains("run at 275", "--force-baud", "CH340");
    assertThat(refusal(Chip.CP210X, 110)).contains("run at 300");
    assertThat(Stream.of(Chip.CH340, Chip.PL2303, Chip.UART, Chip.CDC_ACM))
        .allMatch(chip -> refusal(chip, 110).isEmpty());
    assertThat(refusal(Chip.FTDI, 300)).isEmpty();
  }

  private static String refusal(Chip chip, int baud) {
    return new PortInfo("p", chip, chip.lowestRate(), "", "", "", "", "", "", true)
        .obstacle(baud)
        .orElse("");
  }

  @ParameterizedTest
  @CsvSource({"500000000,477", "1000000000,954", "48000000,46", "1843200,2"})
  void aUartsLowestRateFollowsFromItsClock(long clock, int lowest) throws IOException {
    port("ttyS9", "soc", "bcm2835-aux-uart", "class/tty/ttyS9/uartclk=" + clock);
    PortInfo port = new Sysfs(root).ports().get(0);
    assertThat(port.lowestRate()).isEqualTo(lowest);
    assertThat(port.obstacle(110).filter(cure -> cure.contains("disable-bt")).isPresent())
        .isEqualTo(lowest > 110);
    assertThat(port.nearestRate(45.45)).isEqualTo(Math.max(45, lowest));
  }

  @Test
  void anAdapterThatWouldBeRefusedIsNotAdvised() {
    PortInfo ftdi = new PortInfo("p", Chip.FTDI, 184, "", "", "", "", "", "", true);
    Frame five = new Frame(5, Parity.NONE, 2);
    assertThat(ftdi.frameRefusal("p", new LineSettings(50, five)).orElseThrow())
        .contains("CH340")
        .doesNotContain("PL2303");
    assertThat(ftdi.frameRefusal("p", new LineSettings(75, five)).orElseThrow()).contains("PL2303");
    assertThat(refusal(Chip.PL2303, 50))
        .contains("whether the chip follows")
        .doesNotContain("run at 75");
  }

  @ParameterizedTest
  @CsvSource({"00,300", "01,2400"})
  void theSecondPortOfACp2105HasFewerRates(String usbInterface, int lowest) throws IOException {
    port(
        "ttyUSB0",
        "1-1/1.x/ttyUSB0",
        "cp210x",
        "devices/1-1/idVendor=10c4",
        "devices/1-1/idProduct=ea70",
        "devices/1-1/1.x/bInterfaceNumber=" + usbInterface);
    assertThat(new Sysfs(root).ports().get(0).lowestRate()).isEqualTo(lowest);
  }
}
