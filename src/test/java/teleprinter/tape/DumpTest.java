package teleprinter.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.failure.BadInput;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** Dumps that the real programs made. */
class DumpTest {
  /**
   * It has runs, which the programs abbreviate, and characters that look like remarks and digits.
   */
  private static final byte[] TAPE =
      Punched.join(
          new byte[64],
          Samples.latin("  AB # 12 ; |C//"),
          Samples.allValues(),
          Samples.hex("80".repeat(70)),
          Samples.latin("CAFE"));

  private static String dump(String command, byte[] rows) {
    return Tools.output(rows, command.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "HEX,od -Ax -tx1", "HEX,od -Ax -tx1z", "HEX,od -tx1", "HEX,od -Ad -tx1 -w8",
        "HEX,od -An -tx1 -v", "OCTAL,od -b", "OCTAL,od -Ax -to1",
    "HEX,xxd", "HEX,xxd -a", "HEX,xxd -g1 -u", "HEX,xxd -p", "HEX,xxd -c5", "HEX,hexdump -C",
        "OCTAL,hexdump -b"
  })
  void itIsReadRightly(Listing listing, String command) {
    for (byte[] rows : List.of(TAPE, Arrays.copyOfRange(TAPE, 60, 90), Samples.latin("AB"))) {
      assertThat(listing.parse(dump(command, rows), "f").bytes()).isEqualTo(rows);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HEX,hexdump",
    "HEX,od -x",
    "OCTAL,od",
    "HEX,od -b",
    "OCTAL,od -Ax -tx1",
    "HEX,od -tu1",
    "HEX,xxd -e",
    "HEX,xxd -e -g2",
    "HEX,od -An -tx1",
    "HEX,od -Ax -tx1 -j16"
  })
  void whatWouldBeAGuessIsRefused(Listing listing, String command) {
    var dump = dump(command, TAPE);
    assertThatThrownBy(() -> listing.parse(dump, "f"))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("f, line ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"od -Ax -tx1", "xxd", "hexdump -C"})
  void aGapIsRefused(String command) {
    List<String> lines = new ArrayList<>(dump(command, Samples.allValues()).lines().toList());
    lines.remove(5);
    assertThatThrownBy(() -> Listing.HEX.parse(String.join("\n", lines), "f"))
        .hasMessageContainingAll("f, line 6", "missing");
  }

  @Test
  void aMonitorsListingMayStartAtAnyAddress() {
    for (String colon : List.of(":", "")) {
      assertThat(
              Listing.HEX.parse("0200" + colon + " A9 00 8D\n0203" + colon + " 60\n", "f").bytes())
          .isEqualTo(Samples.hex("A9 00 8D 60"));
    }
  }
}
