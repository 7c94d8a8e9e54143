package teleprinter.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import teleprinter.frame.Nanos;
import teleprinter.system.Threads;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Tools;

/**
 * Follows each guide in docs/guides from top to bottom. The commands, the files to save and the
 * expected output all come from the guide's own text, so a guide cannot drift from the product.
 *
 * <p>In a guide, a block marked {@code sh} or {@code bat} holds commands, and a block marked {@code
 * text} straight after it holds lines of their output, in which "..." stands for anything.
 */
class GuidesIT extends ProductTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern FILE_TO_SAVE =
      Pattern.compile("(?ms)Save this as `([\\w.]+)`:\\s+^```\\w*\\n(.*?)^```$");
  private static final Pattern PORT_NAME = Pattern.compile("COM3|/dev/[\\w/-]+");
  private static final String XON = "\021";
  private static final String PUNCH_ON = "\022";
  private static final String PUNCH_OFF = "\024";
  private static final String QUIT_KEY = "\035";

  /** A command of a guide. Only the last command of a block has output to show. */
  private record Step(String command, List<String> shownOutput) {}

  /** A command that is running, and the output that its guide promises. */
  private record Running(Child child, List<String> shownOutput) {
    Running printsWhatTheGuideShows() {
      Eventually.holds(
          () -> {
            String output = (child.out() + "\n" + child.err()).replace("\r", "");
            for (String line : shownOutput) {
              assertThat(output).containsPattern(asPattern(line));
            }
          });
      return this;
    }

    Child endsWith(int exitCode) {
      child.exits(exitCode);
      return printsWhatTheGuideShows().child;
    }

    private static String asPattern(String line) {
      return Stream.of(line.split("\\.\\.\\. ?", -1))
          .map(Pattern::quote)
          .collect(Collectors.joining(".*", "(?m)^", "$"));
    }
  }

  private final Deque<Step> steps = new ArrayDeque<>();
  private String guide = "";

  /** Saves the guide's files in the folder, and queues its commands, less those that install. */
  private void open(String name) throws IOException {
    guide = Files.readString(Path.of("docs/guides", name));
    for (MatchResult file : FILE_TO_SAVE.matcher(guide).results().toList()) {
      write(file.group(1), file.group(2));
    }
    List<MatchResult> blocks = BLOCK.matcher(guide).results().toList();
    for (int i = 0; i < blocks.size(); i++) {
      MatchResult block = blocks.get(i);
      if (List.of("sh", "bat").contains(block.group(1)) && !block.group(2).startsWith("sudo ")) {
        boolean showsOutput = i + 1 < blocks.size() && blocks.get(i + 1).group(1).equals("text");
        queue(block.group(2), showsOutput ? blocks.get(i + 1).group(2) : "");
      }
    }
  }

  private void queue(String commands, String output) {
    List<String> lines = withTestPort(commands).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      boolean last = i == lines.size() - 1;
      steps.add(new Step(lines.get(i), last ? withTestPort(output).lines().toList() : List.of()));
    }
  }

  /** No test may open a real port, so every port's name becomes that of the pseudo-terminal. */
  private static String withTestPort(String text) {
    return PORT_NAME.matcher(text.replace("/dev/ttyUSB1", "teletype")).replaceAll("port");
  }

  /** Starts the guide's next command, which must contain {@code expected}. */
  private Running next(String expected) {
    return next(expected, expected);
  }

  /** The same, with {@code expected} replaced, to save time or to do without the window. */
  private Running next(String expected, String replacement) {
    Step step = steps.remove();
    assertThat(step.command()).contains(expected);
    return new Running(run(step.command().replace(expected, replacement)), step.shownOutput());
  }

  private Child run(String command) {
    return shell("PATH=${T%/*}:$PATH; export SHELL=/bin/bash LC_ALL=C.UTF-8; " + command);
  }

  private void assertEveryCommandWasRun() {
    assertThat(steps).isEmpty();
  }

  /** Which ports are listed depends on the computer, but listing them must succeed. */
  private void listPorts() {
    next("teleprinter ports").endsWith(0);
  }

  private void probe(FarEnd teletype) {
    Running probe = next("teleprinter probe");
    probe.child().awaitErr("THE QUICK BROWN FOX JUMPS");
    teletype.type("THE QUICK BROWN FOX JUMPS ".repeat(10));
    probe.endsWith(0);
  }

  /** The shell reads the prompt from a home folder of the test's own. */
  private Running startShell() throws IOException {
    write(".bashrc", "PS1='1> '\n");
    return next("teleprinter drive", "HOME=$PWD teleprinter drive --speed max");
  }

  @Test
  void aTeletypeOnWindowsPrintsReadsATapeAndPunchesACopy() throws IOException {
    open("teletype-on-windows.md");
    FarEnd teletype = onPort(FarEnd.ascii());
    listPorts();
    probe(teletype);
    next("--test-page", "--test-page --speed max").endsWith(0);
    teletype.awaitPrinted("THE BELL RINGS ONCE");
    next("letter.txt").endsWith(0);
    next("--send letter.txt", "--send letter.txt --speed max").endsWith(0);
    teletype.awaitPrinted("HELLO FROM THE PC\r\n");

    String leader = "\0".repeat(10);
    byte[] tape = teletype.rowsOf(leader + "PACK MY BOX WITH FIVE DOZEN JUGS\r\n" + leader);
    Running reading = next("--read-tape");
    teletype.awaitPrinted(XON);
    teletype.send(tape);
    reading.endsWith(0);
    assertThat(bytes("first.ptp")).isEqualTo(tape);
    next("--punch-tape", "--speed max --punch-tape").endsWith(0);
    Eventually.holds(() -> assertThat(teletype.wire()).endsWith(tape));
    Running checking = next("--read-tape copy.ptp");
    Eventually.holds(() -> assertThat(teletype.printed()).endsWith(XON));
    teletype.send(tape);
    checking.endsWith(0);
    next("tape compare").endsWith(0);

    next("drive port", "drive port --headless").child().connected().type("typed");
    teletype.awaitPrinted("TYPED");
    assertEveryCommandWasRun();
  }

  @Test
  void aTeletypeOnLinuxGetsAShellByHandAndFromTheServicesCommand() throws IOException {
    open("teletype-on-linux.md");
    FarEnd teletype = onPort(FarEnd.ascii());
    listPorts();
    probe(teletype);
    Running byHand = startShell();
    teletype.awaitPrinted("1> ");
    teletype.type("ECHO HELLO\r");
    teletype.awaitPrinted("\nHELLO\r\n1> ");
    punchAndReadBack(teletype);
    teletype.type("EXIT\r");
    byHand.endsWith(0);
    assertEveryCommandWasRun();

    startTheServicesCommand();
    teletype.awaitPrinted("LOGIN: ");
  }

  private void punchAndReadBack(FarEnd teletype) throws IOException {
    List<String> typed =
        guide
            .substring(guide.indexOf("## 7"))
            .lines()
            .filter(line -> line.matches("[A-Z][A-Z >-]+"))
            .toList();
    teletype.type(typed.get(0) + "\r" + typed.get(1) + "\r");
    Eventually.holds(() -> assertThat(teletype.printed()).endsWith("OFF AND PRESS RETURN.\r\n"));
    Threads.sleep(Nanos.SECOND);
    int start = teletype.wire().length;
    teletype.type("\r");
    teletype.awaitPrinted("hello from tape\r\n");
    byte[] tape = Arrays.copyOfRange(teletype.wire(), start, teletype.wire().length);
    Threads.sleep(Nanos.SECOND);
    teletype.type("\r");
    Eventually.holds(() -> assertThat(teletype.printed()).endsWith("1> "));
    teletype.type(typed.get(2) + "\r");
    teletype.awaitPrinted(XON);
    teletype.send(Arrays.copyOf(tape, tape.length + 10));
    Eventually.holds(() -> assertThat(teletype.printed()).contains("VERDICT").endsWith("1> "));
    assertThat(text("copy")).isEqualTo(text("note"));
  }

  /** Runs the command of the shipped unit, with the guide's options. */
  private void startTheServicesCommand() throws IOException {
    String unit = Files.readString(Path.of("src/dist/systemd/teleprinter-login@.service"));
    String options =
        Pattern.compile("OPTIONS=.*").matcher(guide).results().findFirst().orElseThrow().group();
    String command =
        Pattern.compile("ExecStart=\\S+ (.*)")
            .matcher(unit)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    run(options
            + "; "
            + LoginIT.WITH_MOCK_ACCOUNTS
            + "teleprinter "
            + command.replace("/dev/%I", "port"))
        .endInput();
  }

  @Test
  void aVideoTerminalGetsAShellThatKnowsItsTypeAndSize() throws IOException {
    open("video-terminal.md");
    FarEnd terminal = onPort(FarEnd.ascii());
    listPorts();
    next("--test-page").endsWith(0);
    terminal.awaitPrinted("THE BELL RINGS ONCE\007");
    Running shell = startShell();
    terminal.awaitPrinted("1> ");
    terminal.send("echo $TERM; stty size\r".getBytes(US_ASCII));
    terminal.awaitPrinted("vt100\r\n24 80\r\n");
    terminal.send("exit\r".getBytes(US_ASCII));
    shell.endsWith(0);
    assertEveryCommandWasRun();

    startTheServicesCommand();
    terminal.awaitPrinted("login: ");
  }

  @Test
  void aScriptSendsOneSectionOfATapeThatHasTwo() throws IOException {
    assemblePdp8Tapes();
    shell(
            "cat hello.bin hello.bin >two.bin; sed -i 's/\"hello.bin\" binary/\"two.bin\" binary"
                + " section 1/' load.txt")
        .exits(0);
    next("--headless", "--headless --record rows.rec --exit-idle 1")
        .child()
        .endInput()
        .awaitOut("TYPE Y")
        .exits(0);
    long sent =
        text("rows.rec")
            .lines()
            .filter(event -> event.contains(" tx "))
            .mapToLong(event -> event.split(" ").length - 2)
            .sum();
    assertThat(sent - bytes("loader.rim").length).isBetween(330L, 330L + 240);

    write("load.txt", "reader \"two.bin\" binary section 3\n");
    assertThat(start("connect loop:// --script load.txt --headless").exits(2).err())
        .contains("line 1", "no section \"3\"", "1 to 2");
  }

  private Child pdp8BehindThePort() {
    Child computer =
        shell("exec socat PTY,link=port,rawer 'EXEC:pdp8 -q boot.ini,pty,rawer,setsid,ctty'");
    Eventually.holds(() -> assertThat(folder.resolve("port")).exists());
    return computer;
  }

  private void assemblePdp8Tapes() throws IOException {
    Tools.path("palbart");
    Tools.simh("pdp8");
    open("loading-a-pdp-8.md");
    next("palbart -r loader.pal").endsWith(0);
    next("palbart hello.pal").endsWith(0);
    next("tape info").endsWith(0);
  }

  @Test
  void aPdp8LoadsTheBinLoaderAndThenTheProgram() throws IOException {
    assemblePdp8Tapes();
    Child simulated = next("exec:pdp8").printsWhatTheGuideShows().child();
    simulated.type("y").awaitOut("HELLO").type(QUIT_KEY).exits(0);
    assertThat(simulated.err()).doesNotContain("7S2", "Check the frame");

    // SIMH in a terminal of its own, where Ctrl-E reaches its prompt.
    String port = String.valueOf(Tools.freePort());
    write("telnet.ini", text("telnet.ini").replace("2323", port));
    write(
        "rim.ini",
        text("boot.ini")
            .lines()
            .filter(line -> line.matches("d 7.*|run.*"))
            .collect(Collectors.joining("\n", "", "\n")));
    Child simh =
        next("pdp8 telnet.ini", "exec socat - 'EXEC:pdp8 telnet.ini,pty,setsid,ctty'")
            .child()
            .awaitOut("Listening");
    Child console = next("2323", port).child();
    console.awaitOut("TYPE Y").type("y").awaitOut("HELLO");
    simh.type("\005").awaitOut("sim>").type("quit\n").exits(0);

    // The commands for a real PDP-8, with SIMH behind the port.
    Child computer = pdp8BehindThePort();
    next("--reader loader.rim", "--speed 200 --reader loader.rim").endsWith(0);
    Child real = next("--reader hello.bin", "--speed 200 --reader hello.bin").child();
    real.awaitOut("TYPE Y").type("y").awaitOut("HELLO").close();

    // The same computer afresh, behind a Teletype.
    computer.close();
    Files.deleteIfExists(folder.resolve("port"));
    pdp8BehindThePort();
    start("connect port --reader loader.rim --binary --speed 200 --headless --exit-idle 1")
        .endInput()
        .exits(0);
    FarEnd teletype = FarEnd.ascii();
    owned(new Pty(folder.resolve("teletype"), teletype));
    next("--side host", "--side host --set reader-speed=200");
    teletype.awaitPrinted("TYPE Y");
    teletype.send(new byte[] {(byte) 0331});
    teletype.awaitPrinted("HELLO");
    assertEveryCommandWasRun();
  }

  @Test
  void thePdp8ProgramIgnoresAKeyWithEvenParity() throws IOException {
    assemblePdp8Tapes();
    Child product = next("--frame 7M2", "--frame 7E2 --record keys.rec --exit-idle 3").child();
    // The program prompts while the trailer is still being sent.
    product.awaitOut("TYPE Y").awaitErr("has run to its end").type("y").endInput().exits(0);
    assertThat(text("keys.rec").lines().filter(event -> event.contains(" tx ")))
        .last(STRING)
        .endsWith(" 59");
    assertThat(product.out()).doesNotContain("HELLO");
  }

  @Test
  void theGuidesBinLoaderHaltsOnAWrongChecksum() throws IOException {
    assemblePdp8Tapes();
    byte[] tape = bytes("hello.bin");
    int rowInTheProgram = 260;
    tape[rowInTheProgram] ^= 1;
    write("hello.bin", tape);
    Child product = next("exec:pdp8").child().awaitOut("HALT INSTRUCTION");
    assertThat(product.out()).doesNotContain("TYPE Y");
  }

  @Test
  void anAdapterFailsWithNothingJoinedAndPassesWithALoopback() throws IOException {
    open("testing-an-adapter.md");
    listPorts();
    Pty nothingJoined = port();
    next("loopback").endsWith(1);
    nothingJoined.close();
    shell("exec socat PTY,rawer,link=port EXEC:cat");
    Eventually.holds(() -> assertThat(folder.resolve("port")).exists());
    next("loopback").endsWith(0);
    next("--full").endsWith(0);
    next("--duration 1h", "--duration 1s").endsWith(0);
    assertThat(folder.resolve("report.png")).isNotEmptyFile();
    assertEveryCommandWasRun();
  }

  @Test
  void theLessonShowsWhatTheTeacherIsToldToExpect() throws IOException {
    open("ten-minute-lesson.md");
    Child flow = next("--ask", "--headless --speed max").endsWith(0);
    for (String figure : List.of("77 characters", "at 32", "48")) {
      assertThat(flow.out() + flow.err()).contains(figure);
      assertThat(guide).contains(figure);
    }
    next("--ask", "--headless --speed max").endsWith(0);
    next("tape make").endsWith(0);
    next("tape show").endsWith(0);
    next("--title").endsWith(0);
    next("handout.png").endsWith(0);
    assertThat(folder.resolve("handout.png")).isNotEmptyFile();
    assertEveryCommandWasRun();
  }

  @Test
  void aMachineToolIsSentAProgramAndSendsItBack() throws IOException {
    open("machine-tool.md");
    FarEnd control = onPort(FarEnd.ascii());
    String program = text("prog.nc").replace("\n", "\r\n");
    listPorts();
    String sent = "";
    for (String part : List.of(program, program.substring(program.indexOf("G21")))) {
      Running sending = next("--exit-idle 2", "--exit-idle 0.5");
      sending.child().connected();
      assertThat(control.printed()).isEqualTo(sent);
      control.type(XON);
      sending.endsWith(0);
      sent += part;
      assertThat(control.wire()).isEqualTo(control.rowsOf(sent));
    }

    Running receiving = next("--exit-idle 5", "--exit-idle 1");
    receiving.child().connected();
    control.type(PUNCH_ON + program + PUNCH_OFF);
    receiving.endsWith(0);
    assertThat(text("saved.nc")).isEqualTo(text("prog.nc"));
    assertThat(bytes("saved.ptp")).isEqualTo(control.rowsOf(program));
    assertEveryCommandWasRun();
  }
}
