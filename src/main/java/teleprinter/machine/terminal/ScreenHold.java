package teleprinter.machine.terminal;

import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.Notice;
import teleprinter.machine.endpoint.LineEndpoint;
import teleprinter.machine.receive.InterruptFilter;

/**
 * Watches a video terminal's DC3. If the DC1 that should follow is lost, the screen stays frozen
 * while typed commands still run. So the user is told, and has keys that lift the hold.
 */
public final class ScreenHold {
  private static final long PATIENCE = 10 * SECOND;

  /** A terminal that has just sent DC3 is really full, so an interrupt leaves it this long. */
  static final long EMPTYING_TIME = 2 * SECOND;

  private final LineEndpoint endpoint;
  private final Effects effects;
  private long heldSince = NEVER;
  private boolean lifting;
  private boolean told;

  public ScreenHold(LineEndpoint endpoint, Effects effects) {
    this.endpoint = endpoint;
    this.effects = effects;
  }

  public void heard(int symbol, int code, long now) {
    if (code == DC3) {
      heldSince = now;
      lifting = false;
      told = false;
    } else if (symbol == Symbol.BREAK || code == InterruptFilter.CONTROL_C) {
      lifting = true;
    }
  }

  /** The terminal may have been switched off meanwhile, and then it has forgotten its DC3. */
  public void reconnected() {
    if (heldSince != NEVER) {
      endpoint.releaseDc3();
    }
  }

  /** Returns when to be called again. */
  public long advance(long now) {
    if (!endpoint.flow.held()) {
      heldSince = NEVER;
    }
    if (heldSince == NEVER) {
      return NEVER;
    }
    long due = heldSince + (lifting ? EMPTYING_TIME : PATIENCE);
    if (now < due) {
      return due;
    }
    if (lifting) {
      heldSince = NEVER;
      endpoint.releaseDc3();
      return now;
    }
    if (!told && endpoint.isBusy()) {
      told = true;
      effects.notice(
          Notice.warning(
              "The terminal sent XOFF 10 s ago and no XON since, so its output waits. Keys still"
                  + " reach the host. To go on, press Ctrl-Q on the terminal."));
    }
    return NEVER;
  }
}
