package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.testing.Child;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Locks;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** Pairs of features, on pseudo-terminals and with real programs. */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.GUEST_OR_WAITING)
class TogetherIT extends ProductTest {
  private static final String FAST = " --headless --speed max";
  private static final String SCRIPT = FAST + " --script s.txt";

  @Test
  void aFileThatIsPrintedIsNotRunThoughAnEchoIsLost() throws IOException {
    write("f", "one line before\ntouch oops\nthe last line\n");
    FarEnd far = onPort(FarEnd.usFiveLevel().onOneLoop());
    Child drive =
        shell(
            "PS1=: SHELL=/bin/sh exec $T drive port --device model15 --headless --speed 200"
                + " --bridge shell:");
    far.awaitPrinted(":");
    far.spoiling(16, FarEnd.Fault.LOST).type("CAT F\r");
    far.awaitPrinted("THE LAST LINE\r\n:");
    drive.awaitErr("A bad echo");
    far.type("EXIT\r");
    assertThat(drive.exits(0).err()).contains("bad for 1 character");
    assertThat(folder.resolve("oops")).doesNotExist();
    assertThat(far.printed()).containsOnlyOnce("TOUCH OOPS").doesNotContain("NOT FOUND");
  }

  @ParameterizedTest
  @EnumSource(FarEnd.Fault.class)
  void oneBadEchoDoublesNothing(FarEnd.Fault fault) throws IOException {
    write("a.txt", "THE QUICK BROWN FOX\n");
    FarEnd far = onPort(FarEnd.usFiveLevel().onOneLoop().spoiling(6, fault));
    Child product =
        start(
                "connect port --device model28 --set echo=loop --send a.txt --punch p.ptp"
                    + " --exit-idle 1 --headless --speed 50")
            .exits(0);
    assertThat(product.out()).isEqualTo("THE QUICK BROWN FOX\n");
    assertThat(product.err()).contains("bad for 1 character");
    assertThat(bytes("p.ptp")).isEqualTo(far.wire());
  }

  @ParameterizedTest
  @ValueSource(strings = {"connect", "drive"})
  void ourOwnEchoIsNoAnswer(String role) throws IOException {
    write("s.txt", "type \"ARE YOU READY\\r\\n\"\nexpect \"READY\" 2\n");
    onPort(FarEnd.usFiveLevel().onOneLoop());
    start(role + " port --device model15" + SCRIPT).exits(1).awaitErr("Nothing came");
  }

  @ParameterizedTest
  @ValueSource(strings = {"connect", "drive"})
  void anAnswerIsReadInTheShiftThatWeLeft(String role) throws IOException {
    write("s.txt", "type \"NO 1\"\nexpect \"23\"\nquit\n");
    FarEnd far = onPort(FarEnd.telex());
    Child product = start(role + " port --device t100" + SCRIPT);
    far.awaitPrinted("NO 1");
    far.send(Samples.hex("13 01"));
    assertThat(product.exits(0).out()).isEqualTo("NO 123");
  }

  @Test
  void whileATapeIsPunchedNothingCrossesTheBridge() throws IOException {
    String tape = "ROWS ".repeat(8) + "\005";
    write("t.ptp", tape);
    FarEnd far = onPort(FarEnd.ascii().answering("ME"));
    Child drive =
        shell(
            "exec $T drive port --headless --speed 40 --punch-tape t.ptp --bridge 'exec:printf"
                + " \"\\023\\021HOST\"; head -c 2 >got'");
    far.awaitPrinted("HOST");
    far.type("OK");
    drive.exits(0).awaitOut("2 characters came from the terminal during the punching");
    assertThat(far.printed()).isEqualTo(tape + "\023\021HOST");
    assertThat(text("got")).isEqualTo("OK");
  }

  @ParameterizedTest
  @CsvSource({"0,0,''", "0.5,0,''", "0,1,''", "0,0,binary", "0.5,0,binary", "0,1,binary"})
  void theTapeAfterAMatchIsTheSameWheneverItCame(String gap, String late, String mode)
      throws IOException {
    String between = gap.equals("0") ? "" : "'; sleep " + gap + "; printf '";
    write("host.sh", "printf 'GO" + between + "a\\033[1mb\\303\\251END'; sleep 99");
    write(
        "s.txt",
        "wait "
            + late
            + "\nexpect \"GO\"\npunch \"p\" "
            + mode
            + "\nexpect \"END\"\npunch off\nquit\n");
    shell("exec $T connect 'exec:sh host.sh' --host unix" + SCRIPT).exits(0);
    assertThat(text("p")).isEqualTo(mode.isEmpty() ? "abeEND" : "a\033[1mbéEND");
  }

  @ParameterizedTest
  @CsvSource({"CALC.BIN,ready", "ready.CCC,ready to receive"})
  void xmodemWorksForAnyName(String name, String words) throws IOException {
    Tools.path("sx");
    Files.createDirectory(folder.resolve("there"));
    write(name, Samples.random(128 * 9));

    // Through socat, since lrzsz flushes a terminal as it ends and can lose its last answer there.
    write(
        "s.txt",
        "expect \"$ \"\ntype \"cd there; socat -,rawer EXEC:'rx %s',stderr\\r\"\nexpect \"%s\"\nrun \"sx %1$s\"\nexpect \"$ \"\nquit\n"
            .formatted(name, words));
    shell("PS1='$ ' SHELL=/bin/sh exec $T connect shell:" + SCRIPT).exits(0);
    assertThat(bytes("there/" + name)).isEqualTo(bytes(name));
  }

  @Test
  void wordsWithNoLineEndAreTheCommandsAfterAll() throws IOException {
    write("s.txt", "expect \"SEND\"\nrun \"head -c 3 >got\"\nexpect \"LEFT\"\nquit\n");
    shell("exec $T connect 'exec:printf \"SEND CCLEFT\"; sleep 99'" + SCRIPT)
        .exits(0)
        .awaitOut("SENDLEFT");
    assertThat(text("got")).isEqualTo(" CC");
  }

  @Test
  void aProgramHasTakenWhatItHasRead() throws IOException {
    write("t.ptp", Samples.random(2048));
    String tape = " --binary --reader t.ptp" + FAST;
    shell("$T connect 'exec:head -c 10 >/dev/null; sleep 1'" + tape)
        .exits(1)
        .awaitErr("2,038 rows unsent")
        .awaitErr("--reader-at 11");
    shell(
            "$T connect 'exec:while sleep 0.4; do dd bs=256 count=1 status=none; done >got'"
                + " --exit-idle 0.5"
                + tape)
        .exits(0);
    assertThat(bytes("got")).isEqualTo(bytes("t.ptp"));
  }

  @Test
  void aSignalCutsAScriptShortThoughItOnlyWaits() throws IOException {
    write("s.txt", "punch \"a\" binary\nwait 600\npunch off\n");
    assertThat(start("connect loop://" + SCRIPT).connected().signal("TERM").exits(1).err())
        .contains("line 2: the run ended first")
        .doesNotContain("to its end");
  }

  @Test
  void butAProgramThatEndsLeavesTheWaitNothingToDo() throws IOException {
    write("s.txt", "punch \"a\" binary\nwait 600\npunch off\n");
    shell("$T connect 'exec:printf ROWS'" + SCRIPT).exits(0);
    assertThat(text("a")).isEqualTo("ROWS");
  }

  @Test
  void anOutageInAPunchStepIsPlaced() throws IOException {
    Pty first = port();
    write("s.txt", "punch \"a\"\nexpect \"END\"\npunch off\nquit\n");
    Child product = start("connect port --frame 8N2" + SCRIPT).connected();
    first.write("12345");
    product.awaitOut("12345");
    first.close();
    product.awaitLines("disconnected", 1);
    Pty second = port();
    product.awaitLines("connected", 2);
    second.write("END");
    product.exits(1).awaitErr("a may not be whole: the line was lost after row 5");
    assertThat(text("a")).isEqualTo("12345END");
  }

  @Test
  void soIsOneInATypeStep() throws IOException {
    Pty first = port();
    write("s.txt", "type \"" + "K".repeat(60) + "\"\nquit\n");
    Child product = start("connect port --headless --speed 20 --script s.txt");
    first.heard().await(5);
    first.close();
    product.awaitLines("disconnected", 1);
    port();
    assertThat(product.exits(0).err())
        .containsPattern("was lost after \\d+ keys of a type step's 60");
  }

  @Test
  void aStoppedReaderStepGivesAdviceThatAScriptTakes() throws IOException {
    write("t.ptp", Samples.random(300));
    write("s.txt", "reader \"t.ptp\" binary\n");
    String err = shell("$T connect 'exec:head -c 100 >first'" + SCRIPT).exits(1).err();
    assertThat(err).contains("end its reader step with `at 101`").doesNotContain("--reader");
    write("s.txt", "reader \"t.ptp\" binary at 101\n");
    shell("$T connect 'exec:head -c 200 >>first'" + SCRIPT).exits(0);
    assertThat(bytes("first")).isEqualTo(bytes("t.ptp"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "connect|quit;wait 1|line 2: this step would never be taken",
        "connect|set term=dumb|add --set term=dumb",
        "drive loop:// --bridge|set term=dumb|when it starts",
        "connect|reader \"s.txt\" at 99|no row \"99\""
      })
  void whatCouldNotActIsRefusedBeforeTheLineOpens(String command, String steps, String complaint)
      throws IOException {
    write("s.txt", steps.replace(';', '\n'));
    shell("$T " + command + " 'exec:touch opened'" + SCRIPT).exits(2).awaitErr(complaint);
    assertThat(folder.resolve("opened")).doesNotExist();
  }

  @Test
  void breakAndALoopbackTestAreRefusedWhereTheyCannotWork() throws IOException {
    port();
    write("s.txt", "break\n");
    start("connect port" + SCRIPT).exits(2).awaitErr("cannot carry BREAK");
    start("loopback shell:").exits(2).awaitErr("for commands");
    start("loopback port --to shell:").exits(2).awaitErr("for commands");
  }

  @Test
  void aProgramIsToldOfNewColumns() throws IOException {
    write("s.txt", "set columns=40\ntype \"x\"\nexpect \"24 40\"\n");
    shell("$T connect 'exec:head -c 1 >/dev/null; stty size'" + SCRIPT).exits(0);
  }

  @Test
  void thousandsOfPunchStepsAreCheckedToTheLast() throws IOException {
    write(
        "s.txt",
        IntStream.range(0, 9000)
                .mapToObj(n -> "punch \"t" + n + "\"\n")
                .collect(Collectors.joining())
            + "punch \"./t0\"\n");
    start("connect loop://" + SCRIPT).exits(2).awaitErr("named twice");
  }
}
