package teleprinter.machine.terminal;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.util.function.IntConsumer;
import teleprinter.machine.Effects;
import teleprinter.machine.Notice;
import teleprinter.machine.receive.InterruptFilter;

/** Sees to it that a line which is typed on a single loop reaches the host whole, or not at all. */
final class TypedLine {
  /** Ctrl-U, with which Unix erases the line so far. */
  private static final int KILL = 0x15;

  private final Runnable bell;
  private final Effects effects;
  private boolean hostHoldsStart;
  private boolean dropping;
  private boolean afterDroppedReturn;

  TypedLine(Runnable bell, Effects effects) {
    this.bell = bell;
    this.effects = effects;
  }

  /** A key was lost. Only a Unix host can be made to forget the start of its line. */
  void lost(int code, boolean unix, IntConsumer toHost) {
    // The LINE FEED after a RETURN is no part of the next line.
    dropping |= code != LF || hostHoldsStart;
    if (hostHoldsStart && unix) {
      toHost.accept(KILL);
    } else if (hostHoldsStart) {
      effects.notice(
          Notice.warning(
              "The host holds the start of a line whose rest was dropped. Erase that start before"
                  + " you type the line again."));
    }
    hostHoldsStart = false;
  }

  /** Whether this key may go to the host. An interrupt may, and begins a new line. */
  boolean admits(int code) {
    boolean interrupt = code == InterruptFilter.CONTROL_C;
    boolean endsLine = interrupt || code == CR || code == LF;
    boolean admitted = interrupt || !(dropping || (afterDroppedReturn && code == LF));
    if (dropping && endsLine && !interrupt) {
      bell.run();
    }
    afterDroppedReturn = dropping && code == CR;
    hostHoldsStart = admitted && !endsLine && (hostHoldsStart || code != NUL);
    dropping &= !endsLine;
    return admitted;
  }
}
