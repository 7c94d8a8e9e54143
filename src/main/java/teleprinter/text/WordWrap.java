package teleprinter.text;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.SP;

import java.util.function.IntConsumer;
import teleprinter.ascii.Ascii;
import teleprinter.frame.SymbolQueue;

/** Breaks lines between words. A word that is longer than a line is broken at the margin. */
final class WordWrap {
  /** Overstrikes and controls take no room, so a word's codes need a limit of their own. */
  private static final int LONGEST_WORD = 4096;

  private final Layout layout;
  private final IntConsumer into;
  private final SymbolQueue gap = new SymbolQueue();
  private final SymbolQueue word = new SymbolQueue();
  private int column;
  private int gapEnd;
  private int inWord;
  private int wordWidth;
  private long wordsMoved;

  WordWrap(Layout layout, IntConsumer into) {
    this.layout = layout;
    this.into = into;
  }

  /** How many words had to move to the next line. */
  long wordsMoved() {
    return wordsMoved;
  }

  /** Takes the next code. {@link CodeSource#END} flushes the last word. */
  void put(int code) {
    if (code == SP || code == HT) {
      placeWord();
      if (gapEnd < layout.width()) {
        gap.add(code);
        gapEnd = code == SP ? gapEnd + 1 : (gapEnd / layout.tabColumns() + 1) * layout.tabColumns();
      }
    } else if (code == CodeSource.LINE_END || code == CR || code == CodeSource.END) {
      placeWord();
      emit(gap);
      if (code != CodeSource.END) {
        into.accept(code);
      }
      column = 0;
      gapEnd = 0;
    } else {
      if ((Ascii.isGraphic(code) && inWord == layout.width()) || word.size() == LONGEST_WORD) {
        placeWord();
      }
      word.add(code);
      inWord += Ascii.isGraphic(code) ? 1 : code == BS && gapEnd + inWord > 0 ? -1 : 0;
      wordWidth = Math.max(wordWidth, inWord);
    }
  }

  private void placeWord() {
    if (word.isEmpty()) {
      return;
    }
    if (wordWidth > 0 && gapEnd + wordWidth > layout.width()) {
      wordsMoved += column > 0 && !gap.isEmpty() ? 1 : 0;
      if (column > 0) {
        into.accept(CodeSource.LINE_END);
      }
      gap.clear();
      gapEnd = 0;
    }
    emit(gap);
    emit(word);
    column = Math.max(0, gapEnd + inWord);
    gapEnd = column;
    inWord = 0;
    wordWidth = 0;
  }

  private void emit(SymbolQueue codes) {
    while (!codes.isEmpty()) {
      into.accept(codes.remove());
    }
  }
}
