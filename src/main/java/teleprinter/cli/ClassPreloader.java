package teleprinter.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import teleprinter.device.Profiles;
import teleprinter.paper.Paper;
import teleprinter.session.Offline;
import teleprinter.system.Os;
import teleprinter.ui.Desktop;

/**
 * Run by the launcher. Loads the classes needed at start-up, so that Java can put them in a class
 * data sharing archive.
 */
final class ClassPreloader {
  private static final Pattern WANTED =
      Pattern.compile(
          "(teleprinter|javafx|com/sun/(javafx|glass|prism|pisces|marlin|scenario)|com/fazecast)/.*\\.class");
  private static final Pattern UNUSED =
      Pattern.compile(
          "/chart/|/print/|Table|Tree|Picker|shader|/impl/(hw|prism/ps|sw)|/j2d/|/d3d/|/export/");

  private ClassPreloader() {}

  public static void main(String[] arguments) throws IOException {
    Main.prepare();
    // Uses loop://, since opening a real port could disturb the user's equipment.
    Main.run(new String[] {"connect", "loop://", "--headless", "--exit-idle", "0"});
    // Java archives only the lambdas that have run, so run the window if there is a display. Not on
    // macOS, where starting JavaFX takes the keyboard from the user's terminal.
    if (Os.CURRENT != Os.MAC) {
      Desktop.preload(new Offline(Profiles.load(Profiles.DEFAULT), new Paper()));
    }
    try (Stream<Path> jars =
        Files.list(Path.of(System.getProperty("java.class.path")).resolveSibling(""))) {
      for (Path jar : jars.filter(file -> file.toString().endsWith(".jar")).toList()) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> WANTED.matcher(name).matches() && !UNUSED.matcher(name).find())
              .forEach(ClassPreloader::load);
        }
      }
    }
    Runtime.getRuntime().halt(0);
  }

  private static void load(String entry) {
    try {
      Class.forName(
          entry.replace(".class", "").replace('/', '.'),
          false,
          ClassPreloader.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError forAnotherPlatform) {
      // A class for another platform is never needed.
    }
  }
}
