package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.testing.Child;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Saboteur;
import teleprinter.testing.Samples;
import teleprinter.testing.Server;

/** Each kind of thread of a headless run throws in turn. */
class BackgroundFailuresIT extends ProductTest {
  private Saboteur saboteur;

  private Child sabotaged(String words) throws Exception {
    saboteur = owned(new Saboteur());
    ProcessBuilder builder = Child.productIn(folder, words);
    builder.environment().put("TELEPRINTER_JAVA_OPTIONS", saboteur.javaOption());
    builder.environment().put("XDG_STATE_HOME", folder.resolve("state").toString());
    Child product = owned(new Child(builder));
    saboteur.attach();
    return product;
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
  void theRunFailsWithItsFilesCompleteAndItsTapeRescued(String thread) throws Exception {
    Server host = owned(new Server());
    Child product =
        sabotaged("connect " + host.url("socket") + " --headless --speed max --paper p.txt");
    host.accept().getOutputStream().write(Samples.latin("\022AB"));
    product.awaitOut("AB");
    saboteur.strike(thread);
    if (thread.equals("keys")) {
      // A thread that is blocked in a read throws only when that returns.
      product.type("\0");
    }
    assertFails(product);
    assertThat(text("p.txt")).isEqualTo("AB\n");
    assertThat(Path.of(product.err().replaceAll("(?s).* It is in (\\S+)\\.\n.*", "$1")))
        .hasContent("AB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"command-input", "command-output"})
  void soDoesAScriptWhoseCommandLosesAThread(String thread) throws Exception {
    Server host = owned(new Server());
    write("s.script", "run \"echo READY; cat\"\n");
    Child product =
        sabotaged(
            "connect "
                + host.url("socket")
                + " --device ascii-1986 --frame 8N1 --headless --script s.script");
    assertThat(host.accept().getInputStream().readNBytes(5)).asString().isEqualTo("READY");
    saboteur.strike(thread);
    assertFails(product);
  }
}
