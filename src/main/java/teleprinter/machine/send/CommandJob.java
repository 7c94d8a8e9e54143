package teleprinter.machine.send;

import org.jspecify.annotations.Nullable;
import teleprinter.machine.JobResult;
import teleprinter.machine.hooks.Borrower;
import teleprinter.machine.layout.OutputTranslator;

/**
 * Gives the line to an external command. Bytes pass unchanged in both directions, at the line's
 * full speed.
 */
public final class CommandJob extends Job {
  private final Borrower borrower;
  private int next = -1;
  private long made;

  public CommandJob(Borrower borrower) {
    super("the command", JobKind.COMMAND, 0);
    this.borrower = borrower;
  }

  @Override
  protected boolean isReady() {
    if (next < 0 && !isStopped()) {
      next = borrower.next();
    }
    return next >= 0;
  }

  @Override
  protected void prepare(long now) {
    add(OutputTranslator.EXACT, next, ++made);
    next = -1;
  }

  @Override
  protected boolean isSpent() {
    return !isReady() && borrower.isOver();
  }

  @Override
  public void take(int symbol, int code, long now) {
    borrower.receive(symbol, now);
  }

  @Override
  public int room(int usual) {
    return borrower.room();
  }

  /** The script knows the command's exit status, so the script reports its end. */
  @Override
  protected @Nullable JobReport report(JobResult result) {
    return null;
  }
}
