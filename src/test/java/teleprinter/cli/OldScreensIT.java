package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.system.Terminfo;
import teleprinter.testing.Eventually;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Tools;

/** What programs write whatever the terminal is, and what terminals that are not DEC's need. */
class OldScreensIT extends ProductTest {
  private String through(String options, String command) throws IOException {
    Tools.need(Terminfo.of("wy50").isPresent(), "ncurses-term");
    write("host.sh", command + "\nprintf END");
    Pty terminal = port();
    shell(
            "exec $T drive port --headless --speed max --host unix --bridge 'exec:sh host.sh' "
                + options)
        .exits(0);
    Eventually.holds(() -> assertThat(terminal.heard().text()).endsWith("END"));
    return terminal.heard().text().replaceFirst("END$", "");
  }

  @ParameterizedTest
  @CsvSource({"wy50,<+ab", "vt100,<+<[1;31ma<[0mb", "xterm,<+<]8;;link<\\<[1;31ma<[0mb"})
  void aScreenIsSparedTheSequencesThatItLacks(String device, String shown) throws IOException {
    assertThat(
            through(
                "--device " + device, "printf '\\033+\\033]8;;link\\033\\\\\\033[1;31ma\\033[0mb'"))
        .isEqualTo(shown.replace('<', '\033'));
  }

  @Test
  void cursesPadsForTheLinesRate() throws IOException {
    assertThat(through("--device wy50 --baud 300", "stty speed; tput clear"))
        .isEqualTo("300\r\n\033+");
  }

  @Test
  void aTabIsExpandedForATerminalThatHasNoneButAnAddressOfNineIsNot() throws IOException {
    assertThat(through("--device dg200", "printf 'a\\tb'; stty -opost; tput cup 9 9"))
        .isEqualTo("a       b\020\t\t");
  }

  @Test
  void aTektronixPlotIsSentAsItIs() throws IOException {
    String plot = "\035 ` @\035!a!A\037".repeat(200);
    write("plot", plot);
    Pty terminal = port();
    start("drive port --device tek4014 --speed max --send plot --headless --exit-idle 0").exits(0);
    Eventually.holds(() -> assertThat(terminal.heard().text()).isEqualTo(plot));
  }

  @Test
  void anAnswerbackCanBeAControlCharacter() throws IOException {
    Pty host = port();
    start("connect port --headless --frame 8N1 --set answerback=\\x06.").connected();
    host.write("\005");
    Eventually.holds(() -> assertThat(host.heard().text()).isEqualTo("\006."));
  }
}
