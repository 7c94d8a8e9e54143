package teleprinter.ascii;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static teleprinter.ascii.Ascii.DEL;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;
import teleprinter.text.Transliteration;

class AsciiTest {
  @ParameterizedTest
  @CsvSource({
    "K,75",
    "4/11,75",
    "0x4B,75",
    "0o113,75",
    "0113,75",
    "75,75",
    "0b1001011,75",
    "DC3,19",
    "xoff,19",
    "X-OFF,19",
    "^S,19",
    "ctrl-s,19",
    "WRU,5",
    "ENQ,5",
    "^?,127",
    "7,55",
    "^,94",
    "↑,94",
    "rub out,127"
  })
  void aCodeIsFoundHoweverItIsWritten(String text, int code) {
    assertThat(Lookup.code(text, Edition.ANSI_1986, National.US)).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "128", "8/0", "4/16", "0x80", "é", "NOPE", "-1"})
  void otherWordsAreRefused(String text) {
    assertThatThrownBy(() -> Lookup.code(text, Edition.ANSI_1986, National.US))
        .isInstanceOf(BadInput.class);
  }

  @ParameterizedTest
  @CsvSource({
    "ASA_1963,5,WRU,transmission control",
    "USAS_1968,5,ENQ,communication control",
    "ANSI_1986,5,ENQ,transmission control",
    "ASA_1963,126,ESC,other control",
    "ANSI_1986,27,ESC,code extension control",
    "ASA_1963,97,'',unassigned",
    "ASA_1963,94,↑,graphic"
  })
  void eachEditionHasItsOwnNamesAndClasses(Edition edition, int code, String name, String kind) {
    assertThat(edition.nameOf(code)).isEqualTo(name);
    assertThat(edition.classOf(code)).hasToString(kind);
  }

  @ParameterizedTest
  @EnumSource
  void everyCodeHasItsOwnMeaning(Edition edition) {
    assertThat(IntStream.rangeClosed(0, DEL).mapToObj(code -> Meanings.of(code, edition)))
        .doesNotHaveDuplicates()
        .allMatch(meaning -> meaning.endsWith("."));
  }

  @Test
  void theKeyboardReachesEveryControlAndNoSmallLetter() {
    assertThat(IntStream.rangeClosed(0, DEL).filter(code -> Keytop.chord(code).isEmpty()))
        .isEqualTo(IntStream.range('`', DEL).boxed().toList());
    assertThat(Keytop.chord(0x1D)).containsExactly("CTRL", "SHIFT", "M");
  }

  @ParameterizedTest
  @EnumSource
  void nationalVariantsAgreeWithIconv(National national) {
    String graphics =
        IntStream.range('!', DEL).mapToObj(Character::toString).collect(Collectors.joining());
    String expected =
        Tools.output(
            Samples.latin(graphics),
            "iconv",
            "-f",
            national == National.IRV ? "ISO_646.IRV:1991" : "ISO646-" + national.name(),
            "-t",
            "UTF-8");
    Device device = Samples.device("ascii-1986 columns=132 national=" + national);
    assertThat(Samples.printed(device, graphics, false)).isEqualTo(expected + "\n");
    assertThat(
            expected
                .chars()
                .mapToObj(character -> Transliteration.of(character, national))
                .collect(Collectors.joining()))
        .isEqualTo(graphics);
  }
}
