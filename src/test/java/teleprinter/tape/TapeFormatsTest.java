package teleprinter.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.ascii.National;
import teleprinter.failure.BadInput;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.tape.format.Lettering;
import teleprinter.testing.Pdp8;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

class TapeFormatsTest {
  private static final Frame EVEN = new Frame(7, Parity.EVEN, 2);

  @TempDir Path folder;

  private static Tape of(String text, int fill) {
    return TextTapes.punch(Samples.text(text), EVEN, fill, code -> code);
  }

  @Test
  void textGetsParityLineEndsFillAndLeader() {
    assertThat(TextTapes.dress(of("AC\n", 2), 1, "").bytes())
        .isEqualTo(Samples.hex("00 41 C3 8D 0A FF FF 00"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lunar 11",
        "(1) A  B",
        "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"
      })
  void aTitleIsReadBackAndLeftOutOfTheText(String title) {
    Tape tape = TextTapes.dress(of("one\rtwo\nthree\n", 2), 5, title);
    assertThat(TextTapes.text(tape, National.US, true)).isEqualTo("one\rtwo\nthree\n");
    assertThat(TapeSurvey.of(tape))
        .extracting(TapeSurvey::title, TapeSurvey::parity, TapeSurvey::faults)
        .containsExactly(title.toUpperCase(Locale.ROOT), Parity.EVEN, List.of());
  }

  @Test
  void letteringHasTrackOneAtTheTop() {
    assertThat(Lettering.of("L").bytes()).isEqualTo(Samples.hex("7F 40 40 40 40 00"));
  }

  @Test
  void anEscapeIsShownOnATerminalAndKeptInAFile() {
    assertThat(TextTapes.text(of("\033[2J", 0), National.US, true)).isEqualTo("␛[2J");
    assertThat(TextTapes.text(of("\033[2J", 0), National.US, false)).isEqualTo("\033[2J");
  }

  @Test
  void aFlippedHoleInTextIsFound() {
    byte[] rows = of("THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG\n", 0).bytes();
    rows[9] ^= 4;
    assertThat(TapeSurvey.of(new Tape(rows)).faults())
        .containsExactly("1 parity error, the first at row 10");
  }

  @Test
  void listingsKeepEveryRow() {
    assertThat(Listing.OCTAL.parse("# loader\n200\n\n0377, 7 ; end", "f").bytes())
        .isEqualTo(Samples.hex("80 FF 07"));
    assertThat(Listing.HEX.parse("0000: 0x80 ff\n0a0B", "f").bytes())
        .isEqualTo(Samples.hex("80 FF 0A 0B"));
  }

  @ParameterizedTest
  @CsvSource({
    "OCTAL,400",
    "OCTAL,18",
    "OCTAL,0000000 101",
    "HEX,ABC",
    "HEX,0x",
    "HEX,GG",
    "PPT,|oo.o|"
  })
  void aLineThatIsNotUnderstoodIsRefused(Listing listing, String line) {
    assertThatThrownBy(() -> listing.parse("\n" + line, "f"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("f, line 2");
  }

  @Test
  void ourHolesAgreeWithPpt() {
    String drawn = Tools.output(Samples.allValues(), "ppt");
    assertThat(drawn.lines().filter(line -> line.startsWith("|")))
        .isEqualTo(IntStream.range(0, 256).mapToObj(Listing::holes).toList());
    assertThat(Listing.PPT.parse(drawn, "ppt").bytes()).isEqualTo(Samples.allValues());
  }

  @Test
  void palbartsTapesAreRecognised() throws IOException {
    assertThat(TapeSurvey.of(Pdp8.assemble(folder, "rim")).parts())
        .singleElement()
        .extracting(TapeSurvey.Part::program)
        .isEqualTo(new Pdp8Program("RIM", Pdp8.WORDS, -1, -1, ""));
    byte[] one = Pdp8.assemble(folder, "bin").bytes();
    assertThat(
            TapeSurvey.of(new Tape(ByteBuffer.allocate(2 * one.length).put(one).put(one).array()))
                .parts())
        .hasSize(2)
        .allSatisfy(
            part ->
                assertThat(part.program())
                    .extracting(Pdp8Program::format, Pdp8Program::words, Pdp8Program::fault)
                    .containsExactly("BIN", Pdp8.WORDS, ""));
  }

  @Test
  void anyOneFlippedHoleInABinTapeIsFound() throws IOException {
    Tape tape = Pdp8.assemble(folder, "bin");
    Tape.Section program = tape.sections().get(0);
    for (int hole = 8 * program.start(); hole < 8 * program.end(); hole++) {
      if (hole == 8 * (program.end() - 2) + 6) {
        continue; // Loaders ignore track 7 in the sum.
      }
      byte[] rows = tape.bytes();
      rows[hole / 8] ^= (byte) (1 << hole % 8);
      assertThat(TapeSurvey.of(new Tape(rows)).faults())
          .as("row %d, bit %d", hole / 8, hole % 8)
          .isNotEmpty();
    }
  }
}
