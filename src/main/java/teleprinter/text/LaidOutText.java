package teleprinter.text;

import java.io.IOException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import teleprinter.frame.SymbolQueue;
import teleprinter.text.host.EscapeFilter;

/** Decoded text, with what a {@link Layout} does to it. */
final class LaidOutText {
  private final TextDecoder decoder;
  private final @Nullable EscapeFilter colours;
  private final @Nullable WordWrap words;
  private final SymbolQueue ready = new SymbolQueue();
  private final IntConsumer filtered = this::filtered;
  private final boolean wraps;
  private boolean ended;

  LaidOutText(TextDecoder decoder, Layout layout) {
    this.decoder = decoder;
    wraps = layout.wrapsWords() && layout.width() > 0;
    colours = layout.dropsColours() ? new EscapeFilter(EscapeFilter.Keeps.SHORT_ONES) : null;
    // When wrapping is off, WordWrap still counts broken words, so that a warning can suggest it.
    words = layout.width() > 0 ? new WordWrap(layout, wraps ? ready::add : code -> {}) : null;
  }

  int next() throws IOException {
    if (colours == null && words == null) {
      return decoder.next();
    }
    while (ready.isEmpty() && !ended) {
      int code = decoder.next();
      ended = code == CodeSource.END;
      if (colours != null && ended) {
        colours.end(filtered);
      }
      if (colours == null || ended) {
        filtered(code);
      } else {
        colours.put(code, filtered);
      }
    }
    return ready.isEmpty() ? CodeSource.END : ready.remove();
  }

  private void filtered(int code) {
    if (words != null) {
      words.put(code);
    }
    if (!wraps && code != CodeSource.END) {
      ready.add(code);
    }
  }

  /** A layout holds nothing back across a line end, so this is the line of the last code. */
  long line() {
    return decoder.line();
  }

  long coloursDropped() {
    return colours == null ? 0 : colours.dropped();
  }

  long wordsBroken() {
    return words == null || wraps ? 0 : words.wordsMoved();
  }
}
