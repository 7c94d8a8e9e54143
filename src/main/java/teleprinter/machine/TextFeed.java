package teleprinter.machine;

import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.CodeSource;

/** Texts that wait to be sent, one after another, each with its delays and its prompt. */
final class TextFeed {
  /** Turns a code or a line end into the symbols that go on the line. */
  interface Typist {
    /** Also given {@link CodeSource#END}, for what it has held back. */
    void type(int code, SymbolQueue into);

    /** For a typist that holds nothing back. */
    static Typist plain(Typist typist) {
      return (code, into) -> {
        if (code != CodeSource.END) {
          typist.type(code, into);
        }
      };
    }
  }

  private static final class Job {
    final String name;
    final CodeSource source;
    final Pacing pacing;
    final PromptWatch prompt;
    long taken;
    long lines;

    Job(String name, CodeSource source, Pacing pacing) {
      this.name = name;
      this.source = source;
      this.pacing = pacing;
      prompt = new PromptWatch(pacing.prompt());
    }
  }

  private final Deque<Job> jobs = new ArrayDeque<>();
  private final SymbolQueue symbols = new SymbolQueue();
  private final Typist typist;
  private final Effects effects;
  private boolean atLineEnd;
  private long quietUntil;

  TextFeed(Typist typist, Effects effects) {
    this.typist = typist;
    this.effects = effects;
  }

  void add(String name, CodeSource source, Pacing pacing) {
    jobs.add(new Job(name, source, pacing));
  }

  void received(int code) {
    if (!jobs.isEmpty()) {
      jobs.element().prompt.received(code);
    }
  }

  boolean isEmpty() {
    return jobs.isEmpty();
  }

  boolean awaitsPrompt() {
    return !jobs.isEmpty() && jobs.element().prompt.waiting();
  }

  void release() {
    if (!jobs.isEmpty()) {
      jobs.element().prompt.release();
    }
  }

  /** When the next symbol may go, or NEVER. */
  long due() {
    return isEmpty() || awaitsPrompt() ? NEVER : quietUntil;
  }

  /** The next symbol, or -1 if the text turned out to have no more. */
  int take(long now, Timing timing) {
    Job job = jobs.element();
    refill(job);
    int symbol = symbols.isEmpty() ? -1 : symbols.remove();
    job.prompt.sent(Ascii.code(symbol));
    boolean lineDone = atLineEnd && symbols.isEmpty();
    long delay = job.pacing.characterDelay() + (lineDone ? job.pacing.lineDelay() : 0);
    // Counted from now and not from the grid, so that a late character cannot shorten a delay.
    if (delay > 0) {
      quietUntil = now + timing.send() + delay;
    }
    if (lineDone) {
      job.prompt.lineEnded();
    }
    if (symbol < 0 || (symbols.isEmpty() && job.taken >= job.source.length())) {
      jobs.remove().source.close();
    }
    return symbol;
  }

  private void refill(Job job) {
    try {
      while (symbols.isEmpty()) {
        int code = job.source.next();
        if (code == CodeSource.END) {
          return;
        }
        job.taken++;
        atLineEnd = code == CodeSource.LINE_END;
        job.lines += atLineEnd ? 1 : 0;
        typist.type(code, symbols);
        if (job.taken == job.source.length()) {
          typist.type(CodeSource.END, symbols);
        }
      }
    } catch (BadInput e) {
      effects.notice(
          Notice.error(
              e.getMessage()
                  + " Sending stopped after "
                  + Words.count(job.taken, "character")
                  + "."));
    }
  }

  long unsent() {
    long count = symbols.size();
    for (Job job : jobs) {
      count += Math.max(0, job.source.length() - job.taken);
    }
    return count;
  }

  @Nullable Transfer transfer(Timing timing) {
    Job job = jobs.peek();
    if (job == null) {
      return null;
    }
    double each =
        timing.send()
            + job.pacing.characterDelay()
            + (double) job.pacing.lineDelay() * job.lines / Math.max(1, job.taken);
    long total = job.source.length();
    return new Transfer(job.name, job.taken, total, (long) (each * (total - job.taken)));
  }

  void cancel() {
    typist.type(CodeSource.END, symbols);
    symbols.clear();
    quietUntil = 0;
    while (!jobs.isEmpty()) {
      jobs.remove().source.close();
    }
  }
}
