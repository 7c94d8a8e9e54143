package teleprinter.machine.terminal;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Set;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.frame.Signal;
import teleprinter.machine.Effects;
import teleprinter.machine.Notice;
import teleprinter.machine.Outlet;
import teleprinter.machine.endpoint.LineEndpoint;

/** What a {@link Bridge} needs to know of the physical terminal, and may do to its line. */
public final class TerminalEnd {
  /** The modem signals are first read a moment after the line opens. */
  private static final long SIGNAL_PATIENCE = 2 * SECOND;

  final LineEndpoint endpoint;
  final Outlet line;
  private final Effects effects;
  private Set<Signal> signals = Set.of();
  private boolean explained;
  private long explainAt = NEVER;

  /** Whether the terminal's last character was a line end, not counting fill and flow control. */
  private boolean afterLine;

  public TerminalEnd(LineEndpoint endpoint, Outlet line, Effects effects) {
    this.line = line;
    this.endpoint = endpoint;
    this.effects = effects;
  }

  /** Takes a character from the terminal that is not flow control. */
  public void heard(int code) {
    afterLine = code == CR || code == LF || (afterLine && (code == NUL || code == DEL));
  }

  /** Passes a DC1 or DC3 from the host to the terminal. */
  void flowControl(int control, long now) {
    // Some tapes end each line with DC3, which also stops our printing. The terminal will send no
    // DC1, so the host's DC1 restarts the printing.
    if (control == DC1
        && afterLine
        && !endpoint.isTaken()
        && endpoint.rules().device.get(Keys.READER_CONTROL)) {
      endpoint.releaseDc3();
    }
    endpoint.sender.sendFlowControl(endpoint.rules().frame.encode(control), now);
  }

  public void signalsChanged(Set<Signal> on) {
    signals = on;
  }

  /** Whether the line is up, and has the signal that the profile takes as a sign of life. */
  boolean isPresent() {
    Keys.HangUp signal = endpoint.rules().device.get(Keys.HANG_UP);
    return endpoint.isUp()
        && (signal == Keys.HangUp.NONE || signals.contains(Signal.valueOf(signal.name())));
  }

  /**
   * Says once why there is no prompt, if the signal has never been on. Returns when to be called
   * again.
   */
  long explainAbsence(long now) {
    explained |= isPresent();
    if (explained || !endpoint.isUp()) {
      return NEVER;
    }
    explainAt = Math.min(explainAt, now + SIGNAL_PATIENCE);
    if (now < explainAt) {
      return explainAt;
    }
    explained = true;
    effects.advise(
        Notice.Kind.WARNING,
        Message.of(
            endpoint.rules().device.get(Keys.HANG_UP)
                + " is off, so the login prompt waits. Switch the terminal on; or if its cable has"
                + " no such wire, ",
            new Cure.Setting(Keys.HANG_UP.name(), "none"),
            "."));
    return NEVER;
  }
}
