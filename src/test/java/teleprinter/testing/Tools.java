package teleprinter.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import teleprinter.system.Os;

/** Outside programs. Under ./check a missing one fails the test; elsewhere it skips it. */
public final class Tools {
  private Tools() {}

  public static void need(boolean present, String what) {
    if (Boolean.getBoolean("strict")) {
      assertThat(present).as(what + " is needed").isTrue();
    }
    Assumptions.assumeTrue(present, what + " is missing; ./check provides it");
  }

  public static String path(String tool) {
    Assumptions.assumeTrue(Os.CURRENT != Os.WINDOWS, tool + " needs Unix");
    Optional<Path> found =
        Stream.of((System.getenv("PATH") + ":/usr/games:/usr/sbin").split(":"))
            .map(folder -> Path.of(folder).resolve(tool))
            .filter(Files::isExecutable)
            .findFirst();
    need(found.isPresent(), tool);
    return found.orElseThrow().toString();
  }

  /** One of SIMH's simulators, which ./check cannot provide on every system. */
  public static String simh(String simulator) {
    Assumptions.assumeFalse(Boolean.getBoolean("no-simh"), "this system has no SIMH");
    return path(simulator);
  }

  /** Runs a tool that must succeed, and returns its standard output. */
  public static String output(byte[] input, String... command) {
    try (Child child = Child.tool(command)) {
      child.type(input).endInput();
      assertThat(child.exitCode()).as(child::toString).isZero();
      return child.out();
    }
  }

  public static String output(String... command) {
    return output(new byte[0], command);
  }

  /** A port on this computer that was free a moment ago. */
  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
