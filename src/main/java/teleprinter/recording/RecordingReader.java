package teleprinter.recording;

import static java.util.Objects.requireNonNull;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SUB;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.machine.Medium;
import teleprinter.machine.Operation;
import teleprinter.machine.Speed;
import teleprinter.system.InputFiles;
import teleprinter.text.Encodings;

/**
 * Reads a recording, an event at a time. Every method throws {@link BadInput} for one that is
 * damaged.
 */
public final class RecordingReader implements AutoCloseable {
  private static final int LONGEST_LINE = 8192;
  private static final Pattern TIME = Pattern.compile("\\d{1,9}(\\.\\d{1,9})?");

  private static final Pattern BLANKS = Pattern.compile("[ \t]+");

  private final String name;
  private final Reader in;
  private final Header header;
  private Device device = Profiles.load(Profiles.DEFAULT);
  private @Nullable String line;
  private long lineNumber;
  private long lastTime;
  private boolean afterReturn;
  private boolean cutShort;
  private boolean recordsInterrupts;
  private boolean namesEcho;

  public RecordingReader(String name, Reader in) {
    this.name = name;
    this.in = in;
    String first = nextLine();
    checkVersion(first);
    recordsInterrupts = requireNonNull(first).endsWith(" " + Notation.VERSION);
    Map<String, String> fields =
        new HashMap<>(
            Map.of(
                "role",
                "connect",
                "line",
                "",
                "speed",
                "real",
                "medium",
                "virtual",
                "device",
                Profiles.DEFAULT,
                "started",
                ""));
    for (line = nextLine(); line != null && !Character.isDigit(line.charAt(0)); line = nextLine()) {
      String[] words = line.split(" ", 2);
      String value = words.length > 1 ? words[1] : "";
      if (words[0].equals("set")) {
        set(value);
      } else if (fields.replace(words[0], Notation.unescape(value)) == null) {
        throw damaged("a setting");
      }
    }
    device = device.renamed(Words.inert(requireNonNull(fields.get("device")))).checked(name);
    header =
        new Header(
            "drive".equals(fields.get("role")),
            requireNonNull(fields.get("line")),
            Speed.parse(requireNonNull(fields.get("speed")))
                .orElseThrow(() -> damaged("a speed in the lines above")),
            among(Medium.values(), requireNonNull(fields.get("medium"))),
            device);
  }

  /** Opens a file, also one that an editor has saved as UTF-16 or with other line ends. */
  public static RecordingReader open(Path file) {
    InputStream bytes = InputFiles.open(file, Long.MAX_VALUE);
    try {
      try {
        return new RecordingReader(InputFiles.name(file), Encodings.reader(bytes));
      } catch (BadInput | IOException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private void checkVersion(@Nullable String first) {
    if (first == null || !first.startsWith(Notation.MAGIC + " ")) {
      throw notARecording();
    }
    if (!first.matches(Notation.MAGIC + " [1-" + Notation.VERSION + "]")) {
      throw new BadInput(
          name
              + " is in a later format than this program reads ("
              + Notation.VERSION
              + "). Replay it with a newer teleprinter.");
    }
  }

  private BadInput notARecording() {
    return new BadInput(
        Message.of(
            name + " is not a recording. To make one, ",
            Cure.Plain.RECORD,
            "; `teleprinter print` shows other files."));
  }

  public Header header() {
    return header;
  }

  /** Before format 3, every Ctrl-C that was sent was an interrupt, and none was recorded as one. */
  public boolean recordsInterrupts() {
    return recordsInterrupts;
  }

  /**
   * Whether the recording sets the echo key. Releases before 1.3.0 had no such key, and took any
   * line that repeated a row for a loop.
   */
  public boolean namesEcho() {
    return namesEcho;
  }

  /**
   * Whether the last line had no end, and was left out. Known once {@link #next} has given null.
   */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** The next event, or null at the end. */
  public @Nullable Event next() {
    if (line == null) {
      return null;
    }
    String[] words = BLANKS.split(line, 3);
    if (words.length < 3 || !TIME.matcher(words[0]).matches()) {
      throw damaged("a time, a word and a value");
    }
    long time = new BigDecimal(words[0]).movePointRight(9).longValue();
    if (time < lastTime) {
      throw damaged("a time no earlier than the last");
    }
    lastTime = time;
    Event event =
        switch (words[1]) {
          case "do" -> new Event.Action(time, among(Operation.values(), words[2]));
          case "set" -> new Event.Change(time, set(words[2]));
          default ->
              new Event.Traffic(
                  time,
                  among(Event.Way.values(), words[1]),
                  Arrays.stream(BLANKS.split(words[2], -1)).map(this::symbol).toList());
        };
    recordsInterrupts |=
        event instanceof Event.Action action && action.operation().name().startsWith("INTERRUPT");
    line = nextLine();
    return event;
  }

  private Device set(String setting) {
    String[] parts = setting.split("=", 2);
    if (parts.length < 2) {
      throw damaged("KEY=VALUE");
    }
    namesEcho |= parts[0].equals(Keys.ECHO.name());
    device = device.with(parts[0], Notation.unescape(parts[1]), name + ", line " + lineNumber);
    return device;
  }

  private int symbol(String word) {
    if (word.equals(Notation.BREAK)) {
      return Symbol.BREAK;
    }
    int start = word.length() == 3 && word.charAt(0) == Notation.DAMAGED ? 1 : 0;
    if (word.length() != start + 2
        || !HexFormat.isHexDigit(word.charAt(start))
        || !HexFormat.isHexDigit(word.charAt(start + 1))) {
      throw damaged("bytes in hexadecimal");
    }
    return HexFormat.fromHexDigits(word, start, start + 2) | start * Symbol.DAMAGED;
  }

  private <E extends Enum<E>> E among(E[] values, String word) {
    return Arrays.stream(values)
        .filter(value -> Key.spell(value).equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                damaged(
                    "one of "
                        + Arrays.stream(values).map(Key::spell).collect(Collectors.joining(", "))));
  }

  /**
   * The next line that is not blank or a comment. A last line with no line end is left out, since
   * it may stop in the middle of a byte.
   */
  private @Nullable String nextLine() {
    StringBuilder text = new StringBuilder();
    for (int c = read(); c >= 0; c = read()) {
      boolean secondHalf = c == LF && afterReturn;
      afterReturn = c == CR;
      if (c != LF && c != CR) {
        if (text.length() == LONGEST_LINE) {
          throw lineNumber == 0 ? notARecording() : damaged("a shorter line after it");
        }
        // A power cut can leave zeros at the end of a file.
        if (c != 0xFEFF && c != NUL && c != SUB) {
          text.append((char) c);
        }
      } else if (!secondHalf) {
        lineNumber++;
        String whole = text.toString().strip();
        if (!whole.isEmpty() && !whole.startsWith("#")) {
          return whole;
        }
        text.setLength(0);
      }
    }
    cutShort |= !text.toString().isBlank();
    return null;
  }

  private int read() {
    try {
      return in.read();
    } catch (IOException e) {
      throw InputFiles.unreadable(Path.of(name), e);
    }
  }

  private BadInput damaged(String expected) {
    return new BadInput(
        name
            + ", line "
            + lineNumber
            + ": expected "
            + expected
            + ". Mend or delete that line; the others still replay.");
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputFiles.unreadable(Path.of(name), e);
    }
  }
}
