package teleprinter.line.program;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import teleprinter.line.TerminalKind;

/** What this computer's terminfo knows of a terminal. */
final class Terminfo {
  static final String DUMB = "dumb";

  /** After the header and the names come the flags, of which hard copy is the eighth. */
  private static final int HEADER = 12;

  private static final int HARD_COPY = 7;

  private Terminfo() {}

  /** Falls back on "dumb", since many programs refuse to start with an unknown TERM. */
  static String nameOrDumb(String term) {
    return entry(term).isPresent() ? term : DUMB;
  }

  /** Whether the terminal cannot erase: it prints on paper, or is dumb or unknown. */
  static boolean prints(TerminalKind terminal) {
    if (terminal.hasScreen()) {
      return false;
    }
    String term = terminal.term();
    Optional<File> file = entry(term);
    if (term.equals(DUMB) || file.isEmpty()) {
      return true;
    }
    try {
      ByteBuffer entry =
          ByteBuffer.wrap(Files.readAllBytes(file.get().toPath())).order(ByteOrder.LITTLE_ENDIAN);
      return entry.getShort(4) > HARD_COPY
          && entry.get(HEADER + entry.getShort(2) + HARD_COPY) == 1;
    } catch (IOException | IndexOutOfBoundsException unreadable) {
      return true;
    }
  }

  private static Optional<File> entry(String term) {
    String folders =
        String.join(
            ":",
            requireNonNullElse(System.getenv("TERMINFO"), ""),
            requireNonNullElse(System.getenv("TERMINFO_DIRS"), ""),
            System.getProperty("user.home") + "/.terminfo",
            "/etc/terminfo:/lib/terminfo:/usr/share/terminfo");
    // On macOS the folder is named by the first letter's code in hexadecimal.
    List<String> subfolders = List.of(term.substring(0, 1), Integer.toHexString(term.charAt(0)));
    return Stream.of(folders.split(":"))
        .filter(folder -> !folder.isEmpty())
        .flatMap(
            folder ->
                subfolders.stream().map(subfolder -> new File(folder + "/" + subfolder, term)))
        .filter(File::isFile)
        .findFirst();
  }
}
