package teleprinter.line.program;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/** Finds out whether this computer's terminfo knows a terminal. */
final class Terminfo {
  static final String DUMB = "dumb";

  private Terminfo() {}

  /** A TERM that is not known makes many programs refuse to start. */
  static String nameOrDumb(String term) {
    String folders =
        String.join(
            ":",
            requireNonNullElse(System.getenv("TERMINFO"), ""),
            requireNonNullElse(System.getenv("TERMINFO_DIRS"), ""),
            System.getProperty("user.home") + "/.terminfo",
            "/etc/terminfo:/lib/terminfo:/usr/share/terminfo");
    // macOS files them under the letter's number.
    List<String> drawers = List.of(term.substring(0, 1), Integer.toHexString(term.charAt(0)));
    boolean known =
        Stream.of(folders.split(":"))
            .filter(folder -> !folder.isEmpty())
            .flatMap(
                folder -> drawers.stream().map(drawer -> new File(folder + "/" + drawer, term)))
            .anyMatch(File::isFile);
    return known ? term : DUMB;
  }
}
