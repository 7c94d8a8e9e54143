package teleprinter.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import teleprinter.testing.Child;
import teleprinter.testing.Tools;

/**
 * A Wine prefix of the tests' own, with the Windows build unpacked in it. Every Wine process is
 * started through src/test/wine/isolated, which hides this computer's real serial ports.
 */
final class Wine implements AutoCloseable {
  /** Gives every test of a run the same prefix, since building and starting take long. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Wine.class;
    }

    @Override
    public Wine resolveParameter(ParameterContext parameter, ExtensionContext context) {
      Tools.need(System.getenv(WINDOWS_JAVA) != null, "a Java for Windows");
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(Wine.class, unused -> new Wine(), Wine.class);
    }
  }

  static final String ISOLATED = Path.of("src/test/wine/isolated").toAbsolutePath().toString();
  private static final String WINDOWS_JAVA = "TELEPRINTER_TEST_WINDOWS_JAVA";
  private static final Path BUILD = Path.of("target/win").toAbsolutePath();

  /** Not under target, since a prefix holds a link to the root of the file system. */
  private final Path home;

  private Wine() {
    try {
      home = Files.createTempDirectory("wine");
      // Wine's services outlive the commands that start them, and would hold a pipe open.
      ProcessBuilder setUp =
          inPrefix(
              Path.of("").toAbsolutePath(),
              List.of(
                  "sh",
                  "-ec",
                  """
                  mvn -B -q package -Dquick -Djavafx.platform=win -Dwindows.java="$TELEPRINTER_TEST_WINDOWS_JAVA"
                  cd "$1"
                  jar -xf "$2"/teleprinter-*.zip
                  "$0" wine64 wineboot -i
                  mv teleprinter-* 'prefix/drive_c/my programs (x64)'
                  for port in COM3 COM10 COM12; do
                    "$0" wine64 reg add 'HKLM\\Software\\Wine\\Ports' /v $port /d "$1/$port" /f
                  done
                  "$0" wineserver -k
                  "$0" wineserver -w
                  "$0" wineserver -p
                  "$0" wine64 wineboot
                  """,
                  ISOLATED,
                  home.toString(),
                  BUILD.toString()));
      setUp.environment().put("JAVA_HOME", System.getProperty("java.home"));
      Path log = home.resolve("set-up.log");
      int status =
          setUp
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start()
              .onExit()
              .join()
              .exitValue();
      assertThat(status).as(Files.readString(log)).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A Unix command with this prefix's environment, in which JAVA_HOME is the Java for Windows. */
  ProcessBuilder inPrefix(Path folder, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("WINEPREFIX", home.resolve("prefix").toString());
    builder.environment().put("JAVA_HOME", windowsName(Path.of(System.getenv(WINDOWS_JAVA))));
    builder.environment().put("LC_ALL", "C.UTF-8");
    return builder;
  }

  /** A Windows program with its arguments. */
  ProcessBuilder program(Path folder, List<String> words) {
    return inPrefix(folder, Stream.concat(Stream.of(ISOLATED, "wine64"), words.stream()).toList());
  }

  static String windowsName(Path file) {
    return "Z:" + file.toAbsolutePath().toString().replace('/', '\\');
  }

  /** The launcher of the unpacked archive. */
  String launcher() {
    return "C:\\my programs (x64)\\bin\\teleprinter.cmd";
  }

  Path installer() throws IOException {
    try (Stream<Path> files = Files.list(BUILD)) {
      return files.filter(file -> file.toString().endsWith("-setup.exe")).findFirst().orElseThrow();
    }
  }

  /** Where to make the link to a pseudo-terminal that is to be this COM port. */
  Path port(String name) {
    return home.resolve(name);
  }

  /** The Windows user's own folder. */
  Path user() {
    return home.resolve("prefix/drive_c/users/" + System.getProperty("user.name"));
  }

  @Override
  public void close() {
    try (Child end =
        new Child(
            inPrefix(
                home,
                List.of("sh", "-c", "\"$0\" wineserver -k; \"$0\" wineserver -w", ISOLATED)))) {
      end.exitCode();
    }
    // Unlike a walk of our own, rm never follows the prefix's links.
    Tools.output("rm", "-rf", home.toString());
  }
}
