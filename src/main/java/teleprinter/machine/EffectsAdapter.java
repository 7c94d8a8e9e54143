package teleprinter.machine;

import teleprinter.advice.Message;
import teleprinter.machine.mechanism.MechanismEvents;
import teleprinter.machine.receive.ReceiverEvents;

/**
 * Passes the events of the inner packages on to {@link Effects}, which those packages may not
 * import.
 */
record EffectsAdapter(Effects effects) implements ReceiverEvents, MechanismEvents {
  static final EffectsAdapter NONE = new EffectsAdapter(Effects.NONE);

  @Override
  public void received(int symbol, long now) {
    effects.received(symbol, now);
  }

  @Override
  public void receivedAll(short[] symbols, int start, int end, long now) {
    effects.receivedAll(symbols, start, end, now);
  }

  @Override
  public void sent(int symbol, long now) {
    effects.sent(symbol, now);
  }

  @Override
  public void inform(Message message) {
    effects.advise(Notice.Kind.INFO, message);
  }

  @Override
  public void warn(Message message) {
    effects.advise(Notice.Kind.WARNING, message);
  }

  @Override
  public void struck(int column, char glyph) {
    effects.struck(column, glyph);
  }

  @Override
  public void struckAll(int column, char[] glyphs, int count) {
    effects.struckAll(column, glyphs, count);
  }

  @Override
  public void fed(int halfLines) {
    effects.fed(halfLines);
  }

  @Override
  public void carriageReturned() {
    effects.moved(Motion.RETURN);
  }

  @Override
  public void bellRang() {
    effects.moved(Motion.BELL);
  }

  @Override
  public void chattered() {
    effects.moved(Motion.CHATTER);
  }
}
