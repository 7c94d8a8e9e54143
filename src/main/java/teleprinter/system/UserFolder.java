package teleprinter.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The program's own folders, in each platform's usual place. They may not exist yet. */
public enum UserFolder {
  SETTINGS("XDG_CONFIG_HOME", ".config", "Library/Application Support", "APPDATA"),
  CACHE("XDG_CACHE_HOME", ".cache", "Library/Caches", "LOCALAPPDATA"),
  STATE("XDG_STATE_HOME", ".local/state", "Library/Application Support", "LOCALAPPDATA");

  private final String unixVariable;
  private final String unixDefault;
  private final String macDefault;
  private final String windowsVariable;

  UserFolder(String unixVariable, String unixDefault, String macDefault, String windowsVariable) {
    this.unixVariable = unixVariable;
    this.unixDefault = unixDefault;
    this.macDefault = macDefault;
    this.windowsVariable = windowsVariable;
  }

  /** The environment variable that overrides this folder's location. */
  public String variable() {
    return Os.CURRENT == Os.WINDOWS ? windowsVariable : unixVariable;
  }

  public Path path() {
    Path chosen = fromEnvironment(variable());
    if (chosen == null) {
      Path home =
          Objects.requireNonNullElse(
              fromEnvironment("HOME"), Path.of(System.getProperty("user.home")));
      chosen = home.resolve(Os.CURRENT == Os.MAC ? macDefault : unixDefault);
    }
    return chosen.resolve("teleprinter");
  }

  /** A subfolder that only the user may enter, or a new temporary folder if that cannot be made. */
  public Path privateFolder(String name) throws IOException {
    Path folder = path().resolve(name);
    try {
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      }
      if (Files.isWritable(Files.createDirectories(folder))) {
        return folder;
      }
    } catch (IOException noRoom) {
      // Fall back on a temporary folder.
    }
    return Files.createTempDirectory("teleprinter");
  }

  private static @Nullable Path fromEnvironment(String variable) {
    String value = System.getenv(variable);
    return value != null && Path.of(SystemText.checked(value)).isAbsolute() ? Path.of(value) : null;
  }
}
