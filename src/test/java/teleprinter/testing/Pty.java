package teleprinter.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntConsumer;

/** A real pseudo-terminal, by socat, whose far end is the test. */
public final class Pty implements AutoCloseable {
  private final Path link;
  private final Process socat;
  private final Sink heard;

  /** With {@code reads} false, nothing that is written to the port is ever taken. */
  public Pty(Path link, boolean reads) throws IOException {
    this(link, reads, bits -> {});
  }

  /** With a teleprinter at its far end. A pseudo-terminal has no BREAK, so that is a NUL. */
  public Pty(Path link, FarEnd far) throws IOException {
    this(link, true, far::receive);
    far.sendThrough(
        row -> {
          try {
            write(new byte[] {(byte) Math.max(0, row)});
          } catch (IOException closed) {
            // As when an adapter has been pulled out.
          }
        });
  }

  private Pty(Path link, boolean reads, IntConsumer each) throws IOException {
    this.link = link;
    socat =
        new ProcessBuilder(
                Tools.path("socat"), reads ? "-t0" : "-u", "STDIO", "PTY,rawer,link=" + link)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    heard = new Sink(socat.getInputStream(), each);
    Eventually.holds(() -> assertThat(link).exists());
  }

  public Pty(Path link) throws IOException {
    this(link, true);
  }

  public void write(byte[] bytes) throws IOException {
    socat.getOutputStream().write(bytes);
    socat.getOutputStream().flush();
  }

  public void write(String bytes) throws IOException {
    write(Samples.latin(bytes));
  }

  /** Stops or continues the far end, which while stopped reads nothing. */
  public void setStalled(boolean stalled) {
    Tools.output("sh", "-c", "kill -" + (stalled ? "STOP " : "CONT ") + socat.pid());
  }

  public Sink heard() {
    return heard;
  }

  /** As when an adapter is pulled out. */
  @Override
  public void close() throws IOException {
    // Its number may be given to some other terminal, to which the link must not lead.
    Files.deleteIfExists(link);
    socat.destroyForcibly().onExit().join();
  }

  @Override
  public String toString() {
    return link.toString();
  }
}
