package teleprinter.station;

/**
 * A watcher that is told of each character. Ordinary watchers are not, because that would take a
 * third of a fast line's time.
 */
public interface CharacterWatcher extends Watcher {}
