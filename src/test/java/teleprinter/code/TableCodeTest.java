package teleprinter.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.ascii.National;
import teleprinter.failure.BadInput;
import teleprinter.frame.Parity;
import teleprinter.tape.Listing;
import teleprinter.tape.Punched;
import teleprinter.tape.Tape;
import teleprinter.tape.TextTapes;
import teleprinter.testing.Samples;

class TableCodeTest {
  private static final TableCode FIODEC = TableCode.load("fiodec");

  private static String read(TableCode code, String rows) {
    return String.join("", code.read(new Tape(Samples.hex(rows))));
  }

  @Test
  void fiodecHasShiftsAndErasesWithTrack7() {
    assertThat(read(FIODEC, "00 2F 23 31 32 B5 23 63 80 BC 31 01 BA 31 01 BF 21 00"))
        .isEqualTo("(label A\"a1\n" + TableCode.UNKNOWN);
    assertThat(FIODEC.punch("(label A\r\n", "t").bytes())
        .isEqualTo(Samples.hex("2F 23 31 32 B5 23 80 BC 31 BF"));
  }

  @Test
  void aCodeIsSuggestedOnlyWhereItPlainlyFits() {
    assertThat(TableCode.thatFits(FIODEC.punch("start,\tlac foo\n\tdac Bar\n".repeat(3), "t")))
        .contains("fiodec");
    assertThat(TableCode.thatFits(new Tape(Punched.prose(Parity.ODD, 500)))).isEmpty();
    assertThat(
            TableCode.thatFits(
                new Tape(Punched.withParity(Parity.ODD, "12 345.678 90\r\n".repeat(9)))))
        .isEmpty();
  }

  @Test
  void aCharacterThatItLacksIsRefusedWithItsLine() {
    assertThatThrownBy(() -> TableCode.load("EIA").punch("N1\nX=2", "t"))
        .hasMessageContainingAll("t, line 2", "\"=\"");
  }

  @Test
  void aUsersCodeNeedsOnlyRows() {
    assertThat(read(TableCode.parse("[rows]\n1 = \"π\"\n0A = \"\\n\"", "f"), "01 0A"))
        .isEqualTo("π\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          colour = 1;[rows];1 = "a"        | line 1: colour is not a key
          radix = 8;[rows];9 = "a"         | line 3: 9 is not a row
          [rows];1 = "\\u001B"             | line 2: 1 must be one character
          [rows];1 = ["a", "A"]            | set lower and upper
          lower = "2";[rows];1 = "a"       | needs the other shift
          parity = "odd";[rows];1 = "a";81 = "b" | has a meaning already
          parity-track = 5;[rows];1 = "a"  | needs a parity
          erase-track = 1;[rows];1 = "a"   | some rows use
          parity = "odd"                   | has no rows
          """)
  void aMistakeInTheFileIsNamed(String lines, String message) {
    assertThatThrownBy(() -> TableCode.parse(lines.replace(';', '\n'), "f"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void decimalRowsAreReadPlainOrFromOd() {
    assertThat(Listing.DECIMAL.parse("1, 200 255 # x\n010", "f").bytes())
        .isEqualTo(Samples.hex("01 C8 FF 0A"));
    assertThat(Listing.DECIMAL.parse("0000000   1 200  10\n0000003\n", "f").bytes())
        .isEqualTo(Samples.hex("01 C8 0A"));
    for (String wrong : List.of("256", "1F", "0000000 001 012\n0000002\n")) {
      assertThatThrownBy(() -> Listing.DECIMAL.parse(wrong, "f")).isInstanceOf(BadInput.class);
    }
  }

  @Test
  void theControlsThatFrameAPunchedProgramAreNoText() {
    Tape tape = new Tape(Punched.withParity(Parity.EVEN, "\0\022\0A\022B\r\n\024\0\022C\024\r\n"));
    assertThat(TextTapes.text(tape, National.US, true)).isEqualTo("A␒B\nC\n");
  }
}
