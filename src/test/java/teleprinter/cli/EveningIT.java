package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.system.Shells;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Tools;

/** Real bash and other programs, behind the tests' terminal. */
class EveningIT extends ProductTest {
  private static final String FAST = " --headless --speed max";
  private static final String PROMPT = "PI> ";

  private FarEnd far;

  private Child bash(FarEnd terminal, String options) throws IOException {
    write(".bashrc", "PS1='pi> '\n");
    far = onPort(terminal);
    Child product =
        shell("HOME=$PWD SHELL=/bin/bash exec $T drive port --bridge shell: --headless " + options);
    awaitPrompt();
    return product;
  }

  /** A five-level code has ) for >. */
  private void awaitPrompt() {
    Eventually.holds(() -> assertThat(far.printed().replace(")", ">")).endsWith(PROMPT));
  }

  @Test
  void returnAndLineFeedLeaveAPasswordItsAnswer() throws IOException {
    bash(FarEnd.ascii(), "--speed max");
    far.type("READ -S -P WORD? \\P; ECHO \"<$\\P>\"\r\n");
    far.awaitPrinted("\nWORD?");
    far.send(new byte[30]);
    far.type("SECRET\r\n");
    far.awaitPrinted("<SECRET>\r\n" + PROMPT);
    assertThat(far.printed().split(PROMPT, -1)).hasSize(3);
  }

  @Test
  void controlCEndsTheHoldOfControlS() throws IOException {
    bash(FarEnd.ascii(), "--speed 200");
    far.type("SEQ 99999\r");
    far.awaitPrinted("\n9\r");
    far.type("\023\003");
    awaitPrompt();
  }

  @Test
  void blanksInPlaceOfOurEchoStopAListingAsControlCDoes() throws IOException {
    Child product = bash(FarEnd.usFiveLevel().onOneLoop(), "--device model15 --speed 60");
    far.type("SEQ 999?J SLEEP 999\r");
    far.awaitPrinted("\n5\r");
    far.holdLoopOpen(2);
    awaitPrompt();
    assertThat(far.printed()).doesNotContain("\n99\r", "NOT FOUND");
    assertThat(product.err()).doesNotContain("cannot carry");
  }

  @Test
  void aLongCommandIsEchoedOnceAndAnErasureLeavesItLegible() throws IOException {
    Child product = bash(FarEnd.ascii(), "--speed max");
    String command = ": " + "ONE TWO SIX TEN ".repeat(6).substring(0, 91);
    int before = far.wire().length;
    for (int i = 0; i < command.length(); i++) {
      far.type(command.substring(i, i + 1));
      int echoed = before + i + 1;
      Eventually.holds(() -> assertThat(far.wire().length).isGreaterThanOrEqualTo(echoed));
    }
    far.type("\r");
    awaitPrompt();
    assertThat(far.wire().length - before).isLessThan(93 * 5 / 4);
    far.type("ECHO CAX\177T\r");
    product.awaitOut("ECHO CAX\\X/T\nCAT\n");
    assertThat(product.out().replace("\n", "")).contains(command);
    assertThat(text(".bashrc")).isEqualTo("PS1='pi> '\n");
  }

  @Test
  void aVideoTerminalKeepsTheShellsLineEditor() throws IOException {
    bash(FarEnd.ascii(), "--speed max --set term=vt100");
    far.type("SET -O \\! GREP EMACS\r");
    Eventually.holds(() -> assertThat(far.printed()).containsPattern("EMACS +ON"));
  }

  @Test
  void aCommandForAUnixHostHasAnOrdinaryTerminal() throws IOException {
    assertThat(shell("$T connect 'exec:seq 3' --host unix" + FAST).exits(0).out())
        .isEqualTo("1\n2\n3\n");
    assertThat(shell("$T connect 'exec:seq 3'" + FAST).exits(0).out()).isEqualTo("1\n 2\n  3\n");
    write("s.txt", "set host=unix\ntype \"hi\\r\"\nexpect \"hi\\r\\n<hi>\"\nbreak\nwait 99\n");
    shell("$T connect 'exec:read a; echo \"<$a>\"; exec sleep 999' --script s.txt" + FAST)
        .exits(1)
        .awaitErr("signal 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$T connect loop:// --script run.txt",
        "$T connect loop:// --script send.txt",
        "$T connect loop:// --send \"$N\"",
        "$T connect \"exec:cat $N\"",
        "SHELL=/bin/$N $T connect shell:",
        "$T connect loop:// --device mine.toml",
        "mkdir \"d$N\"; cd \"d$N\"; echo >a; $T connect loop:// --send a"
      })
  void underTheCLocaleANameIsRefusedAndNotChanged(String command) throws IOException {
    write("cafe.bin", "THE WRONG FILE");
    write("run.txt", "run \"cat café.bin\"\n");
    write("send.txt", "send \"café.bin\"\n");
    write("mine.toml", "extends = \"café.toml\"\n");
    Child product =
        shell(
                "N=$(printf 'caf\\303\\251.bin'); echo right >\"$N\"; export LC_ALL=C; "
                    + command
                    + FAST)
            .exits(2);
    assertThat(product.err()).contains("LC_ALL=C.UTF-8");
    assertThat(product.out()).isEmpty();
  }

  @Test
  void underAUtf8LocaleItArrivesExactly() throws IOException {
    write("cafe.bin", "WRONG");
    write("s.txt", "run \"cat café.bin\"\nwait 1\nquit\n");
    shell(
            "N=$(printf 'caf\\303\\251.bin'); printf right >\"$N\"; LC_ALL=C.UTF-8 $T connect"
                + " \"exec:head -c 5 >>$N; cp $N got; sleep 99\" --script s.txt"
                + FAST)
        .exits(0);
    Eventually.holds(() -> assertThat(text("got")).isEqualTo("rightright"));
  }

  @Test
  void whatACommandLeavesRunningNeitherHoldsTheScriptNorOutlivesIt() throws IOException {
    write("s.txt", "run \"sleep 777 & echo $! >pid\"\nquit\n");
    start("connect loop:// --script s.txt" + FAST).exits(0);
    assertThat(ProcessHandle.of(Long.parseLong(text("pid").strip())).filter(Shells::isRunning))
        .isEmpty();
  }

  @Test
  void messagesAreInTheUsersWords() throws IOException {
    assertThat(shell("SHELL=/bin/true $T connect shell:" + FAST).exits(0).err())
        .contains("from shell: it has ended");
    assertThat(shell("$T connect ssh://127.0.0.1:" + Tools.freePort() + FAST).exits(3).err())
        .startsWith("disconnected");
    write("s.txt", "reader \"tapes\\new.bin\"\n");
    start("connect loop:// --script s.txt" + FAST)
        .exits(2)
        .awaitErr("a backslash starts an escape");
    start("connect loop:// --exit-idle soon" + FAST)
        .exits(2)
        .awaitErr("'soon' is not a number of seconds");
    start("connect loop:// --char-delay 1.5" + FAST)
        .exits(2)
        .awaitErr("'1.5' is not a whole number");
    write("s.txt", "expect \"X\" 0.01m\n");
    start("connect loop:// --exit-idle 1h --script s.txt" + FAST).exits(1).awaitErr("within 0.6 s");
  }
}
