package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.paper.Paper;
import teleprinter.system.Terminfo;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** Every terminal of terminfo, as ncurses drives it. {@code -Dterminals=all} leaves none out. */
class TerminfoSweepTest {
  /** Each of these has shown a kind of fault. */
  private static final List<String> KNOWN =
      List.of(
          "wy60",
          "minitel1b",
          "hp2622",
          "hz1500",
          "dg200",
          "vt220-8bit",
          "wy50",
          "tvi950",
          "ti703",
          "la120",
          "xterm-256color");

  /** As raw bytes, these are NUL, HT, LF, CR, DC1, DC3 and ESC. */
  private static final int[][] PARAMETERS = {{0, 1}, {9, 9}, {10, 13}, {17, 19}, {19, 27}};

  private static final Pattern STRING = Pattern.compile("(?m)^\t([^k#=,][^#=,]*)=(.*),$");

  static Stream<String> terminals() {
    Tools.need(Terminfo.of("wy50").isPresent(), "ncurses-term");
    List<String> all =
        new ArrayList<>(
            Tools.output("toe", "-a")
                .lines()
                .map(line -> line.split("\\s", 2)[0])
                .distinct()
                .sorted()
                .toList());
    Collections.shuffle(all, new Random(1));
    int sample = "all".equals(System.getProperty("terminals")) ? all.size() : 30;
    return Stream.concat(KNOWN.stream(), all.stream().limit(sample)).distinct();
  }

  /** What ncurses sends for every output capability, each with several parameters. */
  private static byte[] everyCapability(String name, Device device) throws IOException {
    int[] corner = {device.get(Keys.ROWS) - 1, device.get(Keys.COLUMNS) - 1};
    StringBuilder requests = new StringBuilder();
    for (Matcher found = STRING.matcher(Tools.output("infocmp", "-1", "-x", name));
        found.find(); ) {
      int count =
          Pattern.compile("%p(\\d)")
              .matcher(found.group(2))
              .results()
              .mapToInt(number -> Integer.parseInt(number.group(1)))
              .max()
              .orElse(0);
      for (int[] pair :
          Stream.concat(Stream.of(corner), Stream.of(PARAMETERS))
              .limit(count == 0 ? 1 : 9)
              .toList()) {
        requests.append(found.group(1));
        // The parameters of sgr are flags.
        int limit = found.group(1).startsWith("sgr") ? 2 : 256;
        IntStream.range(0, count).forEach(i -> requests.append(' ').append(pair[i % 2] % limit));
        requests.append('\n');
      }
    }
    Process tput =
        new ProcessBuilder(Tools.path("tput"), "-T", name, "-S")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (OutputStream in = tput.getOutputStream()) {
      in.write(requests.toString().getBytes(ISO_8859_1));
    } catch (IOException refusedAtOnce) {
      // tput refuses an entry that describes no particular terminal.
      return new byte[0];
    }
    return tput.getInputStream().readAllBytes();
  }

  private static byte[] through(Device device, Keys.Host host, byte[] output) {
    Rig<Driver> rig = new Rig<>();
    rig.it =
        new Driver(device.with(Keys.HOST, host), Speed.REAL, Medium.VIRTUAL, new Paper(), rig, rig);
    Inlet fromHost =
        rig.it.bridgeTo(Outlet.NOWHERE, Samples.device("model33 frame=8N1"), Medium.STREAM);
    for (byte bits : output) {
      fromHost.receive(bits & 0xFF, 0);
    }
    return rig.settle().bytes();
  }

  @ParameterizedTest
  @MethodSource("terminals")
  void itHasAProfileAndGetsItsCapabilitiesUnchanged(String name) throws IOException {
    Device device =
        Profiles.load(name).checked(name).with(Keys.FRAME, new Frame(8, Parity.NONE, 1));
    if (!device.get(Keys.SCREEN)) {
      // Paper is laid out by Teleprinter, which adds fill and leaves escape sequences out.
      assertThat(
              Samples.codes(through(device, Keys.Host.UNIX, Samples.latin("Ab\r\n\007")))
                  .replace("\0", ""))
          .isEqualToIgnoringCase("Ab\r\n\007");
      return;
    }
    byte[] output = everyCapability(name, device);
    if (KNOWN.contains(name)) {
      assertThat(output).hasSizeGreaterThan(30);
    }
    for (Keys.Host host : Keys.Host.values()) {
      byte[] sent = through(device, host, output);
      int at = Arrays.mismatch(sent, output);
      assertThat(at)
          .as(() -> name + " " + host + ": " + around(output, at) + " became " + around(sent, at))
          .isEqualTo(-1);
    }
  }

  private static String around(byte[] bytes, int at) {
    return HexFormat.ofDelimiter(" ")
        .formatHex(bytes, Math.max(0, at - 6), Math.min(bytes.length, at + 8));
  }
}
