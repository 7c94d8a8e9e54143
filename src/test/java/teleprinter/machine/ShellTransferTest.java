package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.frame.Nanos;
import teleprinter.frame.Symbol;
import teleprinter.machine.hooks.PrivateMode;
import teleprinter.machine.terminal.TapeRequest;
import teleprinter.testing.Samples;

/** The bridge's part in {@code tape punch} and {@code tape read}. */
class ShellTransferTest {
  private static final String TOKEN = "80818283";

  private final Rig<Driver> rig = Rig.driver("model33-stock host=unix");
  private final StringBuilder toShell = new StringBuilder();
  private final Inlet fromShell =
      rig.it.bridgeTo(new Shell(), Samples.device("model33 frame=8N1"), Medium.STREAM);

  private final class Shell implements Outlet, PrivateMode {
    @Override
    public void send(int symbol, long now) {
      toShell.append((char) symbol);
    }

    @Override
    public String token() {
      return TOKEN;
    }
  }

  private void print(String text) {
    text.chars().forEach(code -> fromShell.receive(code, rig.now));
  }

  private void ask(TapeRequest request, String data) {
    print(request.line(TOKEN, Samples.latin(data)));
  }

  private void poll(int seconds) {
    for (int i = 0; i < seconds; i++) {
      ask(TapeRequest.POLL, "");
      rig.pass(Nanos.SECOND);
    }
  }

  @ParameterizedTest
  @CsvSource({"PUNCH,Cancelled the tape", "READ,the reading was cancelled"})
  void breakStopsEitherAndOnlyTheCommandIsTold(TapeRequest request, String report) {
    ask(TapeRequest.DEVICE, "");
    ask(TapeRequest.ROWS, request == TapeRequest.PUNCH ? "Z".repeat(300) : "");
    ask(request, "");
    poll(12);
    rig.receive("\215");
    poll(3);
    rig.it.receive(Symbol.BREAK, rig.now);
    poll(5);

    assertThat(toShell).contains("FAILED ", HexFormat.of().formatHex(Samples.latin(report)));
    assertThat(toShell.toString().lines()).allMatch(line -> line.startsWith("#"));
    assertThat(rig.codes())
        .doesNotContain("Z".repeat(60))
        .endsWith(request == TapeRequest.READ ? "\021\023" : "ZZZZZ");
    assertThat(rig.results).isEmpty();
  }

  @Test
  void aMessageWaitsWhileThePunchMayBeOn() {
    ask(TapeRequest.DEVICE, "");
    ask(TapeRequest.ROWS, "abc");
    ask(TapeRequest.PUNCH, "1");
    poll(12);
    rig.clear();
    print("NEWS\020" + TOKEN.substring(0, 4) + "!");
    rig.receive("\215");
    poll(4);
    assertThat(rig.codes()).isEqualTo("bc");
    rig.receive("\215");
    poll(3);
    assertThat(rig.codes().replace("\0", "")).isEqualTo("bcNEWS\0208081!");
  }

  @Test
  void theEndOfTheSessionStopsTheReader() {
    ask(TapeRequest.DEVICE, "");
    ask(TapeRequest.READ, "");
    poll(9);
    fromShell.lineEnded();
    assertThat(rig.pass(Nanos.SECOND).codes()).endsWith("\021\023");
  }
}
