package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;

/** A real shell behind a teleprinter whose line returns everything. */
class SingleLoopIT extends ProductTest {
  private Child bridged(String echo) {
    return shell(
        "PS1='READY ' SHELL=/bin/sh exec $T drive port --set duplex=half --set echo="
            + echo
            + " --bridge shell: --headless --speed 100");
  }

  @Test
  void aTapeOfFiveLinesIsReadIntoAFile() throws IOException {
    FarEnd teletype = onPort(FarEnd.ascii().onOneLoop());
    bridged("loop");
    teletype.awaitPrinted("READY ");
    teletype.type("CAT >F\r\nONE\r\nTWO\r\nTHREE\r\nFOUR\r\nFIVE\r\n\004");
    Eventually.holds(() -> assertThat(text("f")).isEqualTo("one\ntwo\nthree\nfour\nfive\n"));
  }

  @Test
  void aConverterThatDropsBlanksEndsTheRunAndIsNamed() throws IOException {
    FarEnd converter = FarEnd.ascii();
    onPort(
        converter.passingOnTo(
            row -> converter.send(row % 0xFF == 0 ? new byte[0] : new byte[] {(byte) row})));
    assertThat(bridged("auto").exits(1).err())
        .contains("A converter is discarding", "pass every code")
        .doesNotContain("echo=none");
  }
}
