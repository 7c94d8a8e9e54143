package teleprinter.machine.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.code.Encoder;
import teleprinter.failure.BadInput;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.CodeSource;

/**
 * Passes a text on unchanged, and estimates how many symbols are still to be sent, with fill,
 * shifts and second passes. It lays out part of the text ahead, and assumes that the remainder is
 * similar.
 */
public final class TextLookahead implements CodeSource {
  private static final int AHEAD = 1 << 14;

  private final CodeSource text;
  private final OutputTranslator translator;
  private final @Nullable Overprinter overprinter;
  private final Encoder encoder;
  private final SymbolQueue codes = new SymbolQueue();
  private final SymbolQueue costs = new SymbolQueue();
  private final Deque<Long> lines = new ArrayDeque<>();
  private final SymbolQueue passes = new SymbolQueue();
  private @Nullable BadInput failure;
  private boolean ended;
  private boolean highBytes;
  private long read;
  private long line;
  private long costed;
  private long costSoFar;
  private long costAhead;

  /**
   * The translator and the overprinter are used only for measuring, so they must not be those that
   * do the sending.
   */
  public TextLookahead(
      CodeSource text, OutputTranslator translator, @Nullable Overprinter overprinter, Code code) {
    this.text = text;
    this.translator = translator;
    this.overprinter = overprinter;
    encoder = code.encoder();
    line = text.line();
  }

  private void fill() {
    while (codes.size() < AHEAD && !ended && read < length()) {
      readAhead();
    }
  }

  public long symbolsLeft() {
    fill();
    return costAhead + (long) ((double) costSoFar / Math.max(1, costed) * (length() - read));
  }

  private void readAhead() {
    int code;
    try {
      code = readText();
    } catch (BadInput e) {
      failure = e;
      code = END;
    }
    ended = code == END;
    if (ended) {
      return;
    }
    long before = costSoFar;
    if (overprinter == null) {
      passes.add(code);
    } else {
      overprinter.type(code, passes);
    }
    while (!passes.isEmpty()) {
      translator.put(passes.remove(), symbol -> encoder.write(symbol, row -> costSoFar++));
    }
    int cost = (int) Math.min(Short.MAX_VALUE, costSoFar - before);
    read++;
    costed++;
    codes.add(code);
    lines.add(text.line());
    costs.add(cost);
    costAhead += cost;
  }

  @Override
  public int next() {
    if (!codes.isEmpty()) {
      costAhead -= costs.remove();
      line = lines.remove();
      return codes.remove();
    }
    if (failure != null) {
      throw failure;
    }
    read++;
    int code = ended ? END : readText();
    line = text.line();
    return code;
  }

  private int readText() {
    int code = text.next();
    highBytes |= code > Ascii.DEL && code != LINE_END;
    return code;
  }

  /** Whether the text has a byte above 7F, as far as it has been read ahead. */
  public boolean hasHighBytes() {
    fill();
    return highBytes;
  }

  @Override
  public long line() {
    return line;
  }

  /** Whether the rest of the text, if there is any, is nothing but line ends. */
  public boolean hasOnlyLineEndsLeft() {
    fill();
    return read >= length()
        && IntStream.range(0, codes.size()).allMatch(at -> codes.peek(at) == LINE_END);
  }

  @Override
  public long length() {
    return text.length();
  }

  @Override
  public void close() {
    text.close();
  }
}
