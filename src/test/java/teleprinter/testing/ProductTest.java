package teleprinter.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** For tests of the built product: a folder to work in, and an end to all that they start. */
public abstract class ProductTest {
  @TempDir protected Path folder;
  private final Deque<AutoCloseable> started = new ArrayDeque<>();

  protected final <T extends AutoCloseable> T owned(T resource) {
    started.push(resource);
    return resource;
  }

  protected final Child start(String words) {
    return owned(new Child(Child.productIn(folder, words)));
  }

  protected final Child shell(String script) {
    return owned(Child.shell(folder, script));
  }

  /** A pseudo-terminal that is called "port" in the folder. */
  protected final Pty port() throws IOException {
    return owned(new Pty(folder.resolve("port")));
  }

  protected final FarEnd onPort(FarEnd far) throws IOException {
    owned(new Pty(folder.resolve("port"), far));
    return far;
  }

  protected final Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  protected final Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  protected final byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name));
  }

  protected final String text(String name) throws IOException {
    return new String(bytes(name), UTF_8);
  }

  protected final JsonObject json(String words, int exitCode) {
    return JsonParser.parseString(start(words + " --json").exits(exitCode).out()).getAsJsonObject();
  }

  @AfterEach
  final void endAll() throws Exception {
    while (!started.isEmpty()) {
      started.pop().close();
    }
  }
}
