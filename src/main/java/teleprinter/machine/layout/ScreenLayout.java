package teleprinter.machine.layout;

import java.util.function.IntConsumer;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.frame.flags.SymbolFlags;
import teleprinter.text.host.EscapeFilter;

/**
 * Passes a bridged host's output to a video terminal unchanged, and the terminal's keys to the
 * host. An escape sequence is sent whole or not at all, so that an interrupt never leaves half of
 * one.
 */
final class ScreenLayout implements HostLayout {

  private final Frame frame;
  private final boolean passesBit8;
  private final boolean obeysDc3;
  private final EscapeFilter sequences;
  private final SymbolQueue openSequence = new SymbolQueue();

  /** The start of the present sequence was dropped, so its rest must be too. */
  private boolean startDropped;

  ScreenLayout(Device device, Frame hostFrame) {
    frame = device.get(Keys.FRAME);
    passesBit8 = isEightBits(frame) && isEightBits(hostFrame);
    obeysDc3 = device.get(Keys.FLOW) == Keys.Flow.XON_XOFF;
    sequences = new EscapeFilter(EscapeFilter.Keeps.NONE, device.get(Keys.CURSOR_ADDRESS));
  }

  private static boolean isEightBits(Frame frame) {
    return frame.dataBits() == Byte.SIZE;
  }

  /** Returns whether a sequence is open after this code. */
  private boolean follow(int code) {
    sequences.put(code, text -> {});
    return !sequences.isInText();
  }

  @Override
  public boolean admit(int symbol, int code, IntConsumer queue) {
    int bits = passesBit8 ? Symbol.bits(symbol) : code;
    boolean open = follow(bits);
    if (!startDropped) {
      queue.accept(
          (passesBit8 ? bits : frame.encode(code)) | (open ? SymbolFlags.SEQUENCE_GOES_ON : 0));
    }
    startDropped &= open;
    return open;
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (key != PAUSE) {
      openSequence.add(key & ~SymbolFlags.SEQUENCE_GOES_ON);
    }
    while ((key & SymbolFlags.SEQUENCE_GOES_ON) == 0 && !openSequence.isEmpty()) {
      into.accept(openSequence.remove());
    }
  }

  @Override
  public void dropped() {
    openSequence.clear();
    startDropped = !sequences.isInText();
  }

  @Override
  public void skip(int code) {
    startDropped = follow(code);
  }

  @Override
  public void restart() {
    sequences.end(text -> {});
    startDropped = false;
  }

  @Override
  public void translateKey(int symbol, int code, IntConsumer toHost) {
    toHost.accept(passesBit8 ? Symbol.bits(symbol) : code);
  }

  @Override
  public boolean keepsFlowControl() {
    return obeysDc3;
  }
}
