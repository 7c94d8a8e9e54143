package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Nanos;
import teleprinter.machine.terminal.TapeRequest;
import teleprinter.system.Threads;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Locks;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Samples;

/** {@code tape punch} and {@code tape read}, typed at a simulated teleprinter that has a shell. */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.GUEST_OR_WAITING)
class ShellTapeIT extends ProductTest {
  private static final String PROMPT = "READY:";

  private FarEnd terminal = FarEnd.ascii();
  private int printedBeforeCommand;

  private Child serve(String shell, String options) throws IOException {
    onPort(terminal);
    write(".bashrc", "PS1=" + PROMPT + "\n");
    Child product =
        shell(
            "HOME=$PWD PS1="
                + PROMPT
                + " SHELL="
                + shell
                + " exec $T drive port --bridge shell: --headless --speed max "
                + options);
    awaitPrompt();
    return product;
  }

  /** What has been printed since the last command was typed. The prompt before it is left out. */
  private String output() {
    return terminal.printed().substring(printedBeforeCommand);
  }

  private void awaitPrompt() {
    Eventually.holds(() -> assertThat(output()).endsWith(PROMPT));
  }

  /** A five-level keyboard lacks signs, so the command is put in a script. */
  private void run(String command) throws IOException {
    write("c", command + "\necho $? >status\n");
    Files.deleteIfExists(folder.resolve("status"));
    printedBeforeCommand = terminal.printed().length();
    terminal.type(". ./C\r");
  }

  private void awaitStatus(int status) {
    Eventually.holds(() -> assertThat(text("status")).isEqualTo(status + "\n"));
    awaitPrompt();
  }

  /** Works the punch as an operator does, and returns what went to it while it was on. */
  private byte[] punch(String command, int rows) throws IOException {
    run(command);
    Eventually.holds(() -> assertThat(output()).containsPattern("OFF AND PRESS RETURN.\r+\n"));
    Threads.sleep(Nanos.SECOND);
    int start = terminal.wire().length;
    terminal.type("\r\n");
    Eventually.holds(() -> assertThat(terminal.wire()).hasSizeGreaterThanOrEqualTo(start + rows));
    Threads.sleep(3 * Nanos.SECOND);
    byte[] punched = Arrays.copyOfRange(terminal.wire(), start, terminal.wire().length);
    terminal.type("\r\n");
    awaitStatus(0);
    return punched;
  }

  private void startReading(String command) throws IOException {
    run(command);
    Eventually.holds(() -> assertThat(output()).contains("START IT."));
    Threads.sleep(Nanos.SECOND);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "--set duplex=half --set echo=loop", "--device model28 --set echo=loop"})
  void aFileThatIsPunchedAndReadBackIsTheSame(String options) throws IOException {
    boolean five = options.contains("model28");
    terminal = five ? FarEnd.usFiveLevel() : FarEnd.ascii();
    if (options.contains("loop")) {
      terminal.onOneLoop();
    }
    String text = five ? "PACK MY BOX, 5 DOZEN.\n" : "Pack my box {5} dozen\tjugs.\n";
    write("a.txt", text);
    start("tape make a.txt -o a.ptp" + (five ? " --device model28" : "")).exits(0);
    serve("/bin/bash", options + " --set read-wait-s=0");

    byte[] tape = punch("teleprinter tape punch --text a.txt", bytes("a.ptp").length);
    assertThat(tape).isEqualTo(bytes("a.ptp"));
    startReading("teleprinter tape read --text b.txt");
    terminal.send(tape);
    awaitStatus(0);
    assertThat(text("b.txt")).isEqualTo(text);
    assertThat(terminal.printed()).contains("READ " + tape.length + " ROWS", "VERDICT");
  }

  @Test
  void everyValueIsPunchedAndReadExactlyWithAPunchThatObeys() throws IOException {
    byte[] rows = Samples.random(1500);
    write("a", rows);
    write("plain", "abc");
    serve("/bin/bash", "--set punch-control=true --set read-wait-s=0");
    run("teleprinter tape punch plain");
    awaitStatus(0);
    assertThat(terminal.printed()).contains("\022abc\024").doesNotContain("RETURN");

    startReading("teleprinter tape read b");
    terminal.send(rows);
    terminal.awaitPrinted("READ 1,500 ROWS");
    assertThat(bytes("b")).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/bin/bash", "/bin/sh"})
  void aKilledCommandStopsTheReaderAndNoRowReachesTheShell(String shell) throws IOException {
    serve(shell, "");
    startReading("sh -c 'echo $$ >pid; exec teleprinter tape read b'");
    byte[] rows = terminal.rowsOf("TOUCH RAN\rTOUCH RAN\r");
    terminal.send(rows);
    Eventually.holds(() -> assertThat(bytes("b")).isEqualTo(rows));
    shell("kill -9 " + text("pid")).exits(0);
    terminal.send(rows);
    terminal.awaitPrinted("\023");
    awaitStatus(137);
    run("true");
    awaitStatus(0);
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void printedTextStartsNothing() throws IOException {
    write(
        "forged",
        TapeRequest.DEVICE.line("80808080", new byte[0])
            + TapeRequest.READ.line("80808080", new byte[0])
            + TapeRequest.READ.line("", new byte[0]));
    serve("/bin/bash", "");
    run("cat forged");
    awaitStatus(0);
    assertThat(terminal.printed()).contains("80808080READ").doesNotContain("\021", "LOAD");
  }

  @ParameterizedTest
  @ValueSource(strings = {"punch", "read"})
  void outsideABridgeTheCommandsAreRefused(String command) {
    assertThat(start("tape " + command + " a").exits(2).err())
        .contains("--punch-tape", "--read-tape");
  }
}
