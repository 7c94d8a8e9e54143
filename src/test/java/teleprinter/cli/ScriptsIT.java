package teleprinter.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.system.Shells;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.Locks;
import teleprinter.testing.Pdp8;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** Scripts, against SIMH, lrzsz and pseudo-terminals. */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.GUEST_OR_WAITING)
class ScriptsIT extends ProductTest {
  private static final String RUN = " --headless --speed max --script s.txt";

  @Test
  void aScriptTakesAPdp8ThroughTwoTapesAndTalksToTheResult() throws IOException {
    // The first tape says READY and goes back to the RIM loader; the second echoes each key plus
    // one.
    Pdp8.assembleRim(
        folder,
        "first",
        """
        *200
        START,  CLA CLL
                TAD FIRST
                DCA 10
                TAD LOOP
                DCA I PATCH
        NEXT,   TAD I 10
                SNA
                JMP I LOADER
                TLS
                TSF
                JMP .-1
                CLA
                JMP NEXT
        FIRST,  TEXT0-1
        LOADER, 7756
        PATCH,  7775
        LOOP,   5356
        TEXT0,  "R;"E;"A;"D;"Y;215;212;0
        *7777
                START
        *7775
                5777
        $
        """);
    Pdp8.assembleRim(
        folder,
        "second",
        """
        *400
        START,  KCC
                TAD MARK
                TLS
        NEXT,   KSF
                JMP .-1
                KRB
                AND MASK
                SNA
                JMP NEXT
                IAC
                TLS
                JMP NEXT
        MARK,   "?
        MASK,   177
        *7777
                START
        *7775
                5777
        $
        """);
    Pdp8.writeBootScript(folder, "echo LOADING\n");
    write(
        "s.txt",
        """
        expect "LOADING"
        wait 1   # SIMH's run discards what came before it
        reader "first.rim" binary
        expect "READY\\r\\n"
        reader "second.rim" binary
        expect "?"
        type "HAL"
        expect "IBM"
        quit
        """);
    assertThat(
            shell(
                    "$T connect 'exec:"
                        + Tools.simh("pdp8")
                        + " boot.ini' --headless --speed 300 --script s.txt")
                .exits(0)
                .out())
        .containsSubsequence("READY", "?IBM");
  }

  @Test
  void xmodemCarriesAFileEachWayAndTheShellGoesOn() throws IOException {
    Tools.path("sx");
    write("file.bin", Samples.random(128 * 40));
    write(
        "s.txt",
        """
        expect "go"
        run "sx -q file.bin"
        expect "again"
        run "rx -q back.bin"
        expect "done"
        quit
        """);
    // On pipes, since lrzsz flushes a terminal as it ends and can lose its last answer there.
    write(
        "host.sh",
        "printf go; rx -q there.bin 2>/dev/null | cat; sleep 1; printf again; sx -q there.bin"
            + " 2>/dev/null | cat; sleep 1; printf done; sleep 99");
    Child product =
        shell("$T connect 'exec:cat | sh host.sh' --record r.rec --paper p.txt" + RUN).exits(0);
    assertThat(bytes("back.bin")).isEqualTo(bytes("file.bin"));
    assertThat(product.out()).matches("GO.?AGAIN.?DONE");
    start("replay r.rec --headless --speed max --paper again.txt").exits(0);
    assertThat(text("again.txt")).isEqualTo(text("p.txt"));
  }

  @Test
  void aMissNamesItsLineAndWhatCameInstead() throws IOException {
    Pty far = port();
    write("s.txt", "# load\ntype \"GO\\r\"\nexpect \"OK\"\nexpect \"READY\" 1\ntype \"NEVER\"\n");
    Child product = start("connect port" + RUN);
    far.heard().await(3);
    far.write("\u00CF\0\u00FFK?ERROR\r\n");
    assertThat(product.exits(1).err())
        .contains("s.txt, line 4: expected \"READY\" within 1 s. What came was \"?ERROR\\r\\n\".");
    assertThat(Samples.codes(far.heard().bytes())).isEqualTo("GO\r");
  }

  @Test
  void aPunchHasAllThatFollowsAMatchAndPathsLieBesideTheScript() throws IOException {
    Pty far = port();
    Files.createDirectory(folder.resolve("jobs"));
    write("jobs/t.txt", "hi\n");
    write(
        "jobs/s.txt",
        "set frame=7M2\n"
            + "send \"t.txt\"\n"
            + "expect \"DUMP:\"\n"
            + "punch \"d.ptp\" binary\n"
            + "expect \"END\"\n"
            + "punch off\n"
            + "type \"!\"\n");
    Child product = start("connect port --headless --script jobs/s.txt");
    assertThat(far.heard().await(3)).isEqualTo(Samples.hex("C8 C9 8D"));
    String rows = new String(Samples.allValues(), ISO_8859_1) + "END";
    far.write("DUMP:" + rows.substring(0, 100));
    Eventually.holds(() -> assertThat(bytes("jobs/d.ptp")).hasSize(100));
    far.write(rows.substring(100));
    // With no quit, the user carries on by hand.
    product.awaitErr("has run to its end").type("x\035").exits(0);
    assertThat(bytes("jobs/d.ptp")).isEqualTo(Samples.latin(rows));
    assertThat(Samples.codes(far.heard().await(5))).isEqualTo("HI\r!X");
  }

  @Test
  void underDriveTheStepsWorkTheTerminal() throws IOException {
    Pty far = port();
    write("t.ptp", "ROWS");
    write("s.txt", "type \"GO\\r\\n\"\nreader \"t.ptp\"\npunch \"read.ptp\"\nquit\n");
    Child product = start("drive port --frame 8N2 --read-wait 0" + RUN);
    assertThat(far.heard().await(9)).asString().isEqualTo("GO\r\nROWS\021");
    far.write("0123456789");
    product.exits(0);
    assertThat(text("read.ptp")).isEqualTo("0123456789");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        "tipe \"A\"|line 2: there is no step \"tipe\"",
        "type A|line 2: write this step as type \"TEXT\"",
        "type \"A|no closing double quote",
        "type “A”|curly quotes",
        "type \"\\q\"|means nothing",
        "type \"\\xC1\"|no 7-bit code",
        "wait soon|not a number of seconds",
        "reader \"gone.ptp\"|line 2: cannot read gone.ptp",
        "set colums=3|there is no setting",
        "punch \"s.txt\"|named twice",
        "punch \"kept\"|already exists"
      })
  void theWholeScriptIsCheckedBeforeTheLineOpens(String step, String complaint) throws IOException {
    write("kept", "rows");
    write("s.txt", "type \"A\"\n" + step + "\n");
    assertThat(shell("$T connect 'exec:touch opened'" + RUN).exits(2).err()).contains(complaint);
    assertThat(folder.resolve("opened")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        "exec:true|expect \"X\"|line 1: expected \"X\", but the run ended first",
        "loop://|run \"exit 3\"|ended with status 3",
        "loop://|reader \"t.ptp\"|Add binary"
      })
  void aStepThatFailsExitsOne(String line, String step, String complaint) throws IOException {
    write("t.ptp", "A\023" + "B".repeat(50));
    write("s.txt", step + "\nquit\n");
    start("connect " + line + " --headless --speed 50 --script s.txt").exits(1).awaitErr(complaint);
  }

  @Test
  void aSignalEndsTheCommandThatHasTheLine() throws IOException {
    write("s.txt", "run \"touch up; sleep 999\"\n");
    Child product = start("connect loop://" + RUN);
    Eventually.holds(() -> assertThat(folder.resolve("up")).exists());
    List<ProcessHandle> children = product.handle().descendants().toList();
    owned(() -> children.forEach(ProcessHandle::destroyForcibly));
    product.signal("TERM").exits(1);
    assertThat(children).isNotEmpty().noneMatch(Shells::isRunning);
  }

  @Test
  void breakIsAStep() throws IOException {
    write("s.txt", "break\n");
    start("connect loop:// --exit-idle 1" + RUN).exits(0).awaitErr("BREAK received");
  }

  @Test
  void aScriptReturnsToTheMachinesOwnSpeedAndItsRecordingPlays() throws IOException {
    write("s.txt", "type \"A\"\nset speed=10\ntype \"BCD\"\nquit\n");
    start("connect loop:// --speed 960 --script s.txt --headless --record r").exits(0);
    assertThat(text("r")).contains("do own-speed");

    assertThat(start("replay r --headless --speed max").exits(0).out()).startsWith("ABC");
  }
}
