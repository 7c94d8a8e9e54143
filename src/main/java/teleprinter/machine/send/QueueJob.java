package teleprinter.machine.send;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import teleprinter.failure.Words;
import teleprinter.frame.SymbolQueue;
import teleprinter.machine.JobResult;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.text.CodeSource;

/**
 * A job that never ends by itself. It sends keys, replies, or the characters that cross a bridge.
 */
public final class QueueJob extends Job {
  private final SymbolQueue queue = new SymbolQueue();
  private final OutputTranslator translator;
  private BooleanSupplier held = () -> false;
  private long prepared;

  /**
   * In messages, {@code name} comes after the word "characters", as in "3 characters that were
   * typed".
   */
  public QueueJob(String name, JobKind kind, OutputTranslator translator) {
    super(name, kind, 0);
    this.translator = translator;
  }

  /** Has the keys wait whenever this is true. */
  public void holdWhile(BooleanSupplier condition) {
    held = condition;
  }

  public void offer(int key) {
    queue.add(key);
  }

  /** Discards the keys that have not been prepared yet, and returns how many there were. */
  public int clear() {
    int count = queue.size();
    queue.clear();
    return count;
  }

  @Override
  public void sessionEnded() {
    queue.clear();
    discardPending();
    setPosition(prepared);
  }

  /** How many keys have not been prepared yet. */
  public int waiting() {
    return queue.size();
  }

  @Override
  protected boolean isReady() {
    return !queue.isEmpty() && !held.getAsBoolean();
  }

  @Override
  protected int upcoming() {
    return queue.isEmpty() ? CodeSource.END : queue.peek(0);
  }

  @Override
  protected void prepare(long now) {
    add(translator, queue.remove(), ++prepared);
  }

  @Override
  protected boolean isSpent() {
    return false;
  }

  @Override
  public boolean isOver() {
    return false;
  }

  @Override
  public long unsent() {
    // Some keys make no symbol and never move the position, so a settled job has nothing unsent but
    // its queue.
    boolean settled = isSettled() && !hasDropped();
    return queue.size() + (settled ? 0 : prepared - position());
  }

  /**
   * Unsent replies, markers and flow control are not a failure, because the user did not ask for
   * them.
   */
  @Override
  public boolean isWhole() {
    return unsent() == 0 || (kind.turn != JobKind.Turn.KEYS && kind != JobKind.HOST_OUTPUT);
  }

  @Override
  protected @Nullable JobReport report(JobResult result) {
    return result.end() == JobResult.End.COMPLETE
        ? null
        : JobReport.fault(
            Words.count(unsent(), "character")
                + " "
                + name
                + " remained unsent: "
                + result.cause()
                + ".");
  }
}
