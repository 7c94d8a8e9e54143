package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.system.Threads;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;

/** The cnc profile against a simulated control. No real one has been tried. */
class MachineToolIT extends ProductTest {
  private static final String PROGRAM =
      IntStream.range(1, 60)
          .mapToObj(n -> "N" + n + " G01 X" + n + ".5 (pass " + n + ")\n")
          .collect(Collectors.joining("", "%\nO0001\n", "M30\n%\n"));
  private static final String CONNECT = "connect port --device cnc --headless --exit-idle 0.5 ";

  /**
   * It asks with DC1, sends DC3 at {@link #STOP_AT} characters, and runs them when it is told to.
   */
  private static final class Control {
    static final int BUFFER = 256;
    static final int STOP_AT = 128;
    final FarEnd line = FarEnd.ascii();
    int executed;

    int buffered() {
      return line.wire().length - executed;
    }
  }

  @Test
  void aProgramIsDripFedIntoASmallBufferWithNothingLost() throws IOException {
    Control control = new Control();
    onPort(control.line);
    write("prog.nc", PROGRAM);
    byte[] expected = control.line.rowsOf(PROGRAM.replace("\n", "\r\n"));
    // A pseudo-terminal has no rate, so the speed stands in for a wire of 4,800 baud.
    Child product =
        start(CONNECT + "--send prog.nc --send-wait --speed 436")
            .endInput()
            .awaitErr("waiting for the far end");
    assertThat(control.line.wire()).isEmpty();
    while (control.executed < expected.length) {
      control.line.type("\021");
      int enough = Math.min(Control.STOP_AT, expected.length - control.executed);
      Eventually.holds(() -> assertThat(control.buffered()).isGreaterThanOrEqualTo(enough));
      control.line.type("\023");
      Threads.sleep(500 * MILLISECOND);
      assertThat(control.buffered()).isLessThanOrEqualTo(Control.BUFFER);
      control.executed += control.buffered();
    }
    product.exits(0);
    assertThat(control.line.wire()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\n", "\n\r\r"})
  void aReceivedProgramIsWaitedForAndBecomesATextFile(String lineEnd) throws IOException {
    FarEnd control = onPort(FarEnd.ascii());
    Child product =
        start(CONNECT + "--punch prog.ptp --punch-wait --paper prog.nc")
            .endInput()
            .awaitErr("with DC2");
    String sent = "\0\0\0" + PROGRAM.replace("\n", lineEnd) + "\0\0";
    control.type("\022" + sent + "\024");
    assertThat(product.exits(0).err()).doesNotContain("Nothing came");
    assertThat(bytes("prog.ptp")).isEqualTo(control.rowsOf(sent));
    assertThat(text("prog.nc")).isEqualTo(PROGRAM);
    assertThat(start("tape text prog.ptp").exits(0).out()).isEqualTo(PROGRAM);
  }

  @Test
  void aPunchThatGotNothingSaysSoAndNamesTheOption() throws IOException {
    port();
    assertThat(start(CONNECT + "--punch prog.ptp").endInput().exits(0).err())
        .contains("Nothing came", "add --punch-wait");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\003", "\004", "\023"})
  void nothingFollowsAnEndCode(String end) throws IOException {
    FarEnd control = onPort(FarEnd.ascii());
    write("prog.nc", "END PGM\n" + end);
    start(CONNECT + "--send prog.nc").endInput().exits(0);
    start("tape make prog.nc -o prog.ptp").exits(0);
    control.awaitPrinted(end);
    assertThat(control.wire())
        .isEqualTo(control.rowsOf("END PGM\r\n" + end))
        .isEqualTo(bytes("prog.ptp"));
  }

  @Test
  void aLongTransferThatIsFarSlowerThanItsLineNamesTheCure() throws IOException {
    FarEnd far = onPort(FarEnd.ascii());
    write("prog.hex", PROGRAM);
    Child atOwnRate = start("connect port --headless --send prog.hex");
    far.awaitPrinted("O0001");
    assertThat(atOwnRate.signal("TERM").exits(1).err()).doesNotContain("--speed");
    start("connect port --headless --baud 9600 --send prog.hex")
        .awaitErr("10 characters a second")
        .awaitErr("add --speed max");
  }
}
