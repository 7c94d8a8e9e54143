package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.paper.Paper;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** What happens to users' files and terminals when things go wrong. */
class FaultsIT extends ProductTest {
  private static final String CONNECT = "connect port --headless --speed max ";

  @Test
  void afterKillNineTheFilesHoldWhatHadCome() throws IOException {
    Pty far = port();
    Child product =
        start(CONNECT + "--frame 8N1 --paper p.txt --punch p.ptp --record r.rec").connected();
    far.write("ONE\r\nUNFINISHED");
    Eventually.holds(
        () -> assertThat(text("p.txt") + text("r.rec")).contains("UNFINISHED", "44\n"));
    product.signal("KILL").exitCode();
    assertThat(text("p.ptp")).isEqualTo("ONE\r\nUNFINISHED");
    start("replay r.rec --headless --speed max --paper again.txt").exits(0);
    assertThat(text("again.txt")).isEqualTo(text("p.txt")).isEqualTo("ONE\nUNFINISHED\n");
  }

  @Test
  void whenTheDiskFillsTheWholeTapeGoesElsewhere() throws IOException {
    byte[] rows = new byte[40_000];
    new Random(1).nextBytes(rows);
    write("t.ptp", rows);
    Files.createDirectory(folder.resolve("small"));
    Child product =
        shell(
                "XDG_STATE_HOME=$PWD unshare -rm sh -c 'mount -t tmpfs -o size=16k small small &&"
                    + " $T connect loop:// --headless --speed max --binary --no-print --reader"
                    + " t.ptp --punch small/copy.ptp --exit-idle 1'")
            .exits(2);
    Matcher rescued =
        Pattern.compile("no space left.* goes on in (\\S+)\\. ").matcher(product.err());
    assertThat(rescued.find()).as(product::err).isTrue();
    assertThat(Path.of(rescued.group(1))).hasBinaryContent(rows);
  }

  @ParameterizedTest
  @CsvSource({"--paper,HELLO", "--record,teleprinter-recording 1", "--punch,HELLO"})
  void soDoesEveryFileThatTakesNothing(String option, String content) throws IOException {
    shell(
            "echo hello | XDG_STATE_HOME=$PWD $T connect loop:// --headless --speed max --frame 8N1"
                + " --exit-idle 1 "
                + option
                + " /dev/full")
        .exits(2)
        .awaitErr("Nothing is lost");
    assertThat(shell("cat teleprinter/rescued-*").exits(0).out()).startsWith(content);
  }

  @Test
  void withNoRoomAnywhereTheAdviceIsNotThePunchOptionThatWasGiven() {
    Child product =
        shell(
            "export XDG_STATE_HOME=/dev/null JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=/dev/null;"
                + " exec $T connect loop:// --headless --punch /dev/full");
    product.type("A").awaitErr("No other folder has room");
    product.type("MORE").awaitOut("MORE").signal("TERM").exits(2);
    assertThat(product.err())
        .contains("were not saved", "have the tape sent again")
        .doesNotContain("--punch");
  }

  @Test
  void aFullStandardOutputIsReported() {
    shell("echo A | $T print - >/dev/full").exits(2).awaitErr("no space left");
  }

  @Test
  void whenTheFarEndVanishesMidTapeTheTapeWaitsAndThenGoesOn() throws IOException {
    Pty far = port();
    write("t.ptp", "FIRST" + "\0".repeat(40) + "SECOND");
    Child product = start("connect port --headless --reader t.ptp --exit-idle 0").connected();
    far.heard().await(5);
    far.close();
    product.awaitLines("disconnected", 1);
    Pty again = port();
    product.awaitLines("connected", 2).awaitErr("waits for you").type("\034").exits(0);
    Eventually.holds(() -> assertThat(again.heard().text()).matches("\0*SECOND"));
  }

  @Test
  void withNoReconnectItExitsThreeAndTellsWhereTheTapeIs() throws IOException {
    Pty far = port();
    write("t.ptp", "A".repeat(5000));
    Child product =
        start("connect port --headless --reader t.ptp --no-reconnect --paper p.txt").connected();
    far.write("KEPT");
    product.awaitOut("K");
    far.close();
    assertThat(product.exits(3).err()).contains("\ndisconnected", "--reader-at");
    assertThat(text("p.txt")).isEqualTo("KEPT\n");
  }

  @Test
  void aFarEndThatNeverReadsStopsNeitherPrintingNorExit() throws IOException {
    Pty far = owned(new Pty(folder.resolve("port"), false));
    write("big.txt", "A".repeat(1_000_000));
    Child product =
        start(CONNECT + "--send big.txt --paper p.txt").connected().awaitErr("big.txt: ");
    far.write("STILL HERE");
    assertThat(product.awaitOut("STILL HERE").signal("TERM").exits(1).err())
        .contains("unsent", "was not taking them");
    assertThat(text("p.txt")).isEqualTo("STILL HERE\n");
  }

  @Test
  void anOutputThatNobodyReadsDoesNotPreventExit() throws IOException {
    write("t.ptp", "LINE\r\n".repeat(50_000));
    Child product =
        shell(
            "mkfifo out; exec 3<>out; exec $T connect loop:// --headless --speed max --reader t.ptp"
                + " --paper p.txt --exit-idle 0 >out");
    Eventually.holds(() -> assertThat(bytes("p.txt").length).isEqualTo(250_000));
    product.signal("TERM").exits(0).awaitErr("nothing is reading");
  }

  @Test
  void aReaderThatIsSlowToStartStillGetsAllTheOutput() throws IOException {
    write(
        "r.rec",
        "teleprinter-recording 1\nspeed max\n" + "0 rx 41 41 41 41 8D 0A\n".repeat(40_000));
    assertThat(shell("$T replay r.rec --headless --speed max | (sleep 5; wc -l)").exits(0).out())
        .isEqualTo("40000\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\005", "\007"})
  void aFloodOfEnqOrBelPassesInASmallHeap(String control) throws IOException {
    Pty far = port();
    Child product =
        shell(
                "TELEPRINTER_JAVA_OPTIONS=-Xmx64m exec $T "
                    + CONNECT
                    + "--set answerback=TWENTY-CHARACTERS-OK")
            .connected();
    far.write(control.repeat(3_000_000) + "DONE");
    assertThat(product.awaitOut("DONE").signal("TERM").exits(0).out()).isEqualTo("DONE");
  }

  @Test
  void paperThatLeavesMemoryIsStillInItsFile() throws IOException {
    Pty far = port();
    Child product = start(CONNECT + "--paper p.txt").connected();
    far.write("LINE\r\n".repeat(Paper.LINES_KEPT + 500) + "END");
    product.awaitOut("END").awaitErr("p.txt has all of it").signal("TERM").exits(0);
    assertThat(text("p.txt")).isEqualTo("LINE\n".repeat(Paper.LINES_KEPT + 500) + "END\n");
  }

  @Test
  void twentyColdStartsAtOnceAllConnect() throws IOException {
    for (int i = 0; i < 20; i++) {
      owned(new Pty(folder.resolve("port" + i)));
    }
    List<Child> copies =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    shell(
                        "XDG_CACHE_HOME=$PWD/cold $T connect port"
                            + i
                            + " --headless --exit-idle 0"))
            .toList();
    copies.forEach(copy -> copy.exits(0).connected());
  }

  /** Runs a script on a terminal of its own, whose keyboard and screen are the test's. */
  private Child inTerminal(String script) throws IOException {
    write("run.sh", script);
    return shell("exec " + Tools.path("socat") + " STDIO 'EXEC:sh run.sh,pty,setsid,ctty,stderr'");
  }

  @Test
  void keysAreRawThoughTheOutputGoesToAFile() throws IOException {
    Pty far = port();
    Child terminal =
        inTerminal("stty -g >before; $T " + CONNECT + ">log; stty -g >after; echo over");
    terminal.awaitOut("Ctrl-] quits").type("\003");
    assertThat(Samples.codes(far.heard().await(1))).isEqualTo("\003");
    terminal.type("\035").awaitOut("over");
    assertThat(text("after")).isEqualTo(text("before"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"key", "TERM", "INT", "lost"})
  void ourTerminalIsRestoredOnEveryWayOut(String way) throws IOException {
    Pty far = port();
    Child terminal =
        inTerminal(
            "stty -g >before; env --default-signal=INT $T "
                + CONNECT
                + "--no-reconnect; stty -g >after; echo over");
    terminal.awaitOut("Ctrl-] quits").type("\003\023");
    assertThat(Samples.codes(far.heard().await(2))).isEqualTo("\003\023");
    long java =
        terminal
            .handle()
            .descendants()
            .filter(process -> process.info().command().orElse("").endsWith("java"))
            .findFirst()
            .orElseThrow()
            .pid();
    switch (way) {
      case "key" -> terminal.type("\035");
      case "lost" -> far.close();
      default -> shell("kill -" + way + " " + java).exits(0);
    }
    terminal.awaitOut("over");
    assertThat(text("after")).isNotBlank().isEqualTo(text("before"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "</dev/null >out.txt 2>&1"})
  void whenItsTerminalClosesItFinishesItsFilesAndGoes(String redirections) throws IOException {
    Pty far = port();
    Child terminal =
        inTerminal("$T connect port --headless --speed 1 --paper p.txt " + redirections + "; true");
    Eventually.holds(() -> assertThat(folder.resolve("p.txt")).exists());
    far.write("ALL OF THIS IS STILL WAITING TO PRINT");
    Eventually.holds(() -> assertThat(text("p.txt")).startsWith("AL"));
    List<ProcessHandle> inside = terminal.handle().descendants().toList();
    owned(() -> inside.forEach(ProcessHandle::destroyForcibly));
    terminal.signal("KILL");
    Eventually.holds(
        () -> assertThat(text("p.txt")).isEqualTo("ALL OF THIS IS STILL WAITING TO PRINT\n"));
    Eventually.holds(
        () -> assertThat(inside).noneMatch(process -> process.info().command().isPresent()));
  }

  @Test
  void f12OnOurTerminalSendsBreak() throws IOException {
    inTerminal("$T connect loop:// --headless")
        .awaitOut("F12")
        .type("\033[24~")
        .awaitOut("BREAK received");
  }
}
