package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.system.Threads;
import teleprinter.testing.Child;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

class SeeingTheLineIT extends ProductTest {
  @ParameterizedTest
  @ValueSource(strings = {"connect", "drive"})
  void theMonitorListsBothDirectionsWithDamageInPlaceOfThePaper(String role) throws IOException {
    Pty far = port();
    Child product = start(role + " port --headless --monitor --paper paper").connected().type("c");
    product.awaitOut("out");
    far.write("\u0093\u00C1");
    product.awaitOut("parity").type("\035").exits(0);
    assertThat(
            product
                .out()
                .lines()
                .limit(4)
                .map(line -> line.replaceFirst("^ +\\d+\\.\\d{3} ", "T").replaceAll(" +", " ")))
        .containsExactly(
            " seconds way hex name error", "T out C3 C", "T in 93 DC3", "T in C1 A parity");
    assertThat(text("paper")).startsWith(role.equals("drive") ? "C" : "A");
  }

  @Test
  void eachLineOfThePaperGetsTheTimeOfItsFirstCharacter() throws IOException {
    Pty far = port();
    Child product =
        shell(
                "TZ=UTC exec $T connect port --headless --speed max --frame 8N1 --paper paper"
                    + " --timestamps")
            .connected();
    far.write("ONE\r\n\n");
    product.awaitOut("ONE");
    Threads.sleep(5 * MILLISECOND);
    far.write("TWO\r\nOPEN");
    product.awaitOut("OPEN").type("\035").exits(0);

    List<String> lines = text("paper").lines().toList();
    assertThat(lines)
        .map(line -> line.replaceFirst("^\\d\\d:\\d\\d:\\d\\d\\.\\d{3} ", "T "))
        .containsExactly("T ONE", "", "T TWO", "T OPEN");
    assertThat(lines.get(2)).doesNotStartWith(lines.get(0).substring(0, 12));
  }

  @ParameterizedTest
  @CsvSource({"_,5F", "#,23", "bs,08", "rubout,7F", "auto,7F"})
  void theTerminalsBackspaceSendsWhatTheProfileSays(String setting, String code)
      throws IOException {
    Pty far = port();
    write(
        "run.sh",
        "exec $T connect port --headless --frame 8N1 --set 'backspace-key=" + setting + "'");
    shell("exec " + Tools.path("socat") + " - 'EXEC:sh run.sh,pty,setsid,ctty,stderr'")
        .awaitOut("quits")
        .type("\177");
    assertThat(far.heard().await(1)).isEqualTo(Samples.hex(code));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--monitor", "--headless --timestamps", "--headless --timestamps --paper p.pdf"})
  void anOptionThatCouldNotActIsRefused(String options) {
    assertThat(start("connect loop:// " + options).exits(2).err())
        .containsAnyOf("--monitor", "--timestamps");
  }
}
