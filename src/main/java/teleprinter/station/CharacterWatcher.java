package teleprinter.station;

/**
 * A watcher that wants each character. Calling every watcher for each would take a third of a fast
 * line's time.
 */
public interface CharacterWatcher extends Watcher {
  default void received(int symbol, long now) {}

  /** A glyph was struck at a column, counted from 0. A space comes as ' '. */
  default void struck(int column, char glyph) {}
}
