package teleprinter.machine.send;

import static java.util.Objects.requireNonNull;

import teleprinter.code.Encoder;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.Notice;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.send.JobKind.Trait;
import teleprinter.machine.send.JobKind.Turn;
import teleprinter.text.CodeSource;

/**
 * Adds the shifts of a five-level code. Jobs prepare plain ASCII, and a shift is added only as each
 * symbol leaves. So the shifts stay right when jobs interleave, stop, or lose the line.
 */
final class ShiftInserter {
  private final LineRules rules;
  private final Encoder writer;
  private final Effects effects;
  private boolean warned;

  ShiftInserter(LineRules rules, Effects effects) {
    this.rules = rules;
    this.effects = effects;
    writer = rules.code.encoder();
  }

  private boolean isRow(Job job) {
    return job.kind.has(Trait.ROWS) || (rules.binary && job.kind.turn == Turn.HOST);
  }

  /** Removes and returns a job's next symbol, or returns the shift that must be sent before it. */
  PendingSymbol next(Job job) {
    PendingSymbol pending = requireNonNull(job.peek());
    int shift =
        pending.symbol == Symbol.BREAK || isRow(job)
            ? Encoder.NO_SHIFT
            : writer.shiftBefore(pending.symbol);
    if (shift == Encoder.NO_SHIFT) {
      return job.removeNext();
    }
    PendingSymbol before = new PendingSymbol(job, shift, false, job.position());
    before.continues = true;
    before.shown = pending.shown;
    return before;
  }

  /** The bits to send for a symbol, in the present shift. */
  int encode(PendingSymbol pending) {
    if (pending.symbol == Symbol.BREAK) {
      writer.forget();
      return pending.symbol;
    }
    if (isRow(pending.job)) {
      return writer.passed(pending.symbol);
    }
    if (!warned && rules.code.needsStandIn(pending.symbol)) {
      warned = true;
      effects.notice(Notice.warning(rules.code.standInWarning(pending.symbol)));
    }
    return writer.row(pending.symbol);
  }

  /** The ASCII code that a job's symbol counts as, in deciding where its lines end. */
  int meaning(Job job, int symbol) {
    return symbol != CodeSource.END && isRow(job) ? rules.code.unshifted(symbol) : symbol;
  }

  void forget() {
    writer.forget();
  }
}
