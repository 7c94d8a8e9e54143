package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Set;
import java.util.function.Consumer;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.frame.Signal;

/**
 * Under RTS/CTS, keeps all back until CTS has been on once, so that nothing is shown as sent over a
 * cable that lacks it. For the station's thread.
 */
final class CtsWatch {
  private static final long PATIENCE = 2 * SECOND;

  private final boolean obeyed;
  private boolean on;
  private boolean everOn;
  private boolean wanted;
  private long warnAt = NEVER;

  CtsWatch(boolean obeyed) {
    this.obeyed = obeyed;
  }

  void see(Set<Signal> signals) {
    on = signals.contains(Signal.CTS);
    everOn |= on;
  }

  /** To be asked when there is something to send. */
  boolean allowsSending() {
    wanted = true;
    return !obeyed || everOn;
  }

  boolean isOff() {
    return obeyed && !on;
  }

  /** Warns once, and returns when to be called again. */
  long tick(long now, String line, Consumer<Message> warnings) {
    if (!obeyed || everOn || !wanted) {
      return NEVER;
    }
    warnAt = warnAt == NEVER ? now + PATIENCE : warnAt;
    if (now >= warnAt && warnAt >= 0) {
      warnAt = -1;
      warnings.accept(
          Message.of(
              "CTS is off on "
                  + line
                  + ", so nothing is sent. Wire it to the far end's RTS and switch that on; or if"
                  + " the cable has no CTS, ",
              new Cure.Setting(Keys.FLOW.name(), "xon-xoff", true),
              "."));
    }
    return warnAt < 0 ? NEVER : warnAt;
  }
}
