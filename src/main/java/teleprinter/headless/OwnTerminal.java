package teleprinter.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Standard input. If it is a terminal, it is in raw mode until this is closed. */
public final class OwnTerminal implements AutoCloseable {
  private final Console.@Nullable RawKeys raw;

  private OwnTerminal(Console.@Nullable RawKeys raw) {
    this.raw = raw;
  }

  /** Changes nothing unless {@code wanted}, and standard input is a terminal. */
  public static OwnTerminal take(boolean wanted) {
    try {
      return new OwnTerminal(
          wanted && Streams.CONSOLE.isTerminal(0) ? Streams.CONSOLE.makeRaw() : null);
    } catch (IOException | RuntimeException | LinkageError e) {
      Streams.warn(
          "this terminal could not be put in raw mode ("
              + e.getMessage()
              + "), so keys go a line at a time, and Ctrl-C quits.");
      return new OwnTerminal(null);
    }
  }

  boolean isRaw() {
    return raw != null;
  }

  Reader keys() {
    return raw != null
        ? raw.keys()
        : new InputStreamReader(new FileInputStream(FileDescriptor.in), UTF_8);
  }

  @Override
  public void close() {
    try {
      if (raw != null) {
        raw.restorer().close();
      }
    } catch (IOException | UncheckedIOException hungUp) {
      // There is no terminal left to put back.
    }
  }
}
