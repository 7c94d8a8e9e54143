package teleprinter.station;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.machine.Notice;

/**
 * Tells the user when a line connects or disconnects, and gives each of the line's warnings once.
 */
final class LineAnnouncer {
  private final Supplier<Station<?>> station;
  private final String settingsText;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private boolean hasConnected;
  private @Nullable Message pendingDisconnect;

  /** {@code settingsText} follows the line's name in the notice that it has connected. */
  LineAnnouncer(Supplier<Station<?>> station, String settingsText) {
    this.station = station;
    this.settingsText = settingsText;
  }

  boolean hasConnected() {
    return hasConnected;
  }

  void connected(String name) {
    hasConnected = true;
    station.get().tell(new Notice(Notice.Kind.CONNECTED, "connected to " + name + settingsText));
  }

  /**
   * Keeps the notice until {@link #tellDisconnect}, so that a process's last output can print
   * first.
   */
  void disconnected(String name, Message cause) {
    pendingDisconnect = Message.of("disconnected from " + Words.label(name)).and(cause);
  }

  boolean hasPendingDisconnect() {
    return pendingDisconnect != null;
  }

  void tellDisconnect() {
    if (pendingDisconnect != null) {
      station.get().tell(Notice.Kind.DISCONNECTED, pendingDisconnect);
    }
    pendingDisconnect = null;
  }

  /** May be called from any thread. */
  void warnOnce(List<Message> warnings) {
    warnings.stream().filter(each -> warned.add(each.toString())).forEach(station.get()::warn);
  }
}
