package teleprinter.machine;

import org.jspecify.annotations.Nullable;
import teleprinter.failure.Words;
import teleprinter.frame.SymbolQueue;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.text.CodeSource;

/** A job with no end of its own: keys, or what one side of a bridge has for the other. */
final class QueueJob extends Job {
  private final SymbolQueue queue = new SymbolQueue();
  private final OutputTranslator translator;
  private long prepared;

  /** {@code name} follows "characters" in a message. */
  QueueJob(String name, Turn turn, OutputTranslator translator) {
    super(name, turn, 0);
    this.translator = translator;
  }

  void offer(int key) {
    queue.add(key);
  }

  /** Forgets those that have not been started on, and returns how many they were. */
  int clear() {
    int count = queue.size();
    queue.clear();
    return count;
  }

  /** How many have not been started on. */
  int waiting() {
    return queue.size();
  }

  @Override
  boolean isReady() {
    return !queue.isEmpty();
  }

  @Override
  int upcoming() {
    return queue.isEmpty() ? CodeSource.END : queue.peek(0);
  }

  @Override
  void prepare(long now) {
    add(translator, queue.remove(), ++prepared);
  }

  @Override
  boolean isSpent() {
    return false;
  }

  @Override
  boolean isOver() {
    return false;
  }

  @Override
  Status.Work waitsAs() {
    return Status.Work.DONE;
  }

  @Override
  long unsent() {
    // A key may make no symbol, and so never move the position.
    boolean settled = isSettled() && !hasDropped();
    return queue.size() + (settled ? 0 : prepared - position());
  }

  /** Replies and flow control are our own doing, so nobody is owed them. */
  @Override
  boolean isWhole() {
    return unsent() == 0 || turn == Turn.REPLY || turn == Turn.FLOW;
  }

  @Override
  @Nullable JobReport report(JobResult result) {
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
