package teleprinter.guest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.Samples;
import teleprinter.testing.Sink;
import teleprinter.testing.Tools;

/**
 * Linux under QEMU, with a 16550A as ttyS1 and an FT232 as ttyUSB0, whose far ends are the test;
 * and two USB sockets for models of other chips.
 */
final class Guest implements AutoCloseable {
  /** One of QEMU's sockets. */
  static final class Wire {
    private final SocketChannel channel;
    final Sink heard;

    Wire(Path socket) throws IOException {
      Eventually.holds(() -> assertThat(socket).exists());
      channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
      // Java 17's own stream for a channel would block writing while it reads.
      heard =
          new Sink(
              new InputStream() {
                @Override
                public int read() {
                  throw new UnsupportedOperationException();
                }

                @Override
                public int read(byte[] bytes, int start, int count) throws IOException {
                  return channel.read(ByteBuffer.wrap(bytes, start, count));
                }
              });
    }

    void write(String bytes) throws IOException {
      channel.write(ByteBuffer.wrap(Samples.latin(bytes)));
    }
  }

  private final Path folder;
  private final Child qemu;
  private final Wire shell;
  final Wire uart;
  final Wire ftdi;
  final Wire monitor;
  final List<UsbSocket> sockets;

  Guest(Path folder) throws IOException {
    this.folder = folder;
    String image = System.getenv("TELEPRINTER_TEST_GUEST");
    Tools.need(image != null, "the guest that src/test/guest/prepare.sh makes");
    Path java = Path.of(System.getProperty("java.home"));
    Path javaSettings =
        java.resolve("conf/security/java.security").toRealPath().getParent().getParent();
    Map<String, Path> shares =
        Map.of("usr", Path.of("/usr"), "app", Child.APP, "java", java, "settings", javaSettings);
    // Other tests must not starve its one slow processor. If nice is refused, it runs QEMU anyway.
    qemu =
        Child.shell(
            folder,
            "exec nice -n -10 "
                + Tools.path("qemu-system-x86_64")
                + " -accel tcg -m 768 -nodefaults -display none -nic none -no-reboot -kernel '"
                + image
                + "/vmlinuz' -initrd '"
                + image
                + "/initrd.cpio' -append 'console=ttyS0 quiet panic=-1 mitigations=off'"
                + shares.entrySet().stream()
                    .map(
                        share ->
                            " -virtfs 'local,path="
                                + share.getValue()
                                + ",mount_tag="
                                + share.getKey()
                                + ",security_model=none,readonly=on,multidevs=remap'")
                    .collect(Collectors.joining())
                + Stream.of("uart", "ftdi", "shell", "monitor", "usb0", "usb1")
                    .map(
                        name ->
                            " -chardev socket,id=" + name + ",path=" + name + ",server=on,wait=off")
                    .collect(Collectors.joining())
                + " -serial file:console.log -serial chardev:uart -serial null -device"
                + " qemu-xhci,p2=8 -device usb-redir,chardev=usb0 -device usb-redir,chardev=usb1"
                + " -device "
                + adapter("ftdi0", "TTY33", "ftdi")
                + " -chardev null,id=nowhere -device virtio-serial-pci -device"
                + " virtserialport,chardev=shell -mon monitor -trace serial_update_parameters"
                + " -trace serial_write -trace 'usb_serial_*' -D trace.log");
    shell = new Wire(folder.resolve("shell"));
    uart = new Wire(folder.resolve("uart"));
    ftdi = new Wire(folder.resolve("ftdi"));
    monitor = new Wire(folder.resolve("monitor"));
    sockets = List.of(new UsbSocket(folder.resolve("usb0")), new UsbSocket(folder.resolve("usb1")));
    Eventually.holds(() -> assertThat(shell.heard.text()).as(qemu::toString).contains("ready"));
    // Each is where the host has it, since the class-data archive holds the paths. Under emulation,
    // compiling costs Java more than it gains.
    run(
        "for share in java:"
            + java
            + " settings:"
            + javaSettings
            + " app:"
            + Child.APP
            + "; do mkdir -p ${share#*:}; mount -t 9p -o trans=virtio,ro,msize=512000,cache=loose"
            + " ${share%%:*} ${share#*:}; done; cd /tmp; export JAVA_HOME="
            + java
            + " TELEPRINTER_JAVA_OPTIONS='-Xint -Xshare:auto -XX:SharedArchiveFile="
            + Child.APP
            + "/cache/classes.jsa'; T="
            + Child.LAUNCHER);
  }

  static String adapter(String id, String serial, String wire) {
    return "usb-serial,id=" + id + ",chardev=" + wire + ",serial=" + serial + ",always-plugged=on";
  }

  /** Runs a line of shell in the guest, and returns what it wrote. */
  String run(String command) throws IOException {
    int before = shell.heard.text().length();
    shell.write("{ " + command + "; } >/tmp/said 2>&1 </dev/null; cat /tmp/said; echo @over\n");
    Eventually.holds(() -> assertThat(shell.heard.text().substring(before)).endsWith("@over\n"));
    return shell.heard.text().substring(before).replace("@over\n", "");
  }

  void awaitOutput(String command, String text) {
    // Asked without a pause, its one slow processor would have little time left for the product.
    Eventually.holds(() -> assertThat(run("sleep 0.3; " + command)).contains(text));
  }

  /** Starts the product, with keys from the FIFO "keys", and waits until it has its line. */
  void start(String words) throws IOException {
    run(
        "rm -f keys err; mkfifo keys; $T "
            + words
            + " --headless --force --paper paper <>keys >out 2>err & pid=$!");
    awaitOutput("cat err", "connected");
  }

  void awaitExit(int code) throws IOException {
    assertThat(run("wait $pid; echo $?; cat err")).startsWith(code + "\n");
  }

  void quit(int code) throws IOException {
    run("kill $pid");
    awaitExit(code);
  }

  /** Returns the name that the chip's driver gives it. */
  String plug(int socket, UsbChip chip) throws IOException {
    List<String> before = usbPorts();
    sockets.get(socket).plug(chip);
    Eventually.holds(() -> assertThat(usbPorts()).hasSize(before.size() + 1));
    return usbPorts().stream().filter(name -> !before.contains(name)).findFirst().orElseThrow();
  }

  /** Leaves only the FT232. */
  void unplugAll() {
    sockets.forEach(UsbSocket::unplug);
    Eventually.holds(() -> assertThat(usbPorts()).hasSize(1));
  }

  private List<String> usbPorts() throws IOException {
    return run("ls /dev/tty[UA]* 2>/dev/null").lines().toList();
  }

  /** The lines of QEMU's trace for one event. */
  List<String> trace(String event) throws IOException {
    return Files.readAllLines(folder.resolve("trace.log"), ISO_8859_1).stream()
        .filter(line -> line.contains(event + " "))
        .toList();
  }

  @Override
  public void close() {
    qemu.close();
    Tools.output("rm", "-r", folder.toString());
  }
}
