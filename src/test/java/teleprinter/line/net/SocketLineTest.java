package teleprinter.line.net;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.line.Line;
import teleprinter.testing.Eventually;
import teleprinter.testing.Reading;
import teleprinter.testing.Samples;
import teleprinter.testing.Server;
import teleprinter.testing.Sink;

class SocketLineTest {
  @TempDir Path folder;

  private static Line open(Server server) {
    return NetAddress.parse(server.url("telnet"))
        .orElseThrow()
        .open(new LineSettings(110, new Frame(8, Parity.NONE, 1)));
  }

  @Test
  void aSynchChangesNoText() throws IOException {
    try (Server server = new Server();
        Line line = open(server)) {
      Socket host = server.accept();
      host.getOutputStream().write(Samples.latin("BEFORE \u00FF"));
      host.sendUrgentData(242);
      host.getOutputStream().write(Samples.latin("AFTER!"));
      assertThat(Reading.symbols(line, 12))
          .startsWith("BEFORE AFTER".chars().boxed().toArray(Integer[]::new));
    }
  }

  @Test
  void theNulAfterCrNeedsNoFurtherKey() throws IOException {
    try (Server server = new Server();
        Line line = open(server)) {
      Socket host = server.accept();
      host.getOutputStream().write(Samples.hex("FF FC 00 FF FE 00 41"));
      Reading.symbols(line, 1);
      line.writeAll(Samples.hex("0D"));
      Sink heard = new Sink(host.getInputStream());
      Eventually.holds(
          () -> {
            line.read(new short[8]);
            assertThat(heard.bytes()).endsWith(Samples.hex("0D 00"));
          });
      line.writeAll(Samples.hex("42"));
      assertThat(heard.await(9)).endsWith(Samples.hex("0D 00 42"));
    }
  }

  @ParameterizedTest
  @CsvSource({"00000003,0,true", "00000000,2,true", "00000000,0,false"})
  void aPeerThatAnswersNothingHasVanished(String retransmissions, int probes, boolean gone)
      throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("tcp"),
            "  0: 0100007F:0001 0100007F:0002 01 00000010:00000000 01:00000050 %s  0  %d 77\n"
                .formatted(retransmissions, probes));
    AtomicLong now = new AtomicLong();
    SendQueue queue = new SendQueue(1, 2, List.of(table), now::get);
    for (int second : new int[] {0, 19, 20}) {
      now.set(second * SECOND);
      assertThat(queue.length()).isEqualTo(16);
      assertThat(queue.hasPeerVanished()).isEqualTo(gone && second == 20);
    }
  }
}
