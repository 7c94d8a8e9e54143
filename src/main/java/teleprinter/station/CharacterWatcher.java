package teleprinter.station;

import teleprinter.machine.Effects;

/**
 * A watcher that is told of each character. Ordinary watchers are not, because that would take a
 * third of a fast line's time.
 */
public interface CharacterWatcher extends Watcher {
  default void received(int symbol, long now) {}

  /** As in {@link Effects#receivedAll}. */
  default void receivedAll(short[] symbols, int start, int end, long now) {
    for (int i = start; i < end; i++) {
      received(symbols[i], now);
    }
  }

  /** A glyph was struck at a column, counted from 0. A space comes as ' '. */
  default void struck(int column, char glyph) {}

  /** As in {@link Effects#struckAll}. */
  default void struckAll(int column, char[] glyphs, int count) {
    for (int i = 0; i < count; i++) {
      struck(column + i, glyphs[i]);
    }
  }
}
