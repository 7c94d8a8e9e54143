package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.frame.Signal;

/**
 * With hardware flow control, holds all output until CTS or DSR has been on once. Otherwise text
 * would be shown as sent over a cable that lacks the wire. Use it on the station's thread.
 */
final class HandshakeWatch {
  private static final long PATIENCE = 2 * SECOND;

  private final @Nullable Handshake handshake;
  private boolean on;
  private boolean everOn;
  private boolean wanted;
  private long warnAt = NEVER;

  /** {@code handshake} is null if the line has none. */
  HandshakeWatch(@Nullable Handshake handshake) {
    this.handshake = handshake;
  }

  void see(Set<Signal> signals) {
    on = handshake != null && signals.contains(handshake.input());
    everOn |= on;
  }

  /**
   * Call this only when there is something to send, since a refusal starts the wait for the
   * warning.
   */
  boolean allowsSending() {
    wanted = true;
    return handshake == null || everOn;
  }

  /** The reason that nothing is being sent, or empty if the signal is on. */
  String obstacle() {
    return handshake == null || on ? "" : handshake.input() + " was off";
  }

  /** Warns once, and returns when to be called again. */
  long tick(long now, String line, Consumer<Message> warnings) {
    if (handshake == null || everOn || !wanted) {
      return NEVER;
    }
    if (warnAt == NEVER) {
      warnAt = now + PATIENCE;
    }
    if (now >= warnAt && warnAt >= 0) {
      warnAt = -1;
      warnings.accept(
          Message.of(
              handshake.input()
                  + " is off on "
                  + line
                  + ", so nothing is sent. Wire it to the far end's "
                  + handshake.output()
                  + " and switch that on; or if the cable has no "
                  + handshake.input()
                  + ", ",
              new Cure.Setting(Keys.FLOW.name(), "xon-xoff", true),
              "."));
    }
    return warnAt < 0 ? NEVER : warnAt;
  }
}
