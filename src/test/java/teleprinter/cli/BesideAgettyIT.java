package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** The same sessions under the system's agetty and under {@code login:}, with mock accounts. */
class BesideAgettyIT extends ProductTest {
  /** A second user, who is in the group dialout. */
  private static final String AS_EVE = "setpriv --reuid 1001 --regid 20 --clear-groups ";

  private final FarEnd terminal = FarEnd.ascii();

  private void answer(String prompt, String line) {
    Eventually.holds(() -> assertThat(terminal.printed()).endsWith(prompt));
    int before = terminal.printed().length();
    terminal.send(Samples.latin(line + "\r"));
    Eventually.holds(() -> assertThat(terminal.printed().length()).isGreaterThan(before));
  }

  private void logIn() {
    answer("login: ", "ada");
    answer("Password: ", "sesame");
  }

  private void awaitLoginPrompt() {
    Eventually.holds(() -> assertThat(terminal.printed()).endsWith("login: "));
  }

  private String who() {
    return shell("who accounts/utmp").exits(0).out();
  }

  @ParameterizedTest
  @CsvSource({"agetty,vt100", "ours,vt100", "ours,la36"})
  void aUserAndASecondUserObserveTheSame(String getty, String device) throws IOException {
    Assumptions.assumeTrue(
        Tools.output("id", "-u").strip().equals("0"), "only root can hang a port up");
    onPort(terminal);
    Path port = folder.resolve("port").toRealPath();
    shell("chown 1001:20 " + port + " && chmod 660 " + port).exits(0);
    Child earlier =
        shell("exec " + AS_EVE + "sh -c 'exec <" + port + "; echo open; cat'").awaitOut("open");
    Child server =
        shell(
            "exec "
                + LoginIT.WITH_MOCK_ACCOUNTS
                + (getty.equals("ours")
                    ? "$T drive port --bridge login: --headless --speed max --frame 8N1 --device "
                        + device
                    // The loop stands for systemd, and perl's TIOCVHANGUP for its TTYVHangup.
                    : "sh -c 'while sleep 0.2; do perl -e \"ioctl STDIN, 0x5437, 0\" <"
                        + port
                        + "; setsid -w /sbin/agetty -8 -L "
                        + port.toString().replace("/dev/", "")
                        + " 9600 "
                        + device
                        + "; done'"));

    awaitLoginPrompt();
    earlier.exitCode();
    assertThat(shell(AS_EVE + "sh -c ': <" + port + "'").exits(2).err()).contains("denied");
    logIn();
    answer(
        "ada> ",
        "sh -c 'for i in $(seq 1800); do [ -e go ] && exec touch lived; sleep 0.1; done' &");
    assertThat(shell(AS_EVE + "sh -c ': >" + port + "'").exits(2).err()).contains("denied");
    assertThat(who()).contains("ada");

    answer("ada> ", "logout");
    awaitLoginPrompt();
    assertThat(who()).isEmpty();
    write("ada/go", "");
    Eventually.holds(() -> assertThat(folder.resolve("ada/lived")).exists());

    logIn();
    answer("ada> ", "echo ready; read line; kill -9 $$");
    terminal.awaitPrinted("ready\r\n");
    terminal.send(Samples.latin("\023private\r"));
    // agetty takes Ctrl-Q for part of the name, so Ctrl-U erases it.
    answer("login: ", "\021\025ada");
    answer("Password: ", "sesame");
    answer("ada> ", "exit");
    awaitLoginPrompt();
    assertThat(terminal.printed()).doesNotContain("private");
    assertThat(earlier.out()).isEqualTo("open\n");

    if (getty.equals("ours")) {
      assertThat(shell("last -f accounts/wtmp ada").exits(0).out())
          .contains("ada", "(00:")
          .doesNotContain("no logout", "still logged in");
      assertThat(server.signal("TERM").exits(0).err()).doesNotContain("private");
      assertThat(shell("stat -c '%u %g %a' " + port).exits(0).out()).isEqualTo("1001 20 660\n");
    }
  }
}
