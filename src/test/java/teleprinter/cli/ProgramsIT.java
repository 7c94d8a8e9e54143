package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Parity;
import teleprinter.system.Shells;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** Real programs at the far end: bash, OpenSSH, and commands on a raw terminal. */
class ProgramsIT extends ProductTest {
  private static final String FAST = " --headless --speed max";
  private static final String BASH = "HOME=$PWD SHELL=/bin/bash ";

  /** What a terminal with only capitals and even parity sends. */
  private static void typeOn(Pty terminal, String keys) throws IOException {
    terminal.write(
        keys.chars()
            .map(Parity.EVEN::apply)
            .mapToObj(Character::toString)
            .collect(Collectors.joining()));
  }

  private static void awaitPrinted(Pty terminal, String text) {
    Eventually.holds(
        () -> assertThat(Samples.codes(terminal.heard().bytes()).replace("\0", "")).contains(text));
  }

  private void colourThePrompt() throws IOException {
    write(".bashrc", "PS1='\\[\\e]0;title\\a\\e[01;32m\\]pi\\[\\e[0m\\]> '\n");
  }

  @Test
  void aTerminalWithOnlyCapitalsLogsInToBash() throws IOException {
    colourThePrompt();
    // With no locale, Java cannot name this folder, which has an en dash.
    shell("mkdir \"$(printf 'folder\\342\\200\\223one')\"").exits(0);
    Pty terminal = port();
    // With the signals ignored, as a job in the background has them.
    Child product = shell("trap '' INT HUP; " + BASH + "exec $T drive port --bridge shell:" + FAST);
    awaitPrinted(terminal, "PI> ");
    typeOn(terminal, "ECHO \\AX\177B $\\T\\E\\R\\M $(STTY SIZE) \\! CAT >OUT\r");
    Eventually.holds(() -> assertThat(text("out")).isEqualTo("Ab tty33 24 72\n"));
    typeOn(terminal, "\\T\\E\\R\\M=XTERM LS --COLOR=ALWAYS -D F*\r");
    awaitPrinted(terminal, "FOLDER-ONE\r\nPI> ");
    typeOn(terminal, "SH -C 'ECHO $((6*7)); EXEC SLEEP 999'\r");
    awaitPrinted(terminal, "42\r\n");
    typeOn(terminal, "\003");
    // The echo of Ctrl-C may come before or after the shell's line end.
    Eventually.holds(
        () ->
            assertThat(Samples.codes(terminal.heard().bytes()))
                .containsPattern("\\^C[\\r\\n\\x00]*PI> "));
    typeOn(terminal, "EXIT 0\r\n");
    product.exits(0);
    assertThat(Samples.codes(terminal.heard().bytes()))
        .doesNotContain("\033", "\023", "2004", "TITLE");
  }

  @Test
  void controlCEndsAListingThatWouldTakeDaysAndTheRecordingReplaysAlike() throws IOException {
    colourThePrompt();
    Child product =
        shell(BASH + "exec $T connect shell: --headless --speed 100 --record r.rec --paper p.txt");
    product
        .awaitErr("any password")
        .awaitOut("PI> ")
        .type("seq 300000; sleep 999\n")
        .awaitOut("\n12\n")
        .type("\003");
    Eventually.holds(() -> assertThat(product.out()).contains("\u2191C").endsWith("PI> "));
    product.type("exit 0\n").exits(0);
    start("replay r.rec --paper again.txt" + FAST).exits(0);
    assertThat(text("again.txt")).isEqualTo(text("p.txt")).doesNotContain("\n5000\n");
  }

  @Test
  void aScriptsBreakLeavesNothingOfAFloodAndTheNextCommandPrints() throws IOException {
    colourThePrompt();
    String round =
        "type \"seq 100000000\\r"
            + "\"\n"
            + "expect \"\\n"
            + "3\\r"
            + "\"\n"
            + "break\n"
            + "type \"echo $((6*7))x\\r"
            + "\"\n"
            + "expect \"42x\\r"
            + "\\n"
            + "pi> \"\n"
            + "wait 0.7\n";
    write("run.txt", "expect \"pi> \"\n" + round.repeat(6) + "type \"exit 0\\r\"\n");
    Child product =
        shell(
                BASH
                    + "exec $T connect shell: --headless --speed 300 --script run.txt --paper p.txt"
                    + " --record r.rec")
            .exits(0);
    assertThat(product.err()).contains("The interrupt dropped");
    assertThat(text("p.txt").lines().filter(line -> line.endsWith("42X"))).hasSize(6);
    // Only the first few numbers can have been printed before the break.
    assertThat(text("p.txt")).doesNotContainPattern("(?m)^\\d{3,}$");
    start("replay r.rec --paper again.txt" + FAST).exits(0);
    assertThat(text("again.txt")).isEqualTo(text("p.txt"));
  }

  @Test
  void inHalfDuplexAShellEchoesOnlyTheLineEnd() throws IOException {
    colourThePrompt();
    Pty terminal = port();
    Child product =
        shell(BASH + "exec $T drive port --set duplex=half --set echo=none --bridge shell:" + FAST);
    awaitPrinted(terminal, "PI> ");
    typeOn(terminal, "ECHO HELLO\r");
    awaitPrinted(terminal, "PI> \r\nHELLO\r\nPI> ");
    typeOn(terminal, "EXIT 0\r");
    product.exits(0);
  }

  @Test
  void aCommandsTerminalIsItsOwnAndCleanForEveryValue() throws IOException {
    write("all.ptp", Samples.allValues());
    shell(
            "$T connect 'exec:head -c 256 </dev/tty' --binary --no-print --reader all.ptp --punch"
                + " copy.ptp"
                + FAST)
        .exits(0);
    assertThat(bytes("copy.ptp")).isEqualTo(Samples.allValues());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "$T connect 'exec:printf all-of-it'|0|has ended|ALL-OF-IT",
        "$T connect 'exec:printf x; exit 7'|1|status 7|X",
        "$T connect 'exec:printf x; kill -9 $$'|1|signal 9|X",
        "$T connect exec:no-such-program|3|was not found|NOT FOUND",
        "SHELL=/no/shell $T connect shell:|3|SHELL|\"\"",
        "$T drive loop:// --bridge 'exec:printf all-of-it'|0|has ended|ALL-OF-IT"
      })
  void theRunEndsWithItsProgramOnceAllIsPrinted(
      String command, int code, String why, String printed) {
    Child product = shell(command + " --headless --speed 50").exits(code);
    assertThat(product.err()).contains(why);
    assertThat(product.out()).contains(printed);
  }

  @Test
  void aTapeThatTheProgramDidNotStayForIsUnfinished() throws IOException {
    write("t.ptp", Samples.random(100_000));
    shell("$T connect 'exec:head -c 5' --binary --reader t.ptp" + FAST)
        .exits(1)
        .awaitErr("the program had ended");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void noChildOutlivesUsOrHoldsOurFiles(String signal) throws IOException {
    String stubborn = signal.equals("TERM") ? "trap \"\" HUP TERM; setsid sleep 999 & " : "";
    Child product =
        shell(
                "exec $T connect 'exec:"
                    + stubborn
                    + "sleep 998 & ls -l /proc/$$/fd >fds; echo up; wait' --record r.rec"
                    + FAST)
            .awaitOut("UP");
    List<ProcessHandle> children = product.handle().descendants().toList();
    owned(() -> children.forEach(ProcessHandle::destroyForcibly));
    product.signal(signal).exitCode();
    assertThat(children).hasSizeGreaterThan(1);
    Eventually.holds(() -> assertThat(children).noneMatch(Shells::isRunning));
    assertThat(text("fds")).contains("/dev/pts/").doesNotContain(".jar", "ptmx");
  }

  /** Makes the keys, and a script called ssh that uses them. */
  private void prepareSsh(int port) throws IOException {
    Tools.need(System.getenv("TELEPRINTER_TEST_SSHD") != null, "an sshd");
    write(
        "ssh.conf",
        "IdentityFile "
            + folder.resolve("key")
            + "\nUserKnownHostsFile "
            + folder.resolve("known")
            + "\nStrictHostKeyChecking yes\n");
    // OpenSSH takes its home from the password file, so the test's configuration comes by the PATH.
    write(
        "ssh",
        "#!/bin/sh\nexec "
            + Tools.path("ssh")
            + " -F '"
            + folder.resolve("ssh.conf")
            + "' \"$@\"\n");
    shell(
            "chmod +x ssh;  for k in host key; do ssh-keygen -q -t ed25519 -N ''"
                + " -f $k; done; echo \"[127.0.0.1]:"
                + port
                + " $(cat host.pub)\" >known")
        .exits(0);
  }

  private void startSshd(int port) {
    shell("exec '" + Path.of("src/test/sshd/run.sh").toAbsolutePath() + "' " + port)
        .awaitErr("listening");
  }

  /** The way of Windows, with this system's ssh, since Wine has none. */
  @Test
  void onPipesSshFailsAtOnceWithoutAKeyAndSendsReturnOnce() throws IOException {
    int port = Tools.freePort();
    prepareSsh(port);
    startSshd(port);
    String run =
        "PATH=$PWD:$PATH exec java -cp '"
            + Path.of("target/test-classes").toAbsolutePath()
            + ":"
            + Child.APP
            + "/lib/teleprinter.jar' "
            + SshOnPipes.class.getName()
            + " ssh://tester@127.0.0.1:"
            + port;
    assertThat(shell(run + " unix").exits(0).out())
        .contains("[logged in]", "<one><two> 24 72")
        .doesNotContain("ssh-keygen");
    // Any other host gets no command, so nothing corrects the size.
    assertThat(shell(run + " raw").exits(0).out()).contains("[logged in]", "<one><two> 0 0");

    write("known", "");
    write("ssh.conf", text("ssh.conf").replace("Checking yes", "Checking ask"));
    assertThat(shell(run + " unix").exits(0).out())
        .contains("Host key verification failed", "ssh-keygen")
        .doesNotContain("[logged in]");
  }

  @Test
  void sshUsesTheUsersOwnConfigurationAndHasNoEscapeCharacter() throws IOException {
    int port = Tools.freePort();
    prepareSsh(port);
    String connect = "PATH=$PWD:$PATH exec $T connect ssh://tester@127.0.0.1:" + port + FAST;
    shell(connect).exits(3).awaitErr("could not connect");
    startSshd(port);
    Child product = shell(connect).awaitOut("$ ").type("~.\necho on $TERM\n").awaitOut("ON TTY33");
    assertThat(product.type("exit 5\n").exits(1).err())
        .startsWith("connected")
        .contains("status 5");
  }
}
