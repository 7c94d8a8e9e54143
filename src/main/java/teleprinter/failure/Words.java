package teleprinter.failure;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Locale;

/** Small pieces of the sentences that users read. */
public final class Words {
  private Words() {}

  /** As "1 row" and "1,200 rows". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** As "12 s", "3 min 20 s" and "1 h 5 min". */
  public static String duration(long nanos) {
    Duration time = Duration.ofSeconds(Math.round(nanos / 1e9));
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    }
    return (time.toMinutes() > 0 ? time.toMinutes() + " min " : "") + time.toSecondsPart() + " s";
  }

  /** A number with no needless ".0". */
  public static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The system's reason for a failure, without Java's class names. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "it already exists";
    }
    String text =
        failure instanceof FileSystemException onFile ? onFile.getReason() : failure.getMessage();
    return text == null || text.isEmpty()
        ? "input or output failed"
        :
        // Windows ends its reasons with a full stop, and our sentences go on after them.
        Character.toLowerCase(text.charAt(0)) + text.substring(1).replaceFirst("\\.?\\s*$", "");
  }

  /**
   * Spells out control characters other than LF, so that a terminal does not act on any in a name
   * or value.
   */
  public static String inert(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\n' && Character.isISOControl(c)) {
        out.append(String.format("\\x%02X", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** A name and a colon, to start a sentence with. A name such as "shell:" gets no second colon. */
  public static String label(String name) {
    return name + (name.endsWith(":") ? " " : ": ");
  }

  /** A word as it must be typed in a shell. */
  public static String shellWord(String word) {
    return word.matches("[\\w./:@+=,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
