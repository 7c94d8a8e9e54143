package teleprinter.machine.layout;

import static teleprinter.ascii.Ascii.HT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import teleprinter.code.ScreenCharset;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;
import teleprinter.frame.flags.SymbolFlags;
import teleprinter.machine.rules.LineRules;
import teleprinter.text.host.EscapeFilter;

/**
 * Passes a bridged host's output to a video terminal, and the terminal's keys to the host. An
 * escape sequence is sent whole or not at all, so that an interrupt never leaves half of one.
 */
final class ScreenLayout implements HostLayout {

  /** A title, a link or systemd's context, which programs write whatever terminfo says. */
  private static final String OSC = "\033]\\d[^\0-\037]*(\007|\033\\\\)";

  /** Colours, the erasure that grep puts after them, and readline's bracketed paste. */
  private static final String ANSI = "\033\\[([\\d;:]*m|K|\\?2004[hl])";

  private final OutputTranslator screen;
  private final boolean passesBit8;
  private final boolean tabIsData;

  /** What the terminal would show as text. */
  private final List<Pattern> unknown = new ArrayList<>();

  /** The set from which keys are converted for a Unix host. */
  private final Optional<ScreenCharset> keysIn;

  private final EscapeFilter sequences;
  private final StringBuilder openSequence = new StringBuilder();

  /** The start of the present sequence was dropped, so its rest must be too. */
  private boolean startDropped;

  ScreenLayout(OutputTranslator screen, LineRules rules) {
    this.screen = screen;
    Device device = rules.device;
    passesBit8 = rules.passesBit8;
    tabIsData = device.get(Keys.TAB_IS_DATA);
    if (rules.unix && !device.get(Keys.OSC)) {
      unknown.add(Pattern.compile(OSC));
    }
    if (rules.unix && !(device.get(Keys.ANSI) && device.get(Keys.CURSOR_ADDRESS).isEmpty())) {
      unknown.add(Pattern.compile(ANSI));
    }
    keysIn = ScreenCharset.of(device).filter(set -> rules.unix && passesBit8);
    sequences = new EscapeFilter(EscapeFilter.Keeps.NONE, device.get(Keys.CURSOR_ADDRESS));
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
    // A command of the terminal's own can look like an open sequence, and so come before these.
    String output = openSequence.toString();
    for (Pattern sequence : unknown) {
      output = output.length() > 1 ? sequence.matcher(output).replaceAll("") : output;
    }
    output
        .chars()
        .forEach(
            bits -> screen.put(bits == HT && tabIsData ? ScreenFormatter.HT_AS_DATA : bits, into));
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
}
