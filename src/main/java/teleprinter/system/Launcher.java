package teleprinter.system;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where the command that starts this product is, and which release that is. */
public final class Launcher {
  private Launcher() {}

  /** The folder that holds it. Empty if the product runs from a class path of someone else's. */
  public static Optional<Path> folder() {
    String bundled = System.getProperty("jpackage.app-path");
    Path launcher =
        bundled != null
            ? Path.of(bundled)
            : Path.of(System.getProperty("java.class.path"))
                .toAbsolutePath()
                .resolveSibling("../bin/teleprinter")
                .normalize();
    return Optional.of(launcher).filter(Files::isExecutable).map(Path::getParent);
  }

  public static String version() {
    return requireNonNullElse(
        Launcher.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
