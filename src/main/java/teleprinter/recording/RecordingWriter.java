package teleprinter.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Symbol;
import teleprinter.machine.Operation;

/** Formats a recording in memory. The caller collects the text with {@link #take}. */
public final class RecordingWriter {
  private static final int SYMBOLS_PER_LINE = 32;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private static final List<Key<?>> LATER_KEYS =
      Keys.all().subList(Keys.all().indexOf(Keys.HOST), Keys.all().size());

  private final StringBuilder text = new StringBuilder();
  private Device device;
  private Event.@Nullable Way openWay;
  private long openTime;
  private int openCount;

  public RecordingWriter(Header header, Instant started) {
    // TERM does not affect the paper, so it is not recorded.
    device = header.device().with(Keys.TERM, Profiles.load(Profiles.DEFAULT).get(Keys.TERM));
    field(Notation.MAGIC, String.valueOf(versionFor(header)));
    field("started", started.toString());
    field("role", header.driving() ? "drive" : "connect");
    field("line", header.line());
    field("speed", header.speed().toString());
    field("medium", Key.spell(header.medium()));
    field("device", device.name());
    for (Key<?> key : Keys.all()) {
      // Keys added after release 1.0.0 are written only when they differ from the default, so that
      // 1.0.0 can play the rest. In half duplex, echo is always written, since its absence marks a
      // recording from release 1.2.0.
      if (!LATER_KEYS.contains(key)
          || (key.equals(Keys.ECHO) && device.get(Keys.DUPLEX) == Keys.Duplex.HALF)
          || !device.get(key).equals(Profiles.load(Profiles.DEFAULT).get(key))) {
        field("set", setting(key, device));
      }
    }
  }

  private static int versionFor(Header header) {
    LineSettings line = header.device().line();
    if (!header.driving() && header.device().dropsOnControlC()) {
      return Notation.VERSION;
    }
    return line.frame().isFiveLevel() || line.rate() != line.baud() ? 2 : 1;
  }

  private static String setting(Key<?> key, Device from) {
    return key.name() + "=" + from.spelling(key);
  }

  private void field(String name, String value) {
    text.append(name).append(' ').append(Notation.escape(value)).append('\n');
  }

  public void symbol(Event.Way way, int symbol, long time) {
    if (way != openWay || time != openTime || openCount == SYMBOLS_PER_LINE) {
      startLine(time);
      text.append(Key.spell(way));
      openWay = way;
      openTime = time;
      openCount = 0;
    }
    openCount++;
    text.append(' ');
    if (Symbol.isDamaged(symbol)) {
      text.append(Notation.DAMAGED);
    }
    if (symbol == Symbol.BREAK) {
      text.append(Notation.BREAK);
    } else {
      HEX.toHexDigits(text, (byte) symbol);
    }
  }

  public void action(Operation operation, long time) {
    startLine(time);
    field("do", Key.spell(operation));
  }

  public void change(Device changed, long time) {
    for (Key<?> key : Keys.all()) {
      if (!key.equals(Keys.TERM) && !changed.spelling(key).equals(device.spelling(key))) {
        startLine(time);
        field("set", setting(key, changed));
      }
    }
    device = changed;
  }

  private void startLine(long time) {
    endLine();
    text.append(
            BigDecimal.valueOf(time, 9)
                .setScale(time % 1000 == 0 ? 6 : 9, RoundingMode.UNNECESSARY)
                .toPlainString())
        .append(' ');
  }

  private void endLine() {
    if (openWay != null) {
      text.append('\n');
    }
    openWay = null;
  }

  /** About how many bytes {@link #take} would give. */
  public int size() {
    return text.length();
  }

  /** The whole lines that were written since the last call. */
  public byte[] take() {
    endLine();
    byte[] bytes = text.toString().getBytes(UTF_8);
    text.setLength(0);
    return bytes;
  }
}
