package teleprinter.line.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.failure.BadInput;
import teleprinter.line.Line;
import teleprinter.line.ProcessEnded;
import teleprinter.line.TerminalKind;
import teleprinter.system.Os;
import teleprinter.testing.Eventually;
import teleprinter.testing.Reading;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

class ProcessAddressTest {
  private static ProcessAddress address(String name) {
    return ProcessAddress.parse(name, Os.LINUX).orElseThrow();
  }

  @Test
  void sshIsGivenNamesThatCannotBeOptions() {
    assertThat(address("ssh://pi@[::1]:2222").command())
        .containsExactly("ssh", "-tt", "-e", "none", "-l", "pi", "-p", "2222", "--", "::1");
    assertThat(address("ssh://my-pi").command())
        .containsExactly("ssh", "-tt", "-e", "none", "--", "my-pi");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ssh://-oProxyCommand=x",
        "ssh://-l@host",
        "ssh://a b",
        "ssh://`x`",
        "ssh://h:0",
        "ssh://",
        "exec: ",
        "shell:ls"
      })
  void whatIsNoLineIsRefused(String name) {
    assertThatThrownBy(() -> address(name)).isInstanceOf(BadInput.class);
  }

  @Test
  void aTerminalThatTerminfoLacksIsDumb() {
    assertThat(
            new TerminalKind(
                    "no-such-terminal", 72, 24, false, true, false, true, 110, false, false)
                .orDumb()
                .term())
        .isEqualTo("dumb");
  }

  /** This is the way of Windows, with a program of this system. */
  @Test
  void onPipesAProgramIsHeardToItsEndAndTheUserIsToldWhatTheyLack() throws IOException {
    assertThat(ProcessAddress.parse("shell:", Os.WINDOWS).orElseThrow().caveat().orElseThrow())
        .contains("pipes", "Ctrl-C");
    try (Line line =
        PipedProcess.start(
            List.of(Tools.path("sh"), "-c", "head -c 2; exit 4"),
            TerminalKind.dumb(false),
            status -> new ProcessEnded(ProcessEnded.How.BADLY, "status " + status))) {
      line.writeAll(Samples.hex("FF 0D"));
      assertThat(Reading.symbols(line, 2)).containsExactly(0xFF, 0x0D);
      Eventually.holds(
          () -> assertThatThrownBy(() -> line.read(new short[8])).hasMessage("status 4"));
    }
  }

  @Test
  void onPipesAShellsReturnEndsItsLine() throws IOException {
    try (Line line =
        PipedProcess.start(
            List.of(Tools.path("cat")), TerminalKind.dumb(true), ProcessEnded::withStatus)) {
      line.writeAll(Samples.latin("A\r"));
      assertThat(Reading.symbols(line, 3)).containsExactly(0x41, 0x0D, 0x0A);
    }
  }

  @Test
  void onWindowsSshMayAskNothing() {
    assertThat(ProcessAddress.parse("ssh://pi", Os.WINDOWS).orElseThrow().command())
        .containsSequence("-o", "BatchMode=yes");
  }

  @Test
  void cmdIsGivenAPairOfQuotesToStrip() {
    String command = "\"C:\\Program Files\\x.exe\" \"a b\"";
    assertThat(ProcessAddress.parse("exec:" + command, Os.WINDOWS).orElseThrow().command())
        .endsWith("/d", "/s", "/c", '"' + command + '"');
  }
}
