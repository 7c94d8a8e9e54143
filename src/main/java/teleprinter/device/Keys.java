package teleprinter.device;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ENQ;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Edition;
import teleprinter.ascii.National;
import teleprinter.failure.BadInput;
import teleprinter.frame.Frame;
import teleprinter.paper.Paper;
import teleprinter.system.InputFiles;
import teleprinter.system.Terminfo;

/** Every key of a profile. {@code devices/model33.toml} explains each and holds its default. */
public final class Keys {
  /** What happens at the right margin. */
  public enum Margin {
    PILE_UP,
    WRAP,
    AUTO_RETURN
  }

  /** Whether what the machine sends also reaches its own printer. */
  public enum Duplex {
    FULL,
    HALF
  }

  /** Whether the line returns what we send, as a single current loop does. */
  public enum Echo {
    AUTO,
    NONE,
    LOOP
  }

  /** How each end tells the other to pause. */
  public enum Flow {
    XON_XOFF,
    RTS_CTS,
    NONE,
    DTR_DSR
  }

  /** What a damaged character prints as. */
  public enum ParityErrors {
    PRINT,
    SUBSTITUTE
  }

  /** Who makes and checks the parity bit of a 7-bit frame. */
  public enum ParityBy {
    SOFTWARE,
    UART
  }

  /** What the RETURN key sends. */
  public enum ReturnKey {
    CR,
    CRLF,
    LF,
    CRNUL
  }

  /** What the ESC key sends: 1B, or the 7D or 7E of an ALT MODE key. */
  public enum EscapeKey {
    ESC,
    ALT_7D,
    ALT_7E;

    public int code() {
      return switch (this) {
        case ESC -> Ascii.ESC;
        case ALT_7D -> 0x7D;
        case ALT_7E -> 0x7E;
      };
    }
  }

  /** The character sent as fill, to give the mechanism time. */
  public enum Fill {
    NUL,
    DEL
  }

  /** The modem signal, if any, that steps the reader. */
  public enum ReaderRun {
    NONE,
    CTS,
    DSR,
    DCD,
    RI
  }

  /** What kind of text the computer at the far end sends and expects. */
  public enum Host {
    RAW,
    UNIX
  }

  /** What a CR that is received does. */
  public enum ReceivedCr {
    RETURN,
    NEWLINE
  }

  /** How characters are put on the line. */
  public enum Code {
    ASCII,
    ITA2,
    USTTY
  }

  /** The modem signal, if any, that works the relay of a terminal's motor. */
  public enum Motor {
    NONE,
    RTS,
    DTR
  }

  /** The rules by which a file is sent and received. */
  public enum Transfers {
    TEXT,
    PROGRAM
  }

  /** The characters that a video terminal has beyond ASCII, when its frame has eight data bits. */
  public enum Charset {
    ASCII,
    DEC_MCS,
    LATIN1,
    UTF_8,
    /** A set of the terminal's own. A host's bytes pass as they are. */
    RAW
  }

  /** The modem signal, if any, whose drop ends a login session. */
  public enum HangUp {
    NONE,
    DCD,
    DSR
  }

  /** The type in which the paper is drawn. */
  public enum Typeface {
    AUTO,
    TELETYPE,
    PLAIN
  }

  /** The state of a modem signal. */
  public enum Level {
    ON,
    OFF
  }

  public static final int FASTEST_BAUD = 12_000_000;
  public static final int FASTEST_SPEED = 1_000_000;

  private static final Map<String, Key<?>> BY_NAME = new LinkedHashMap<>();
  private static final int MEBI = InputFiles.MEBIBYTE;

  public static final Key<String> TITLE =
      add(
          new Key<>(
              "title",
              String.class,
              "one line of up to 80 characters",
              text ->
                  Optional.of(text)
                      .filter(
                          t -> t.length() <= 80 && t.chars().noneMatch(Character::isISOControl))));

  /** The nearest whole rate. {@link Device#line} has the exact one. */
  public static final Key<Integer> BAUD = add(Key.rate("baud", FASTEST_BAUD));

  public static final Key<Frame> FRAME =
      add(
          new Key<>(
              "frame",
              Frame.class,
              "7 or 8 data bits, parity N, E, O, M or S, and 1 or 2 stop bits, as in 7E2; or 5N1,"
                  + " 5N1.5 or 5N2",
              Frame::parse));
  public static final Key<ParityBy> PARITY_BY = add(Key.choice("parity-by", ParityBy.class));
  public static final Key<ParityErrors> PARITY_ERRORS =
      add(Key.choice("parity-errors", ParityErrors.class));
  public static final Key<Duplex> DUPLEX = add(Key.choice("duplex", Duplex.class));
  public static final Key<Flow> FLOW = add(Key.choice("flow", Flow.class));
  public static final Key<Integer> HIGH_WATER = add(Key.whole("high-water", 1, 16 * MEBI));
  public static final Key<Integer> LOW_WATER = add(Key.whole("low-water", 0, 16 * MEBI));
  public static final Key<Integer> BUFFER = add(Key.whole("buffer", 2, 16 * MEBI));

  public static final Key<Double> SPEED = add(Key.decimal("speed", 1, FASTEST_SPEED));
  public static final Key<Integer> COLUMNS = add(Key.whole("columns", 1, Paper.MOST_COLUMNS));
  public static final Key<Margin> MARGIN = add(Key.choice("margin", Margin.class));
  public static final Key<Boolean> NEWLINE = add(Key.flag("newline"));
  public static final Key<Edition> EDITION = add(Key.choice("edition", Edition.class));
  public static final Key<National> NATIONAL = add(Key.choice("national", National.class));
  public static final Key<Boolean> LOWER_CASE = add(Key.flag("lower-case"));
  public static final Key<Boolean> FOLD_SYMBOLS = add(Key.flag("fold-symbols"));
  public static final Key<Boolean> BACKSPACE = add(Key.flag("backspace"));
  public static final Key<Integer> TAB_COLUMNS =
      add(Key.whole("tab-columns", 0, Paper.MOST_COLUMNS));
  public static final Key<Integer> TAB_LINES = add(Key.whole("tab-lines", 0, 255));
  public static final Key<Integer> FORM_LINES = add(Key.whole("form-lines", 0, 255));
  public static final Key<Integer> LINE_SPACING = add(Key.whole("line-spacing", 1, 2));
  public static final Key<Boolean> REVERSE_FEED = add(Key.flag("reverse-feed"));
  public static final Key<Integer> BELL_COLUMN =
      add(Key.whole("bell-column", 0, Paper.MOST_COLUMNS));
  public static final Key<Integer> MARGIN_BELL_COLUMN =
      add(Key.whole("margin-bell-column", 0, Paper.MOST_COLUMNS));

  public static final Key<Boolean> CARRIAGE_TRAVEL = add(Key.flag("carriage-travel"));
  public static final Key<Integer> RETURN_MS = add(Key.whole("return-ms", 0, 5000));
  public static final Key<Double> CATCH_UP_SPEED =
      add(Key.decimal("catch-up-speed", 0, FASTEST_SPEED));
  public static final Key<Fill> FILL = add(Key.choice("fill", Fill.class));
  public static final Key<Integer> LINE_FEED_FILL = add(Key.whole("line-feed-fill", 0, 100));

  public static final Key<ReturnKey> RETURN_KEY = add(Key.choice("return-key", ReturnKey.class));
  public static final Key<EscapeKey> ESCAPE_KEY = add(Key.choice("escape-key", EscapeKey.class));
  // An ENQ in an answerback would make two machines answer each other for ever.
  public static final Key<String> ANSWERBACK =
      add(
          new Key<>(
              "answerback",
              String.class,
              "up to 20 ASCII characters, none of them ENQ",
              text ->
                  Optional.of(text)
                      .filter(
                          t -> t.length() <= 20 && t.chars().allMatch(c -> c <= DEL && c != ENQ))));

  public static final Key<Boolean> READER_CONTROL = add(Key.flag("reader-control"));
  public static final Key<Double> READ_WAIT_S = add(Key.decimal("read-wait-s", 0, 86_400));
  public static final Key<Integer> READER_OVERRUN = add(Key.whole("reader-overrun", 0, 100));
  public static final Key<ReaderRun> READER_RUN = add(Key.choice("reader-run", ReaderRun.class));
  public static final Key<Boolean> PUNCH_CONTROL = add(Key.flag("punch-control"));
  public static final Key<Boolean> PUNCH_DC4 = add(Key.flag("punch-dc4"));

  public static final Key<Host> HOST = add(Key.choice("host", Host.class));
  public static final Key<ReceivedCr> RECEIVED_CR =
      add(Key.choice("received-cr", ReceivedCr.class));
  public static final Key<String> TERM =
      add(
          new Key<>(
              "term",
              String.class,
              "a terminfo name, such as tty33 or dumb",
              text -> Optional.of(text).filter(t -> t.matches(Terminfo.NAME))));

  public static final Key<Code> CODE = add(Key.choice("code", Code.class));
  public static final Key<Boolean> UNSHIFT_ON_SPACE = add(Key.flag("unshift-on-space"));
  public static final Key<String> FIGURES =
      add(
          words(
              "figures",
              "changes such as \"S=' J=bell\": a capital, =, and an ASCII sign or digit, bell, wru"
                  + " or none",
              "(\\s*[A-Z]=(bell|wru|none|[!-~&&[^A-Za-z]])(\\s+|$)){0,26}"));
  public static final Key<String> LINE_END =
      add(
          words(
              "line-end",
              "up to 12 of cr, lf, ltrs and blank, with spaces between",
              "(?i)(\\s*(cr|lf|ltrs|blank)(\\s+|$)){1,12}"));

  public static final Key<Boolean> CTRL_C_DROPS = add(Key.flag("ctrl-c-drops"));

  public static final Key<Motor> MOTOR = add(Key.choice("motor", Motor.class));
  public static final Key<Boolean> MOTOR_INVERT = add(Key.flag("motor-invert"));
  public static final Key<Integer> MOTOR_START_MS = add(Key.whole("motor-start-ms", 0, 60_000));
  public static final Key<Double> MOTOR_IDLE_S = add(Key.decimal("motor-idle-s", 0, 86_400));
  public static final Key<Level> DTR = add(Key.choice("dtr", Level.class));
  public static final Key<Level> RTS = add(Key.choice("rts", Level.class));

  public static final Key<Echo> ECHO = add(Key.choice("echo", Echo.class));

  public static final Key<Boolean> SCREEN = add(Key.flag("screen"));
  public static final Key<Integer> ROWS = add(Key.whole("rows", 1, 255));
  public static final Key<String> CURSOR_ADDRESS =
      add(words("cursor-address", "one ASCII sign or letter, or nothing", "[!-~]?"));

  public static final Key<Transfers> TRANSFERS = add(Key.choice("transfers", Transfers.class));
  public static final Key<String> CANCEL_CODES =
      add(
          words(
              "cancel-codes",
              "any of syn, nak, can, eot, etx and esc, with spaces between",
              "(?i)(\\s*(syn|nak|can|eot|etx|esc)(\\s+|$)){0,6}"));

  public static final Key<Charset> CHARSET = add(Key.choice("charset", Charset.class));
  public static final Key<Boolean> ANSI = add(Key.flag("ansi"));

  public static final Key<HangUp> HANG_UP = add(Key.choice("hang-up", HangUp.class));

  public static final Key<Typeface> TYPEFACE = add(Key.choice("typeface", Typeface.class));

  public static final Key<String> BACKSPACE_KEY =
      add(
          words(
              "backspace-key",
              "auto, bs, rubout, or one sign such as _ or #",
              "(?i)auto|bs|rubout|\\p{Punct}"));

  public static final Key<Boolean> OSC = add(Key.flag("osc"));
  public static final Key<Boolean> TAB_IS_DATA = add(Key.flag("tab-is-data"));

  public static final Key<Double> READER_SPEED = add(Key.decimal("reader-speed", 0, FASTEST_SPEED));
  public static final Key<Boolean> PRINT_ESCAPES = add(Key.flag("print-escapes"));

  public static final Key<Boolean> TAPE_UNIT = add(Key.flag("tape-unit"));

  private Keys() {}

  private static Key<String> words(String name, String allowed, String pattern) {
    return new Key<>(
        name, String.class, allowed, text -> Optional.of(text).filter(t -> t.matches(pattern)));
  }

  private static <T> Key<T> add(Key<T> key) {
    BY_NAME.put(key.name(), key);
    return key;
  }

  public static List<Key<?>> all() {
    return List.copyOf(BY_NAME.values());
  }

  /** Finds a key; {@code where} starts the message if there is none. */
  static Key<?> named(String name, String where) {
    Key<?> key = BY_NAME.get(name);
    if (key == null) {
      throw new BadInput(
          where
              + ": there is no setting "
              + Device.quote(name)
              + ".\nThe settings are "
              + String.join(", ", BY_NAME.keySet())
              + ".");
    }
    return key;
  }
}
