package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.testing.Child;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Saboteur;
import teleprinter.testing.Samples;
import teleprinter.testing.Server;

/** Each kind of thread of a headless run throws in turn. */
class BackgroundFailuresIT extends ProductTest {
  private Child sabotaged(String thread, String words) {
    ProcessBuilder builder = Child.productIn(folder, "");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Child.APP.resolve("lib/teleprinter.jar")
                    + ":"
                    + Path.of("target/test-classes").toAbsolutePath(),
                Saboteur.class.getName(),
                thread));
    command.addAll(List.of(words.split(" ")));
    builder
        .command(command)
        .environment()
        .put("XDG_STATE_HOME", folder.resolve("state").toString());
    return owned(new Child(builder));
  }

  private void assertFails(Child product) {
    assertThat(product.exitCode()).as(product::toString).isOne();
    assertThat(product.err())
        .containsOnlyOnce("a fault in the program itself")
        .doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"station", "line-reader", "line-writer", "line-supervisor", "screen", "keys"})
  void theRunFailsWithItsFilesCompleteAndItsTapeRescued(String thread) throws IOException {
    Server host = owned(new Server());
    Child product =
        sabotaged(
            thread, "connect " + host.url("socket") + " --headless --speed max --paper p.txt");
    host.accept().getOutputStream().write(Samples.latin("\022AB"));
    product.awaitOut("AB");
    write("now", "");
    if (thread.equals("keys")) {
      product.awaitErr("struck").type("\0");
    }
    assertFails(product);
    assertThat(text("p.txt")).isEqualTo("AB\n");
    assertThat(Path.of(product.err().replaceAll("(?s).* It is in (\\S+)\\.\n.*", "$1")))
        .hasContent("AB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"command-input", "command-output"})
  void soDoesAScriptWhoseCommandLosesAThread(String thread) throws IOException {
    Server host = owned(new Server());
    write("s.script", "run \"echo READY; cat\"\n");
    Child product =
        sabotaged(
            thread,
            "connect "
                + host.url("socket")
                + " --device ascii-1986 --frame 8N1 --headless --script s.script");
    assertThat(host.accept().getInputStream().readNBytes(5)).asString().isEqualTo("READY");
    write("now", "");
    assertFails(product);
  }
}
