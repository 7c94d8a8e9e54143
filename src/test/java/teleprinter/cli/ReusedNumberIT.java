package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import teleprinter.testing.Child;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;

/**
 * The number of a pseudo-terminal that has gone is given to the next that is made, so no other test
 * may make one meanwhile.
 */
@Isolated
class ReusedNumberIT extends ProductTest {

  @Test
  void aLinkThatWasLeftBehindIsNotFollowedToAStranger() throws IOException {
    Pty far = port();
    Path number = folder.resolve("port").toRealPath();
    Path left = Files.createSymbolicLink(folder.resolve("left"), number);
    Child product = start("connect left --headless --frame 8N1").connected();
    far.close();
    product.awaitLines("disconnected", 1).type("K");
    Pty stranger = null;
    // The system gives out the lowest number that is free.
    for (int i = 0; i < 20 && !Files.exists(number); i++) {
      stranger = owned(new Pty(folder.resolve("stranger" + i)));
    }
    product.awaitErr("somebody else's terminal");
    assertThat(stranger.heard().bytes()).isEmpty();
    Files.delete(left);
    Files.createSymbolicLink(left, number);
    assertThat(stranger.heard().await(1)).containsExactly('K');
  }

  @Test
  void aTerminalThatWasNamedByItsNumberIsLostForGood() throws IOException {
    Pty far = port();
    Child product =
        start("connect " + folder.resolve("port").toRealPath() + " --headless").connected();
    far.close();
    Pty stranger = port();
    product.exits(3).awaitErr("name it by a link");
    assertThat(stranger.heard().bytes()).isEmpty();
  }
}
