package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.DEL;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import teleprinter.code.ScreenCharset;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.frame.flags.SymbolFlags;
import teleprinter.text.host.EscapeFilter;

/**
 * Passes a bridged host's output to a video terminal, and the terminal's keys to the host. An
 * escape sequence is sent whole or not at all, so that an interrupt never leaves half of one.
 */
final class ScreenLayout implements HostLayout {

  /** Readline sends these around every prompt, whatever terminfo says of the terminal. */
  private static final List<String> BRACKETED_PASTE = List.of("\033[?2004h", "\033[?2004l");

  private final OutputTranslator screen;
  private final boolean passesBit8;
  private final boolean obeysDc3;
  private final boolean dropsBracketedPaste;

  /** The set from which keys are converted for a Unix host. */
  private final Optional<ScreenCharset> keysIn;

  private final EscapeFilter sequences;
  private final StringBuilder openSequence = new StringBuilder();

  /** The start of the present sequence was dropped, so its rest must be too. */
  private boolean startDropped;

  ScreenLayout(OutputTranslator screen, Device device, Frame hostFrame) {
    this.screen = screen;
    boolean unix = device.get(Keys.HOST) == Keys.Host.UNIX;
    passesBit8 = isEightBits(device.get(Keys.FRAME)) && isEightBits(hostFrame);
    obeysDc3 = device.get(Keys.FLOW) == Keys.Flow.XON_XOFF;
    dropsBracketedPaste =
        unix && !(device.get(Keys.ANSI) && device.get(Keys.CURSOR_ADDRESS).isEmpty());
    keysIn = ScreenCharset.of(device).filter(set -> unix && passesBit8);
    sequences = new EscapeFilter(EscapeFilter.Keeps.NONE, device.get(Keys.CURSOR_ADDRESS));
  }

  private static boolean isEightBits(Frame frame) {
    return frame.dataBits() == Byte.SIZE;
  }

  @Override
  public boolean isData(int symbol) {
    return passesBit8 && Symbol.bits(symbol) > DEL;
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
      queue.accept(bits | (open ? SymbolFlags.SEQUENCE_GOES_ON : 0));
    }
    startDropped &= open;
    return open;
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (key != PAUSE) {
      openSequence.append((char) (key & ~SymbolFlags.SEQUENCE_GOES_ON));
    }
    if ((key & SymbolFlags.SEQUENCE_GOES_ON) != 0) {
      return;
    }
    if (!dropsBracketedPaste || !BRACKETED_PASTE.contains(openSequence.toString())) {
      openSequence.chars().forEach(whole -> screen.put(whole, into));
    }
    openSequence.setLength(0);
  }

  @Override
  public void dropped() {
    openSequence.setLength(0);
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
    if (keysIn.isPresent()) {
      keysIn.get().keyInUtf8(Symbol.bits(symbol), toHost);
    } else {
      toHost.accept(passesBit8 ? Symbol.bits(symbol) : code);
    }
  }

  @Override
  public boolean keepsFlowControl() {
    return obeysDc3;
  }
}
