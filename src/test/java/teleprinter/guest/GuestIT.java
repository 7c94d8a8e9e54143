package teleprinter.guest;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import teleprinter.testing.Eventually;
import teleprinter.testing.Locks;
import teleprinter.testing.Samples;

/**
 * The built product on the real 8250 and ftdi_sio drivers. QEMU does not pace bytes, so no timing
 * is judged. It is slow, and has no pseudo-terminal whose number another test could be given, so it
 * runs beside the others.
 */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.GUEST_OR_WAITING)
@ExtendWith(BootedOnce.class)
class GuestIT {

  private static Guest guest;

  @BeforeAll
  static void watchOpenings(Guest booted) throws IOException {
    guest = booted;
    guest.run("inotifywait -m -e open --format %f -o opened /dev 2>watching & true");
    guest.awaitOutput("cat watching", "established");
  }

  @BeforeEach
  void forgetOpenings() throws IOException {
    guest.run(": >opened");
  }

  private static Stream<String> portsOpened() throws IOException {
    return guest
        .run("cat opened")
        .replace("\0", "")
        .lines()
        .filter(name -> name.matches("tty(S|USB).*"))
        .distinct();
  }

  private static void connect(String words) throws IOException {
    guest.start("connect " + words);
  }

  @Test
  void portsListsThemAndOpensNone() throws IOException {
    List<String> ports =
        JsonParser.parseString(guest.run("$T ports --json")).getAsJsonArray().asList().stream()
            .map(JsonElement::toString)
            .toList();
    assertThat(ports).hasSize(4);
    assertThat(ports.get(0))
        .contains("ttyUSB", "FTDI", "0403:6001", "TTY33", "\"can_do_baud\":false");
    assertThat(ports.get(2)).contains("ttyS1", "UART", "\"can_do_baud\":true");
    assertThat(portsOpened()).isEmpty();
  }

  @Test
  void theUartIsProgrammedAndABreakComesInBetweenItsNeighbours() throws IOException {
    int before = guest.uart.heard.bytes().length;
    connect("/dev/ttyS1 --record recording");
    assertThat(guest.trace("serial_update_parameters"))
        .last()
        .asString()
        .contains("baudrate=110 parity='N' data=8 stop=2");
    guest.run("printf 'ac\\n' >keys");
    assertThat(guest.uart.heard.await(before + 3)).endsWith(Samples.hex("41 C3 8D"));
    guest.uart.write("A\u00FF");
    guest.awaitOutput("cat recording", " FF");
    guest.monitor.write("chardev-send-break uart\n");
    guest.awaitOutput("cat err", "BREAK");
    guest.uart.write("\0B");
    guest.awaitOutput("cat paper", "AB");
    guest.quit(0);
    assertThat(guest.run("grep ' rx ' recording | cut -d ' ' -f 3- | xargs"))
        .isEqualTo("41 FF break 00 42\n");
    assertThat(portsOpened()).containsExactly("ttyS1");
  }

  @Test
  void theUartCanDoTheParityItself() throws IOException {
    connect("/dev/ttyS1 --baud 300 --frame 7O1 --set parity-by=uart");
    assertThat(guest.trace("serial_update_parameters"))
        .last()
        .asString()
        .contains("baudrate=300 parity='O' data=7 stop=1");
    guest.quit(0);
  }

  @Test
  void theUartIsProgrammedToFiveBitsAndTheFtdiIsRefused() throws IOException {
    connect("/dev/ttyS1 --device model15");
    assertThat(guest.trace("serial_update_parameters"))
        .last()
        .asString()
        .contains("baudrate=45 parity='N' data=5 stop=2");
    guest.quit(0);
    assertThat(guest.run("$T loopback /dev/ttyUSB* --baud 300 --frame 5N1.5; echo $?"))
        .contains("no frames of five bits")
        .endsWith("\n3\n");
  }

  @Test
  void aBreakGoesOutBetweenItsNeighbours() throws IOException {

    int before = guest.trace("serial_write").size();
    assertThat(
            guest.run(
                "printf 'type \"A\"\\n"
                    + "break\\n"
                    + "type \"B\"\\n"
                    + "quit\\n"
                    + "' >steps; $T connect /dev/ttyS1 --headless --script steps; echo $?"))
        .endsWith("\n0\n");
    // Register 0 takes data, and bit 6 of register 3 holds the line open.
    assertThat(
            guest.trace("serial_write").stream()
                .skip(before)
                .map(line -> line.replaceAll(".*addr 0x(..) val 0x(..)", "$1=$2")))
        .containsSubsequence("00=41", "03=57", "03=17", "00=42");
  }

  @Test
  void theFtdiIsRefusedAt110AndWouldIndeedRunAt275() throws IOException {
    assertThat(guest.run("$T loopback /dev/ttyUSB*; echo $?"))
        .contains("run at 275", "--force-baud")
        .endsWith("\n3\n");
    assertThat(portsOpened()).isEmpty();
    connect("/dev/ttyUSB* --force-baud");
    assertThat(guest.trace("usb_serial_set_baud")).last().asString().endsWith("baud rate 275");
    guest.quit(0);
  }

  @Test
  void anAdapterIsFoundAgainByItsSerialNumberUnderANewName() throws IOException {
    connect("/dev/ttyUSB0 --baud 300");
    assertThat(guest.trace("usb_serial_set_baud")).last().asString().endsWith("baud rate 300");
    guest.ftdi.write("BEFORE ");
    guest.awaitOutput("cat paper", "BEFORE");
    guest.monitor.write("device_del ftdi0\n");
    guest.awaitOutput("cat err", "disconnected");
    guest.run("printf k >keys");
    guest.monitor.write("device_add " + Guest.adapter("stranger", "OTHER", "nowhere") + "\n");
    guest.awaitOutput("ls /dev/ttyUSB*", "/dev/ttyUSB0\n");
    guest.run(": >opened");
    guest.monitor.write("device_add " + Guest.adapter("ftdi1", "TTY33", "ftdi") + "\n");
    guest.awaitOutput("cat err", "connected to /dev/ttyUSB1");
    Eventually.holds(() -> assertThat(guest.ftdi.heard.bytes()).endsWith('K'));
    guest.ftdi.write("AFTER");
    guest.awaitOutput("cat paper", "BEFORE AFTER");
    guest.quit(0);
    assertThat(portsOpened()).containsExactly("ttyUSB1");
    guest.monitor.write("device_del stranger\n");
    guest.awaitOutput("ls /dev | grep -c ttyUSB", "1");
  }
}
