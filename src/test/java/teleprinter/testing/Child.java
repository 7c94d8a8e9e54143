package teleprinter.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A process that a test started, and ends. */
public final class Child implements AutoCloseable {
  public static final Path APP = Path.of("target/app").toAbsolutePath();
  public static final String LAUNCHER = APP.resolve("bin/teleprinter").toString();

  private final List<String> command;
  private final Process process;
  private final Sink out;
  private final Sink err;

  public Child(ProcessBuilder builder) {
    command = builder.command();
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out = new Sink(process.getInputStream());
    err = new Sink(process.getErrorStream());
  }

  public static Child tool(String... command) {
    return new Child(
        new ProcessBuilder(
            Stream.concat(Stream.of(Tools.path(command[0])), Stream.of(command).skip(1)).toList()));
  }

  /** The built product, in a folder and with no display. The words are split at spaces. */
  public static ProcessBuilder productIn(Path folder, String words) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(LAUNCHER),
                        Stream.of(words.split(" ")).filter(word -> !word.isEmpty()))
                    .toList())
            .directory(folder.toFile());
    builder.environment().remove("DISPLAY");
    return builder;
  }

  /** A shell script in a folder, in which $T is the product. */
  public static Child shell(Path folder, String script) {
    ProcessBuilder builder = productIn(folder, "").command("sh", "-c", script);
    builder.environment().put("T", LAUNCHER);
    return new Child(builder);
  }

  public Child type(byte[] bytes) {
    try {
      process.getOutputStream().write(bytes);
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public Child type(String keys) {
    return type(keys.getBytes(UTF_8));
  }

  public Child endInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public String out() {
    return out.text();
  }

  public String err() {
    return err.text();
  }

  public Child awaitOut(String text) {
    Eventually.holds(() -> assertThat(out()).as(this::toString).contains(text));
    return this;
  }

  public Child awaitErr(String text) {
    Eventually.holds(() -> assertThat(err()).contains(text));
    return this;
  }

  /** Waits until this many lines of standard error start with a word. */
  public Child awaitLines(String word, int count) {
    Eventually.holds(
        () ->
            assertThat(err().lines().filter(line -> line.startsWith(word)))
                .as(this::toString)
                .hasSize(count));
    return this;
  }

  public Child connected() {
    return awaitLines("connected", 1);
  }

  public int exitCode() {
    Eventually.holds(
        () -> assertThat(process.isAlive()).as(() -> "still running: " + this).isFalse());
    out.awaitEnd();
    err.awaitEnd();
    return process.exitValue();
  }

  /** Waits for the end, which must be with this code and no stack trace. */
  public Child exits(int code) {
    assertThat(exitCode()).as(this::toString).isEqualTo(code);
    assertThat(err()).doesNotContain("Exception", "\tat ");
    return this;
  }

  public Child signal(String name) {
    Tools.output("sh", "-c", "kill -" + name + " " + process.pid());
    return this;
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  @Override
  public String toString() {
    return tail(command.toString()) + "\nstdout: " + tail(out()) + "\nstderr: " + tail(err());
  }

  private static String tail(String text) {
    return text.substring(Math.max(0, text.length() - 2000));
  }
}
