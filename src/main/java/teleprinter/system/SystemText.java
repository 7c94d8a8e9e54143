package teleprinter.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import teleprinter.failure.BadInput;

/**
 * Checks the names and commands that pass between Java and the system. Java converts them by the
 * locale, and a character that does not fit becomes "?", which a shell takes for a wildcard.
 */
public final class SystemText {
  private static final char UNDECODABLE = 0xFFFD;

  /**
   * The encoding that Java uses for file names and arguments, which may differ from its default for
   * contents.
   */
  public static final Charset ENCODING =
      Charset.forName(System.getProperty("sun.jnu.encoding", Charset.defaultCharset().name()));

  private SystemText() {}

  /** Returns the text, or throws {@link BadInput} if the system would get other bytes. */
  public static String checked(String text) {
    // Windows takes names and commands as Unicode.
    if (text.indexOf(UNDECODABLE) < 0
        && (Os.CURRENT == Os.WINDOWS || ENCODING.newEncoder().canEncode(text))) {
      return text;
    }
    throw new BadInput(
        "\""
            + text.replace(UNDECODABLE, '?')
            + "\" has a character that this locale's encoding cannot carry, so it would arrive"
            + " changed. "
            + cure());
  }

  private static String cure() {
    if (Os.CURRENT == Os.WINDOWS) {
      return "Rename it, or choose the file in the window.";
    }
    return ENCODING.equals(UTF_8)
        ? "Rename it in UTF-8, or run in the locale that it was written in."
        : "Use a UTF-8 locale: put LC_ALL=C.UTF-8 before the command, or for systemd"
            + " Environment=LANG=C.UTF-8 in the unit.";
  }

  /** Also checks the working folder's name, if the path is relative. */
  public static Path checked(Path file) {
    if (!file.isAbsolute()) {
      checked(System.getProperty("user.dir"));
    }
    return file;
  }
}
