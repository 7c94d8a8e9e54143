package teleprinter.ui.live;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.machine.Motion;
import teleprinter.machine.rules.LineRules;
import teleprinter.station.CharacterWatcher;
import teleprinter.station.Station;

/**
 * Tells a new user of two silent faults: nothing comes back, or every line prints on the one
 * before.
 */
final class LineHints implements CharacterWatcher {
  private static final int UNANSWERED_KEYS = 5;
  private static final long ECHO_PATIENCE = 1500 * MILLISECOND;
  private static final int OVERPRINTED_LINES = 2;

  private final Station<?> station;
  private int keys;
  private long hintAt = NEVER;
  private boolean heard;
  private boolean settled;
  private boolean afterText;
  private int overprinted;
  private boolean returned;

  LineHints(Station<?> station) {
    this.station = station;
  }

  @Override
  public void sent(int symbol, long now) {
    if (!heard && station.equipment().status().transfer() == null && ++keys == UNANSWERED_KEYS) {
      hintAt = now + ECHO_PATIENCE;
    }
  }

  @Override
  public void receivedAll(short[] symbols, int start, int end, long now) {
    heard = true;
  }

  @Override
  public void received(int symbol, long now) {
    heard = true;
  }

  @Override
  public void struckAll(int column, char[] glyphs, int count) {
    struck(column, glyphs[0]);
  }

  @Override
  public void struck(int column, char glyph) {
    overprinted += returned ? 1 : 0;
    returned = false;
    afterText = true;
  }

  @Override
  public void moved(Motion motion) {
    returned |= motion == Motion.RETURN && afterText;
  }

  /** A host that has ever fed the paper overprints on purpose. */
  @Override
  public void fed(int halfLines) {
    settled = true;
  }

  @Override
  public long tick(long now) {
    LineRules rules = station.equipment().rules();
    if (!settled && heard && overprinted >= OVERPRINTED_LINES && !rules.binary) {
      settled = true;
      station.warn(
          Message.of(
              "The lines print on top of one another, because the host ends them with CR alone. To"
                  + " feed the paper too, ",
              new Cure.Setting(Keys.RECEIVED_CR.name(), "newline"),
              "."));
    }
    if (now >= hintAt) {
      hintAt = NEVER;
      if (!heard && !rules.halfDuplex) {
        station.warn(
            Message.of(
                "Keys go out, but nothing has come back. Check that TX and RX are not swapped. If"
                    + " the far end does not echo, ",
                new Cure.Setting(Keys.DUPLEX.name(), "half"),
                "."));
      }
    }
    return hintAt;
  }
}
