package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.system.Shells;
import teleprinter.system.Threads;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Tools;

/** The system's own login, with mock accounts in a mount namespace. */
class LoginIT extends ProductTest {
  static final String WITH_MOCK_ACCOUNTS =
      "'" + Path.of("src/test/login/with-mock-accounts").toAbsolutePath() + "' ";

  private Child serve(String variables, String options) {
    Tools.path("login");
    return shell(
        "SECRET=1 "
            + variables
            + " exec "
            + WITH_MOCK_ACCOUNTS
            + "$T drive port --bridge login: --headless --speed max "
            + options);
  }

  /** Waits for the newest thing on the terminal to be this prompt, and answers it. */
  private static void answer(FarEnd terminal, String prompt, String line) {
    Eventually.holds(() -> assertThat(terminal.printed()).endsWithIgnoringCase(prompt));
    int before = terminal.printed().length();
    terminal.type(line + "\r");
    Eventually.holds(() -> assertThat(terminal.printed().length()).isGreaterThan(before));
  }

  /** For a frame with even parity. */
  static void logIn(FarEnd terminal) {
    answer(terminal, "login: ", "ada");
    answer(terminal, "Password: ", "sesame");
  }

  @Test
  void aUserLogsInAndOutAndNoFileHasThePassword() throws IOException {
    FarEnd terminal = onPort(FarEnd.ascii());
    Child product =
        serve("", "--device vt220 --frame 7E1 --set columns=132 --paper paper --record rec");
    answer(terminal, "login: ", "ada");
    answer(terminal, "Password: ", "wrong");
    terminal.awaitPrinted("Login incorrect");
    logIn(terminal);
    answer(terminal, "ada> ", "echo $(id -un) $TERM $(stty size) ${SECRET:-clean}; exit");
    terminal.awaitPrinted("ada vt220 24 132 clean");
    logIn(terminal);
    // The first session printed this prompt too.
    Eventually.holds(() -> assertThat(terminal.printed()).endsWith("ada> "));

    product.signal("TERM").exits(0);
    assertThat(text("paper")).contains("ada vt220").doesNotContain("tty1", "not a tty");
    assertThat(text("paper") + product.out() + product.err()).doesNotContain("sesame");
    assertThat(text("rec")).contains(" tx ").doesNotContain(" rx ");
  }

  @Test
  void aTeletypeWaitsAtOnePromptAndGetsAShellThatSuitsPaper() throws IOException {
    FarEnd teletype = onPort(FarEnd.ascii());
    serve("LOGIN_TIMEOUT=3", "");
    answer(teletype, "LOGIN: ", "ADA");
    teletype.awaitPrinted("TIMED OUT");
    Eventually.holds(() -> assertThat(teletype.printed()).endsWith("LOGIN: "));
    String idle = teletype.printed();
    Threads.sleep(4 * SECOND);
    assertThat(teletype.printed()).isEqualTo(idle);

    logIn(teletype);
    answer(teletype, "ADA> ", "ECHO CAX\177T $\\P\\A\\G\\E\\R");
    teletype.awaitPrinted("ECHO CAX\\X/T $PAGER\r\nCAT CAT\r\n");
  }

  @Test
  void aFiveLevelMachineInHalfDuplexLogsInAndOurPaperLacksItsKeys() throws IOException {
    FarEnd machine = onPort(FarEnd.usFiveLevel());
    Child product = serve("", "--device model28 --set duplex=half --set echo=none");
    answer(machine, "LOGIN: ", "ADA");
    answer(machine, "PASSWORD: ", "SESAME");
    answer(machine, "ADA) ", "ECHO HELLO");
    machine.awaitPrinted("HELLO");
    assertThat(machine.printed()).doesNotContain("ECHO", "LOGIN: ADA");
    assertThat(product.awaitOut("HELLO").out()).doesNotContain("SESAME");
  }

  @Test
  void aLostLineEndsTheSessionAndTheNextUserGetsNothingOfIt() throws IOException {
    FarEnd first = FarEnd.ascii();
    Child product;
    try (Pty cable = new Pty(folder.resolve("port"), first)) {
      product = serve("", "--device vt100 --frame 7E1");
      logIn(first);
      answer(
          first,
          "ada> ",
          "nohup sh -c 'until [ -e go ]; do sleep 0.1; done; touch lived' >/dev/null 2>&1 &");
      answer(first, "ada> ", "echo $$ >shell; yes private");
      first.awaitPrinted("private\r\nprivate");
      cable.write("\u0093");
      first.type("touch typed\r");
    }
    product.awaitErr("the terminal went away");

    FarEnd second = onPort(FarEnd.ascii());
    logIn(second);
    answer(second, "ada> ", "touch go");
    Eventually.holds(() -> assertThat(folder.resolve("ada/lived")).exists());
    assertThat(second.printed()).startsWith("\033[H\033[J").doesNotContain("private", "typed");
    assertThat(
            ProcessHandle.of(Long.parseLong(text("ada/shell").strip())).filter(Shells::isRunning))
        .isEmpty();
    assertThat(folder.resolve("ada/typed")).doesNotExist();
  }

  @Test
  void ourOwnMachineCanLogInToo() throws IOException {
    Child product =
        shell(
            "exec "
                + WITH_MOCK_ACCOUNTS
                + "$T connect login: --device la36 --headless --speed max --record rec");
    product
        .awaitOut("login:")
        .type("ada\n")
        .awaitOut("Password:")
        .type("sesame\n")
        .awaitOut("ada>");
    product.type("exit\n").awaitLines("connected", 2).type("\035").exits(0);
    assertThat(text("rec")).contains(" rx ").doesNotContain(" tx ");
  }

  @Test
  void aPromptThatDiesByItselfIsNotStartedAgain() throws IOException {
    FarEnd terminal = onPort(FarEnd.ascii());
    Child product = serve("", "");
    terminal.awaitPrinted("LOGIN: ");
    product.handle().children().forEach(ProcessHandle::destroyForcibly);
    assertThat(product.exits(3).err()).contains("is not started again");
  }

  @Test
  void aMissingLoginIsNamedWithItsCure() {
    String hide = "mount --bind /dev/null " + Tools.path("login");
    assertThat(
            shell(WITH_MOCK_ACCOUNTS + "sh -c '" + hide + " && $T connect login: --headless'")
                .exits(3)
                .err())
        .contains("cannot start login: the program login is missing");
  }

  @Test
  void withoutRootItIsRefusedBeforeThePortIsLookedFor() {
    assertThat(
            shell("unshare --map-user=1000 $T drive missing --bridge login: --headless")
                .exits(2)
                .err())
        .contains("needs root", "ssh://localhost");
  }

  @ParameterizedTest
  @CsvSource({
    "drive port --bridge login:,needs modem signals",
    "drive loop:// --bridge shell:,only the line login:",
    "drive loop://,only the line login:"
  })
  void aHangUpSignalThatCouldNotActIsRefused(String command, String reason) throws IOException {
    port();
    assertThat(
            shell(WITH_MOCK_ACCOUNTS + "$T " + command + " --set hang-up=dcd --headless")
                .exits(2)
                .err())
        .contains(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vt100", "la36"})
  void aSessionHasTheTapeCommandsOnItsPath(String device) throws IOException {
    FarEnd terminal = onPort(FarEnd.ascii());
    serve("", "--frame 7E1 --set columns=255 --device " + device);
    logIn(terminal);
    answer(terminal, "ada> ", "[ $TELEPRINTER_TTY = $(tty) ] && echo $PATH");
    terminal.awaitPrinted(":" + Child.APP.toRealPath().resolve("bin") + "\r");
  }
}
