package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.system.Os;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Server;

/** The command runs in this process, so that no exit can close its lines for it. */
class FailedStartTest extends ProductTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatCannotBeMadeOnceTheLinesAreOpenClosesThem(boolean bridged) throws IOException {
    Assumptions.assumeTrue(Os.CURRENT != Os.WINDOWS, "links need a privilege there");
    Server far = owned(new Server());
    // A link passes the checks that come before the opening, wherever it leads.
    Path paper = Files.createSymbolicLink(folder.resolve("paper"), folder.resolve("no/folder"));
    String lines = bridged ? "drive URL --bridge URL" : "connect URL";
    String words = lines.replace("URL", far.url("socket")) + " --headless --paper " + paper;

    assertThat(Main.run(words.split(" "))).isEqualTo(2);
    for (int line = 0; line < (bridged ? 2 : 1); line++) {
      Socket socket = far.accept();
      socket.setSoTimeout(10_000);
      assertThat(socket.getInputStream().read()).isEqualTo(-1);
    }
  }
}
