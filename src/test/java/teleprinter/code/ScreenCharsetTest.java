package teleprinter.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

class ScreenCharsetTest {
  @ParameterizedTest
  @CsvSource({"dec-mcs,DEC-MCS", "latin1,ISO-8859-1"})
  void everyByteMeansWhatIconvSaysInBothDirections(String name, String iconvsName) {
    ScreenCharset set = ScreenCharset.of(Samples.device("vt220 charset=" + name)).orElseThrow();
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    for (int bits = 0xA0; bits <= 0xFF; bits++) {
      lines.writeBytes(new byte[] {(byte) bits, '\n'});
    }
    Tools.path("iconv");
    List<String> meanings =
        Tools.output(lines.toByteArray(), "sh", "-c", "iconv -c -t UTF-8 -f " + iconvsName + "; :")
            .lines()
            .toList();

    assertThat(meanings).hasSize(96);
    for (int bits = 0xA0; bits <= 0xFF; bits++) {
      String meaning = meanings.get(bits - 0xA0);
      ByteArrayOutputStream key = new ByteArrayOutputStream();
      set.keyInUtf8(bits, key::write);
      assertThat(key.toString(UTF_8)).isEqualTo(meaning.isEmpty() ? "\uFFFD" : meaning);
      assertThat(set.bytesOf(key.toString(UTF_8).charAt(0)))
          .isEqualTo(meaning.isEmpty() ? null : Character.toString(bits));
    }
  }
}
