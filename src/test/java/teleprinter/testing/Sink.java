package teleprinter.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.SECOND;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import teleprinter.system.Threads;

/** Gathers all that comes from a stream, on a thread of its own. */
public final class Sink {
  private final ByteArrayOutputStream gathered = new ByteArrayOutputStream();
  private final Thread thread;

  public Sink(InputStream in) {
    this(in, bits -> {});
  }

  /** {@code each} is given every byte as it comes. */
  public Sink(InputStream in, IntConsumer each) {
    thread =
        Threads.start(
            "sink",
            Throwable::printStackTrace,
            () -> {
              byte[] buffer = new byte[8192];
              try {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                  gathered.write(buffer, 0, count);
                  IntStream.range(0, count).forEach(i -> each.accept(buffer[i] & 0xFF));
                }
              } catch (IOException e) {
                // The stream has ended, as a pseudo-terminal's does.
              }
            });
  }

  public byte[] bytes() {
    return gathered.toByteArray();
  }

  public String text() {
    return gathered.toString(UTF_8);
  }

  /** Waits for at least this many bytes, and returns all that there are. */
  public byte[] await(int count) {
    Eventually.holds(() -> assertThat(bytes()).hasSizeGreaterThanOrEqualTo(count));
    return bytes();
  }

  public void awaitEnd() {
    Threads.join(thread, 10 * SECOND);
  }
}
