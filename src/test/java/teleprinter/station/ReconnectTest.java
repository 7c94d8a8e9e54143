package teleprinter.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teleprinter.paper.Paper;
import teleprinter.testing.Eventually;
import teleprinter.testing.Listener;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;

class ReconnectTest {
  @TempDir Path folder;

  private static long descriptors() throws IOException {
    try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
      return open.count();
    }
  }

  private static long lineThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("line-"))
        .count();
  }

  @Test
  void fortyUnplugsLeakNothingAndLoseNothing() throws IOException {
    Path link = folder.resolve("port");
    Pty pty = new Pty(link);
    Station<?> station = Samples.setup(link.toString(), "ascii-1986").connect(new Paper());
    Listener listener = new Listener(station);
    station.start();
    long descriptorsAtStart = descriptors();
    try {
      for (int cycle = 1; cycle <= 40; cycle++) {
        int said = 2 * cycle;
        Eventually.holds(() -> assertThat(listener.notices).hasSize(said - 1));
        pty.close();
        Eventually.holds(() -> assertThat(listener.notices).hasSize(said));
        station.post(now -> station.equipment().press('A'));
        pty = new Pty(link);
        assertThat(pty.heard().await(1)).containsExactly('A');
      }
      Eventually.holds(() -> assertThat(lineThreads()).isEqualTo(3));
      Eventually.holds(() -> assertThat(descriptors()).isLessThan(descriptorsAtStart + 5));
    } finally {
      station.stop();
      station.finished().join();
      pty.close();
    }
    assertThat(lineThreads()).isZero();
  }
}
