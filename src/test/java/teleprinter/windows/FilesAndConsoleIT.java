package teleprinter.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.Pdp8;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** File names, the launcher and the console, as Windows has them. */
class FilesAndConsoleIT extends WineTest {
  @Test
  void aTapeIsJudgedAndNulDiscards() throws IOException {
    Pdp8.assemble(folder, "bin");
    assertThat(teleprinter("tape info program.bin").exits(0).out()).contains("good");
    write("a.txt", "A");
    teleprinter("tape make a.txt -o NUL").exits(0);
    teleprinter("connect loop:// --headless --send a.txt --exit-idle 0.3 --paper nul --punch NUL")
        .exits(0);
    assertThat(folder).isDirectoryNotContaining("regex:(?i).*/nul");
  }

  @ParameterizedTest
  @CsvSource({
    "-o a?b.png,may not hold",
    "-o COM3.png,keeps the name COM3",
    "--device aux,keeps the name AUX"
  })
  void aNameThatNoFileCanHaveGetsAPlainMessage(String option, String message) throws IOException {
    write("a.txt", "A");
    assertThat(teleprinter("print a.txt " + option).exits(2).err())
        .contains(message)
        .doesNotContain("LANG");
  }

  @Test
  void aFileThatAnotherProgramHoldsIsLeftAndTheCureIsToCloseThat() throws IOException {
    write("a.txt", "A");
    write("a.pdf", "old");
    assertThat(
            helper(Surroundings.class, "holding a.pdf print a.txt -o a.pdf --force").exits(2).err())
        .contains("Close any program that has it open");
    assertThat(text("a.pdf")).isEqualTo("old");
  }

  @Test
  void closingTheConsoleCompletesThePdfFirst() throws IOException {
    Pty host = com3();
    Child product =
        helper(Surroundings.class, "closing close-now connect COM3 --headless --paper a.pdf")
            .connected();
    host.write("KEPT");
    product.awaitOut("KEPT");
    write("close-now", "");
    product.exits(0);
    assertThat(Tools.output("pdftotext", folder.resolve("a.pdf").toString(), "-")).contains("KEPT");
  }

  @Test
  void noJavaIsExit2WithOurOwnMessage() {
    ProcessBuilder builder = launch(wine.launcher(), "--version");
    builder.environment().put("JAVA_HOME", "C:\\Program Files (x86)\\no java");
    assertThat(owned(new Child(builder)).exits(2).err()).contains("no java", "set JAVA_HOME");
    builder.environment().remove("JAVA_HOME");
    assertThat(owned(new Child(builder)).exits(2).err()).contains("java was not found");
  }

  @Test
  void theShellsOutputIsReadInTheEncodingThatItWasWrittenIn() throws IOException {
    write("caf\u00E9.x", "");
    // Wine's cmd takes each piece that it reads from a pipe for a line, so the command is one
    // letter.
    write("l.cmd", "@dir /b *.x\r\n");
    write("run.txt", "type \"l\\r\"\nexpect \"cafe.x\"\nquit\n");
    teleprinter("connect shell: --headless --speed max --script run.txt").exits(0);
  }

  private String tmux(String... words) {
    try (Child tmux =
        new Child(
            wine.inPrefix(
                folder,
                Stream.concat(
                        Stream.of(Tools.path("tmux"), "-f", "/dev/null", "-S", "socket"),
                        Stream.of(words))
                    .toList()))) {
      return tmux.exits(0).out();
    }
  }

  private void awaitOnConsole(String text) {
    Eventually.holds(() -> assertThat(tmux("capture-pane", "-p")).contains(text));
  }

  /** Starts the product in a console, with a TERM that JLine does not know. */
  private void connectInConsole() throws IOException {
    write(
        "run.sh",
        "trap : INT; TERM=tmux-256color '"
            + Wine.ISOLATED
            + "' wine64 \"$TELEPRINTER_TEST_WINDOWS_JAVA/bin/java.exe\" -jar 'C:\\my programs"
            + " (x64)\\lib\\teleprinter.jar' connect COM3 --headless --paper a.txt; echo status $?;"
            + " read wait");
    tmux("new-session", "-d", "-x", "150", "-y", "40", "sh run.sh");
    owned(() -> tmux("kill-server"));
    awaitOnConsole("Ctrl-] quits");
  }

  @Test
  void theConsolesKeysGoSinglyAndControlBracketQuits() throws IOException {
    Pty host = com3();
    connectInConsole();
    tmux("send-keys", "a");
    assertThat(host.heard().await(1)).isEqualTo(Samples.hex("41"));
    tmux("send-keys", "F12", "Enter");
    assertThat(host.heard().await(2)).isEqualTo(Samples.hex("41 8D"));
    host.write("HELLO");
    awaitOnConsole("HELLO");
    tmux("send-keys", "C-]");
    awaitOnConsole("status 0");
    assertThat(tmux("capture-pane", "-p")).doesNotContain("Exception", "at org.");
  }

  /** Under Wine, Ctrl-C on the console is always a signal. */
  @Test
  void aSignalEndsTheRunCleanly() throws IOException {
    Pty host = com3();
    connectInConsole();
    host.write("KEPT");
    awaitOnConsole("KEPT");
    tmux("send-keys", "C-c");
    awaitOnConsole("status 0");
    assertThat(tmux("capture-pane", "-p")).doesNotContain("Exception", "a fault");
    assertThat(text("a.txt")).isEqualTo("KEPT\n");
  }
}
