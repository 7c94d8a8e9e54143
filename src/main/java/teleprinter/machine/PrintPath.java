package teleprinter.machine;

import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import teleprinter.machine.mechanism.Printer;
import teleprinter.machine.mechanism.Selector;
import teleprinter.machine.receive.InputHandler;
import teleprinter.machine.receive.InterruptFilter;
import teleprinter.machine.receive.Receiver;
import teleprinter.machine.rules.LineRules;

/**
 * The path from the receiver to our own paper: the filter for Ctrl-C, the printer's buffer, and the
 * selector.
 */
final class PrintPath implements InputHandler {
  final Selector selector;
  final Printer printer;
  final InterruptFilter interrupts;
  private final BooleanSupplier mayLose;
  private final Runnable lose;
  private final Effects effects;

  /**
   * Operations that keys have asked for. A key press carries no time, so they are done at the next
   * step.
   */
  private final Deque<Operation> asked = new ArrayDeque<>();

  private boolean copying;

  /** {@code lose} is told of a character that met a full buffer, if {@code mayLose} allows that. */
  PrintPath(
      Supplier<LineRules> rules,
      Selector selector,
      BooleanSupplier mayLose,
      Runnable lose,
      Effects effects) {
    this.effects = effects;
    this.selector = selector;
    this.mayLose = mayLose;
    this.lose = lose;
    printer = new Printer(selector);
    interrupts = new InterruptFilter(rules, new IntoBuffer(), effects);
  }

  int room() {
    return printer.room();
  }

  @Override
  public void take(int symbol, int code, long now) {
    if (copying) {
      effects.copied(symbol, now);
    }
    interrupts.take(symbol, code, now);
  }

  /**
   * Ctrl-C starts the discarding of output. The next key ends it, unless the line will mark the end
   * itself.
   */
  void pressed(int key, Outlet line) {
    if (interrupts.isInterrupt(key, line::takesControlCAsKey)) {
      asked.add(line.flushAtControlC() ? Operation.INTERRUPT_UNTIL_FLUSH : Operation.INTERRUPT);
    } else if (asked.isEmpty()
        ? interrupts.awaitsQuiet()
        : asked.getLast() == Operation.INTERRUPT) {
      asked.add(Operation.INTERRUPT_ENDS);
    }
  }

  void takeKeyOperations(Consumer<Operation> operate) {
    while (!asked.isEmpty()) {
      operate.accept(asked.remove());
    }
  }

  void interrupt(Operation step, Receiver receiver, long now) {
    if (step != Operation.INTERRUPT_ENDS) {
      interrupts.interrupt(step == Operation.INTERRUPT_UNTIL_FLUSH, now);
      return;
    }
    if (interrupts.awaitsFlush()) {
      receiver.restartText();
    }
    interrupts.end(now);
  }

  /**
   * Does some work during which each character is reported as a copy, because it is not new from
   * the line.
   */
  void tellingOfCopies(Runnable work) {
    copying = true;
    work.run();
    copying = false;
  }

  private final class IntoBuffer implements InterruptFilter.Sink {
    @Override
    public void take(int symbol, int code, long now) {
      printer.run(now);
      if (room() == 0 && mayLose.getAsBoolean()) {
        lose.run();
      } else {
        printer.add(symbol, code, false, now);
      }
    }

    @Override
    public void skip(int symbol, int code, long now) {
      selector.punch(symbol, code);
    }

    @Override
    public int skipWaiting(long now) {
      printer.run(now);
      return printer.skip(this::skip, now);
    }

    @Override
    public int waiting() {
      return printer.waiting();
    }
  }

  /**
   * The fast path: prints a run of ordinary characters in one step, if that is possible. Returns
   * the length of the run.
   */
  int printRun(Receiver receiver, short[] symbols, int start, int end, long now) {
    if (!receiver.passesRuns() || !printer.isInstant(now) || !interrupts.isPassing()) {
      return 0;
    }
    int count = receiver.passRun(symbols, start, selector.plainUpTo(symbols, start, end), now);
    if (count > 0) {
      printer.passed(now);
      selector.selectRun(symbols, start, count, now);
    }
    return count;
  }

  /** Prints what is due, and returns when more will be. */
  long run(long now) {
    long held = interrupts.advance(now);
    printer.run(now);
    return Math.min(held, printer.deadline());
  }

  void catchUp(long now) {
    interrupts.end(now);
    printer.catchUp(now);
  }

  int waiting() {
    return printer.waiting() + interrupts.waiting();
  }

  boolean isBusy() {
    return printer.deadline() != NEVER || interrupts.waiting() > 0;
  }
}
