package teleprinter.windows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Tools;

/** The installer, from a first installation to its removal. */
class InstallerIT extends WineTest {
  private static final String ENVIRONMENT = "HKCU\\Environment";

  /** Longer than a string of NSIS, with a variable that must stay unexpanded. */
  private static final String USERS_PATH =
      "%USERPROFILE%\\tools;" + "C:\\some\\other\\program;".repeat(90);

  private Path installed() {
    return wine.user().resolve("AppData/Local/Programs/teleprinter");
  }

  private Path shortcut() {
    return wine.user()
        .resolve("AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Teleprinter.lnk");
  }

  private String usersPath() {
    return windows("reg", "query", ENVIRONMENT, "/v", "Path")
        .exits(0)
        .out()
        .strip()
        .replaceFirst("(?s).*Path +REG_EXPAND_SZ +", "");
  }

  private Child install() throws IOException {
    return windows(wine.installer().toString(), "/S");
  }

  @Test
  void itInstallsDrivesATerminalUpgradesAndLeavesTheUsersFiles() throws IOException {
    needDisplay();
    windows("reg", "add", ENVIRONMENT, "/v", "Path", "/t", "REG_EXPAND_SZ", "/d", USERS_PATH, "/f")
        .exits(0);
    install().exits(0);
    String bin =
        "C:\\users\\"
            + System.getProperty("user.name")
            + "\\AppData\\Local\\Programs\\teleprinter\\bin";
    assertThat(usersPath()).isEqualTo(USERS_PATH + ";" + bin);
    assertThat(installed().resolve("runtime/legal/java.base/LICENSE")).isNotEmptyFile();
    assertThat(installed().resolve("manual/index.html")).isNotEmptyFile();

    drivesATerminalAndIsNotReplacedMeanwhile(bin);
    theStartMenuOpensTheWindow();

    Path profile =
        Files.createDirectories(wine.user().resolve("AppData/Roaming/teleprinter/devices"))
            .resolve("mine.toml");
    Path tape = installed().resolve("devices/only-copy.ptp");
    Files.writeString(profile, "columns = 69\n");
    Files.writeString(tape, "ROWS");
    Files.writeString(installed().resolve("manual/index.html"), "an earlier version");
    // It refuses until the window's process has quite gone.
    Eventually.holds(() -> install().exits(0));
    assertThat(installed().resolve("manual/index.html"))
        .hasSameBinaryContentAs(Path.of("target/win/app/manual/index.html"));
    assertThat(usersPath()).isEqualTo(USERS_PATH + ";" + bin);

    windows(installed().resolve("uninstall.exe").toString(), "/S").exits(0);
    Eventually.holds(
        () -> {
          try (Stream<Path> left = Files.walk(installed())) {
            assertThat(left).containsExactly(installed(), tape.getParent(), tape);
          }
        });
    assertThat(profile).hasContent("columns = 69\n");
    assertThat(shortcut()).doesNotExist();
    assertThat(usersPath()).isEqualTo(USERS_PATH);
    Files.delete(profile);
  }

  private void drivesATerminalAndIsNotReplacedMeanwhile(String bin) throws IOException {
    FarEnd terminal = onCom3(FarEnd.ascii());
    write("run.txt", "type \"HELLO\"\nexpect \"BYE\" 90\nquit\n");
    // A command window that is opened now has the new PATH. Wine's running session does not.
    ProcessBuilder builder = launch("cmd", "/c teleprinter drive COM3 --headless --script run.txt");
    builder.environment().put("WINEPATH", bin);
    builder.environment().put("JAVA_HOME", "C:\\no java");
    Child product = owned(new Child(builder));
    terminal.awaitPrinted("HELLO");
    install().exits(2);
    terminal.type("BYE");
    product.exits(0);
  }

  private void theStartMenuOpensTheWindow() throws IOException {
    assertThat(new String(Files.readAllBytes(shortcut()), ISO_8859_1)).contains("javaw.exe");
    windows("start", "/unix", shortcut().toString());
    focus("Teleprinter");
    Tools.output("wmctrl", "-c", "Teleprinter");
  }
}
