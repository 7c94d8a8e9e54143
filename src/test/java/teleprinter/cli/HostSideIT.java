package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.testing.Child;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Samples;

/** {@code drive --side}, with a simulated Model 33 at the port. */
class HostSideIT extends ProductTest {
  private static final String DRIVE = "exec $T drive port --headless --speed 500 ";

  private final FarEnd teletype = FarEnd.ascii();

  @Test
  void aScriptCopiesAPhysicalTapeLoadsItAndThenPrints() throws IOException {
    onPort(teletype);
    byte[] tape =
        teletype.rowsOf("\0".repeat(10) + "PACK MY BOX WITH FIVE DOZEN JUGS\r\n" + "\0".repeat(10));
    write(
        "s.txt",
        "punch \"copy\"\nside host\nreader \"copy\" binary\nside terminal\ntype \"DONE\"\nquit\n");
    Child product = shell(DRIVE + "--bridge 'exec:cat >loaded' --script s.txt");
    teletype.awaitPrinted("\021");
    teletype.send(tape);
    product.exits(0);
    assertThat(bytes("copy")).isEqualTo(tape).isEqualTo(bytes("loaded"));
    teletype.awaitPrinted("\023DONE");
  }

  @Test
  void aTextGoesToTheHostAndItsAnswerIsPunchedAndPrinted() throws IOException {
    onPort(teletype);
    write("a.txt", "hello\n");
    shell(DRIVE + "--bridge exec:cat --side host --send a.txt --punch out --exit-idle 1")
        .endInput()
        .exits(0);
    assertThat(text("out")).isEqualTo("HELLO\r");
    teletype.awaitPrinted("HELLO\r");
  }

  @Test
  void aHostThatEndsInTheMiddleOfATapeFailsTheRun() throws IOException {
    onPort(teletype);
    write("t", Samples.random(500));
    assertThat(
            shell(
                    DRIVE
                        + "--bridge 'exec:dd bs=1 count=9 of=/dev/null' --side host --reader t"
                        + " --binary")
                .exits(1)
                .err())
        .contains("--reader-at 10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--side host|no --bridge",
        "--bridge loop:// --skip-leader|no --side host",
        "--bridge loop:// --side host --read-tape t|step `side`",
        "--punch a --read-tape b|only one",
        "--script s.txt|two sides"
      })
  void whatCannotActIsRefused(String options, String complaint) throws IOException {
    write("s.txt", "side host\n");
    assertThat(start("drive loop:// --headless " + options).exits(2).err()).contains(complaint);
  }
}
