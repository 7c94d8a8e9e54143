package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Locks;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/**
 * Full-screen programs through a bridge, judged by the screen of tmux, which is an ANSI terminal.
 */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.GUEST_OR_WAITING)
class VideoTerminalIT extends ProductTest {
  private String tmux(String words) {
    return shell("LC_ALL=C " + Tools.path("tmux") + " -f /dev/null -S socket " + words)
        .exits(0)
        .out();
  }

  /** With its colours and attributes. */
  private String screen(String session) {
    return tmux("capture-pane -e -p -t " + session);
  }

  private void open(String session, String command) {
    tmux("new-session -d -x 80 -y 24 -s " + session + " '" + command + "'");
  }

  private Child bridged() throws IOException {
    write(".bashrc", "PS1='ready> '\n");
    open("through", "exec " + Tools.path("socat") + " STDIO,rawer PTY,rawer,link=port");
    owned(() -> tmux("kill-server"));
    Eventually.holds(() -> assertThat(folder.resolve("port")).exists());
    Child product =
        shell(
            "LC_ALL=C HOME=$PWD SHELL=/bin/bash exec $T drive port --device vt100 --bridge shell:"
                + " --headless --speed 960");
    Eventually.holds(() -> assertThat(screen("through")).contains("ready>"));
    return product;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "vi text|G 3 k o n e w Escape Up Up d d|new",
        "less text|Space Down Down / 7 7 Enter|line 88",
        "dialog --menu Pick 15 40 3 a One b Two c Three|Down Down Tab|Three"
      })
  void aProgramLooksTheSameThroughUsAsDirectly(String command, String keys, String shown)
      throws IOException {
    Tools.path(command.split(" ")[0]);
    write(
        "text",
        IntStream.range(0, 150)
            .mapToObj(n -> "\tline " + n + " " + "-".repeat(n) + "\n")
            .collect(Collectors.joining()));
    write(
        "run.sh",
        "cp text text$1; mkdir $1; cd $1; mv ../text$1 text; stty size; echo $TERM; "
            + command
            + "\n");
    bridged();
    open("directly", "HOME=$PWD TERM=vt100 exec bash");
    for (String session : List.of("directly", "through")) {
      Eventually.holds(() -> assertThat(screen(session)).contains("ready>"));
      tmux("send-keys -t " + session + " 'clear; sh run.sh " + session.charAt(0) + "' Enter");
      Eventually.holds(() -> assertThat(screen(session)).containsAnyOf("line 1", "Pick"));
      for (String key : keys.split(" ")) {
        tmux("send-keys -t " + session + " " + key);
      }
    }
    Eventually.holds(
        () -> assertThat(screen("through")).contains(shown).isEqualTo(screen("directly")));
  }

  @Test
  void aShellHasItsSizeItsLineEditorAndAPromptStraightAfterControlC() throws IOException {
    Child product = bridged();
    tmux("send-keys -t through 'cho $TERM $(stty size) ${PAGER:-own}' C-a e Enter");
    Eventually.holds(() -> assertThat(screen("through")).contains("vt100 24 80 own"));
    tmux("send-keys -t through 'seq 10000000' Enter");
    product.awaitOut("\n30\n");
    tmux("send-keys -t through C-c 'exit 0' Enter");
    assertThat(product.exits(0).err()).contains("The interrupt dropped");
  }

  @Test
  void connectRefusesAScreenAndSaysWhy() {
    assertThat(start("connect loop:// --device vt220 --headless").exits(2).err())
        .contains("has a screen", "teleprinter drive");
  }

  private Child serve(String device, String host) {
    return shell(
        "HOME=$PWD SHELL=/bin/bash LC_ALL=C.UTF-8 exec $T drive port --headless --device "
            + device
            + " --bridge '"
            + host
            + "'");
  }

  @Test
  void aTerminalFromTerminfoGetsAShellWithAPlainPrompt() throws IOException {
    write(".bashrc", "PS1='ready> '\n");
    FarEnd terminal = onPort(FarEnd.ascii());
    Child product = serve("wy50", "shell:");
    terminal.awaitPrinted("ready> ");
    terminal.send(Samples.latin("echo $TERM $(stty size); exit\r"));
    assertThat(product.exits(0).err()).contains("made from terminfo", "9,600 baud");
    assertThat(terminal.printed()).contains("wy50 24 80").doesNotContain("2004");
  }

  @Test
  void aMisspeltTermIsWarnedOf() throws IOException {
    port();
    assertThat(serve("vt100 --set term=wyse5O", "exec:true").exits(0).err())
        .contains("does not know the terminal wyse5O");
  }

  @Test
  void bothEraseKeysEraseAWholeCharacter() throws IOException {
    Pty terminal = port();
    Child product = serve("vt220 --host unix", "exec:head -1 >line").awaitLines("connected", 2);
    terminal.write("cax\bt\u00E9\177 \u00D3\r");
    product.exits(0);
    assertThat(text("line")).isEqualTo("cat Ó\n");
  }

  @Test
  void aProgramInRawModeLosesNothingAtControlC() throws IOException {
    FarEnd terminal = onPort(FarEnd.ascii());
    Child product =
        serve(
            "vt100 --host unix --speed 960",
            "exec:stty raw -echo; printf %02277d 0; head -c 1 >key");
    terminal.awaitPrinted("0000");
    terminal.send(new byte[] {3});
    product.exits(0);
    terminal.awaitPrinted("0".repeat(2277));
    assertThat(bytes("key")).containsExactly(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --keep-escapes"})
  void aPictureAndAnAnimationArriveAsTheyAreAndATextInTheScreensSet(String option)
      throws IOException {
    String picture = "\033Pq#0;2;0;0;0" + "~@".repeat(6000) + "\033\\";
    String animation = "\033[2J\033[1;31m" + "|\r/\r".repeat(50) + "\033[5;1H" + "x".repeat(100);
    write("picture", picture);
    write("animation", animation);
    write("text", "café £5 ©→\n");
    Pty terminal = port();
    Child product =
        start(
            "drive port --device vt220 --send picture --send animation --send text --headless"
                + " --exit-idle 0"
                + option);
    assertThat(product.exits(0).err())
        .contains("text: 1 character")
        .doesNotContain("picture", "animation");
    byte[] expected = Samples.latin(picture + animation + "café £5 ©?\r\n");
    assertThat(terminal.heard().await(expected.length)).isEqualTo(expected);
  }

  @Test
  void aCharsetThatTheFrameCannotCarryIsRefused() {
    assertThat(start("drive loop:// --device vt52 --set charset=latin1 --headless").exits(2).err())
        .contains("eight data bits");
  }
}
