package teleprinter.machine;

import org.jspecify.annotations.Nullable;
import teleprinter.code.FiveLevel;
import teleprinter.code.ShiftWriter;
import teleprinter.device.Device;
import teleprinter.frame.Symbol;
import teleprinter.text.CodeSource;

/**
 * Stands between the sender and a five-level line. Jobs make ASCII, and shifts are added only as
 * each symbol leaves, so they stay right however jobs interleave, stop or lose the line.
 */
final class Shifts {
  private final FiveLevel code;
  private final ShiftWriter writer;
  private final boolean binary;
  private final Effects effects;
  private boolean warned;

  private Shifts(FiveLevel code, boolean binary, Effects effects) {
    this.code = code;
    this.binary = binary;
    this.effects = effects;
    writer = new ShiftWriter(code);
  }

  /** Null for a device that speaks ASCII. */
  static @Nullable Shifts of(Device device, boolean binary, Effects effects) {
    FiveLevel code = FiveLevel.of(device);
    return code == null ? null : new Shifts(code, binary, effects);
  }

  private boolean isRow(Job job) {
    return job.turn == Job.Turn.READER
        || job instanceof PunchTapeJob
        || (binary && job.turn == Job.Turn.HOST);
  }

  /** Takes a job's next piece, or makes the shift that must go before that. */
  Piece next(Job job) {
    Piece piece = job.outgoing.element();
    int shift = piece.symbol == Symbol.BREAK || isRow(job) ? -1 : writer.shiftBefore(piece.symbol);
    if (shift < 0) {
      return job.outgoing.remove();
    }
    Piece before = new Piece(job, shift, false, job.position);
    before.continues = true;
    return before;
  }

  /** What goes on the line for a piece, now. */
  int encode(Piece piece) {
    if (piece.symbol == Symbol.BREAK) {
      writer.forget();
      return piece.symbol;
    }
    if (isRow(piece.job)) {
      return writer.passed(piece.symbol);
    }
    if (!warned && code.needsStandIn(piece.symbol)) {
      warned = true;
      effects.notice(Notice.warning(code.standInWarning(piece.symbol)));
    }
    return writer.row(piece.symbol);
  }

  /** What a job's code means to the pauses after a line. */
  int meaning(Job job, int symbol) {
    return symbol != CodeSource.END && isRow(job) ? FiveLevel.letter(symbol) : symbol;
  }

  void forget() {
    writer.forget();
  }
}
