package teleprinter.script;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.ByteArrayOutputStream;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.frame.Symbol;
import teleprinter.machine.hooks.Borrower;
import teleprinter.tape.Tape;

/**
 * Joins the line to the command of a run step. The command gets what arrives after the script's
 * last match. If that match was in the middle of a sentence, the rest of the host's line is skipped
 * first, because XMODEM would take any C in it for the start of a transfer.
 */
final class CommandTransfer implements Borrower {
  /**
   * If no line end has come after this much silence, the skipped text was data after all, and the
   * command gets it.
   */
  private static final long SILENCE = SECOND;

  private static final int LONGEST_LINE = 1024;

  private enum Stage {
    AFTER_MATCH,
    IN_LINE,
    AFTER_RETURN,
    LENT
  }

  private final CommandProcess process;
  private final boolean hasParity;

  /**
   * How many rows arrived before the command started. Those have already been printed and put in
   * the expect buffer.
   */
  private final int early;

  private final ByteArrayOutputStream announcement = new ByteArrayOutputStream();
  private Stage stage;
  private long received;
  private long lastRow;

  /** {@code sinceMatch} is null unless the step follows a match. */
  CommandTransfer(CommandProcess process, @Nullable Tape sinceMatch, Frame frame, long now) {
    this.process = process;
    hasParity = frame.parityInBit8() != Parity.NONE;
    stage = sinceMatch == null ? Stage.LENT : Stage.AFTER_MATCH;
    early = sinceMatch == null ? 0 : sinceMatch.length();
    for (int i = 0; sinceMatch != null && i < early; i++) {
      receive(sinceMatch.row(i), now);
    }
  }

  @Override
  public void receive(int symbol, long now) {
    if (symbol == Symbol.BREAK) {
      return;
    }
    tick(now);
    received++;
    lastRow = now;
    int code = hasParity ? Ascii.code(symbol) : Symbol.bits(symbol);
    boolean announces =
        switch (stage) {
          case AFTER_MATCH -> Ascii.code(code) == SP;
          case IN_LINE ->
              (code >= SP || code == CR || code == LF) && announcement.size() < LONGEST_LINE;
          case AFTER_RETURN -> code == CR || code == LF || code == NUL;
          case LENT -> false;
        };
    if (announces) {
      announcement.write(symbol);
      stage = code == LF ? Stage.LENT : code < SP ? Stage.AFTER_RETURN : Stage.IN_LINE;
    } else {
      startLending();
      process.give(Symbol.bits(symbol));
    }
  }

  private void startLending() {
    if (stage == Stage.IN_LINE) {
      for (byte row : announcement.toByteArray()) {
        process.give(row & 0xFF);
      }
      announcement.reset();
    }
    stage = Stage.LENT;
  }

  /** Returns when to be called again. */
  long tick(long now) {
    if (stage == Stage.IN_LINE && now >= lastRow + SILENCE) {
      startLending();
    }
    return stage == Stage.IN_LINE ? lastRow + SILENCE : NEVER;
  }

  @Override
  public int room() {
    return process.room();
  }

  @Override
  public int next() {
    return process.next();
  }

  @Override
  public boolean isOver() {
    return process.isOver();
  }

  String failure() {
    return process.failure();
  }

  /**
   * Ends the command. The rows that it did not read stay in {@code heard} if they came early, and
   * otherwise go to {@code giveBack}.
   */
  void close(ExpectBuffer heard, IntConsumer giveBack) {
    byte[] unread = process.close();
    byte[] announced = announcement.toByteArray();
    long firstUnread = received - unread.length;
    if (firstUnread > announced.length) {
      heard.dropRows((int) Math.min(early, firstUnread));
    }
    for (int i = early; i < announced.length; i++) {
      giveBack.accept(announced[i] & 0xFF);
    }
    for (int i = (int) Math.max(0, early - firstUnread); i < unread.length; i++) {
      giveBack.accept(unread[i] & 0xFF);
    }
  }
}
