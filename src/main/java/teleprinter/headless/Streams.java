package teleprinter.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.station.Crash;
import teleprinter.station.Outcome;
import teleprinter.system.Os;

/**
 * Standard output for results, and standard error for all else. Both are UTF-8, except on a
 * terminal that has another encoding.
 */
public final class Streams {
  private static volatile @Nullable String outputFailure;
  private static volatile boolean abandoned;

  static final Console CONSOLE = Console.of(Os.CURRENT);
  private static final Charset ENCODING = prepareOutput();
  private static final PrintStream ERRORS =
      new PrintStream(inItsEncoding(FileDescriptor.err, 2), true, UTF_8);

  private static final int MOST_KEPT = 100;
  private static final List<Message> WARNED = new CopyOnWriteArrayList<>();

  private Streams() {}

  private static Charset prepareOutput() {
    try {
      return CONSOLE.prepareOutput();
    } catch (RuntimeException | LinkageError noLibrary) {
      return UTF_8;
    }
  }

  private static OutputStream inItsEncoding(FileDescriptor stream, int descriptor) {
    OutputStream out = new FileOutputStream(stream);
    return ENCODING.equals(UTF_8) || !isTerminal(descriptor) ? out : new Recoder(out, ENCODING);
  }

  /** Restores the console, and ends Teleprinter at once. */
  public static void halt(int code) {
    CONSOLE.restoreOutput();
    Runtime.getRuntime().halt(code);
  }

  /**
   * Hides standard error from libraries. After a signal, JavaFX shuts down while it is drawing, and
   * prints harmless stack traces.
   */
  public static void silenceLibraries() {
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
  }

  public static void install() {
    OutputStream noted =
        new FilterOutputStream(inItsEncoding(FileDescriptor.out, 1)) {
          @Override
          public void write(byte[] bytes, int start, int count) throws IOException {
            try {
              out.write(bytes, start, count);
            } catch (IOException e) {
              outputFailure = Words.reason(e);
              throw e;
            }
          }
        };
    System.setOut(new PrintStream(new BufferedOutputStream(noted, 1 << 16), false, UTF_8));
    System.setErr(ERRORS);
  }

  /** Skips the final flush, which would block because nobody is reading the output. */
  static void abandonOutput() {
    abandoned = true;
  }

  public static boolean outputFailed() {
    return outputFailure != null;
  }

  /**
   * Flushes, and returns the exit code. A broken pipe, as when head has read enough, is not a
   * failure.
   */
  public static int finish(int code) {
    if (!abandoned) {
      System.out.flush();
    }
    String failure = outputFailure;
    if (failure == null || failure.matches(".*(pipe|input/output error).*")) {
      return code;
    }
    warn("cannot write the output: " + failure + ". Send it somewhere that has room.");
    return Math.max(code, Outcome.BAD_INPUT.exitCode());
  }

  public static void result(String line) {
    System.out.print(Words.inert(line) + "\n");
  }

  public static void json(JsonElement value) {
    print(value, new GsonBuilder().setPrettyPrinting());
  }

  /** One object of several, each on a line of its own. */
  public static void jsonLine(JsonElement value) {
    print(value, new GsonBuilder());
  }

  private static void print(JsonElement value, GsonBuilder style) {
    System.out.print(style.serializeNulls().disableHtmlEscaping().create().toJson(value) + "\n");
  }

  /** Rows of cells in columns. */
  public static void table(List<List<String>> rows) {
    for (List<String> row : rows) {
      result(
          IntStream.range(0, row.size())
              .mapToObj(
                  column -> {
                    int width =
                        rows.stream().mapToInt(other -> other.get(column).length()).max().orElse(0);
                    return row.get(column) + " ".repeat(width - row.get(column).length());
                  })
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
  }

  public static void note(String line) {
    ERRORS.print(Words.inert(line) + "\n");
  }

  public static void warn(Message message) {
    note("teleprinter: " + message);
    if (WARNED.size() < MOST_KEPT) {
      WARNED.add(message);
    }
  }

  public static void warn(String line) {
    warn(Message.of(line));
  }

  /** The first warnings, for a window that opens after them. */
  public static List<Message> warned() {
    return List.copyOf(WARNED);
  }

  /** Whether a standard stream, by its number, is a terminal. */
  static boolean isTerminal(int descriptor) {
    try {
      return CONSOLE.isTerminal(descriptor);
    } catch (RuntimeException | LinkageError noLibrary) {
      return false;
    }
  }

  /** Reports the failure of a thread that no run depends on. */
  public static void warnOf(Throwable failure) {
    warn(Crash.of(failure).message().toString());
  }
}
