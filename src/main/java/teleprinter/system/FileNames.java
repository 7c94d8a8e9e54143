package teleprinter.system;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import teleprinter.failure.BadInput;

/** Turns the names that users give into paths, by the rules of this system. */
public final class FileNames {
  /** Windows keeps these names for devices, in every folder and with any ending. */
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile(
          "(?i)(?:.*[\\\\/]|[a-z]:)?(CON|CONIN\\$|CONOUT\\$|PRN|AUX|NUL|(?:COM|LPT)[1-9])(?:"
              + " *[.:][^\\\\/]*)?");

  private static final Pattern WINDOWS_DEVICE_PATH = Pattern.compile("[\\\\/]{2}\\.[\\\\/](.*)");
  private static final Path NULL_DEVICE = Path.of(Os.CURRENT == Os.WINDOWS ? "NUL" : "/dev/null");

  private FileNames() {}

  /** Throws {@link BadInput} if no file can have this name. The file system is not asked. */
  public static Path parse(String name) {
    Optional<String> device = Os.CURRENT == Os.WINDOWS ? windowsDevice(name) : Optional.empty();
    if (device.isEmpty()) {
      try {
        return Path.of(SystemText.checked(name));
      } catch (InvalidPathException e) {
        throw refusal(e);
      }
    }
    if (name.matches("(?i)(\\\\\\\\\\.\\\\)?NUL:?")) {
      return NULL_DEVICE;
    }
    throw new BadInput(
        name
            + " cannot be a file, since Windows keeps the name "
            + device.get()
            + " for a device. Choose another name.");
  }

  /** As {@link #parse}, for a name that is relative to a folder. */
  public static Path resolve(Path folder, String name) {
    Path file = parse(name);
    return file.equals(NULL_DEVICE) ? file : folder.resolve(file);
  }

  /** Merely asking whether such a file exists can open the device, and raise a port's signals. */
  static Optional<String> windowsDevice(String name) {
    return Stream.of(WINDOWS_DEVICE_PATH, WINDOWS_DEVICE)
        .map(form -> form.matcher(name))
        .filter(Matcher::matches)
        .map(found -> found.group(1).toUpperCase(Locale.ROOT))
        .findFirst();
  }

  /** Explains a name that Java could not make into a path. */
  public static BadInput refusal(InvalidPathException cause) {
    return new BadInput(
        "the file name "
            + cause.getInput()
            + (Os.CURRENT == Os.WINDOWS
                ? " cannot be used. On Windows a name may not hold < > : \" | ? or *, or end in a"
                    + " space. A ? that you did not type is a character outside Windows' code page;"
                    + " rename that file, or choose it in the window."
                : " cannot be used here. Use a UTF-8 locale (LANG=C.UTF-8), or a plainer name."),
        cause);
  }

  /** The device that discards what is written to it: /dev/null, or NUL on Windows. */
  static Path nullDevice() {
    return NULL_DEVICE;
  }

  /** Whether it is a pipe or a device, which can be neither read twice nor rewritten. */
  public static boolean isStream(Path file) {
    // Windows has no attributes for NUL.
    return file.equals(NULL_DEVICE) || (Files.exists(file) && !Files.isRegularFile(file));
  }
}
