package teleprinter.line.net;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.system.Os;

/**
 * Asks Linux how many bytes of a connection its peer has not acknowledged. Java has no call for
 * that, and a write succeeds long before the peer has anything.
 */
final class SendQueue {
  private static final List<Path> TABLES =
      List.of(Path.of("/proc/self/net/tcp6"), Path.of("/proc/self/net/tcp"));
  private static final int STATE = 3;
  private static final int QUEUES = 4;
  private static final int RETRANSMISSIONS = 6;
  private static final int PROBES = 8;
  private static final long LONGEST_SILENCE = 20 * SECOND;
  private static final String TIME_WAIT = "06";

  private final Pattern ports;
  private final List<Path> tables;
  private final LongSupplier clock;
  private @Nullable Path table;
  private long unansweredSince = NEVER;
  private volatile boolean vanished;

  SendQueue(int localPort, int remotePort) {
    this(localPort, remotePort, TABLES, System::nanoTime);
  }

  SendQueue(int localPort, int remotePort, List<Path> tables, LongSupplier clock) {
    this.tables = tables;
    this.clock = clock;
    ports = Pattern.compile(String.format(":%04X \\p{XDigit}+:%04X ", localPort, remotePort));
  }

  static boolean isKnown() {
    return Os.CURRENT == Os.LINUX;
  }

  /** Throws if the connection has gone from the table. 0 where the system keeps no such table. */
  synchronized int length() throws IOException {
    for (Path candidate : table == null ? tables : List.of(table)) {
      Optional<String[]> row = Files.isReadable(candidate) ? find(candidate) : Optional.empty();
      if (row.isPresent()) {
        table = candidate;
        boolean unanswered =
            !row.get()[RETRANSMISSIONS].matches("0+") || !row.get()[PROBES].equals("0");
        long now = clock.getAsLong();
        unansweredSince = unanswered ? Math.min(unansweredSince, now) : NEVER;
        vanished = unanswered && now - unansweredSince >= LONGEST_SILENCE;
        return Integer.parseInt(row.get()[QUEUES].substring(0, 8), 16);
      }
    }
    if (table != null) {
      throw new IOException("the connection was reset");
    }
    return 0;
  }

  /**
   * Whether {@link #length} has seen the peer acknowledge nothing for a long time. TCP keep-alive
   * does not run while data is queued. A peer that is merely not reading still acknowledges.
   */
  boolean hasPeerVanished() {
    return vanished;
  }

  private Optional<String[]> find(Path candidate) throws IOException {
    try (Stream<String> rows = Files.lines(candidate, US_ASCII)) {
      return rows.filter(row -> ports.matcher(row).find())
          .map(row -> row.strip().split(" +"))
          .filter(fields -> !fields[STATE].equals(TIME_WAIT))
          .findFirst();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
