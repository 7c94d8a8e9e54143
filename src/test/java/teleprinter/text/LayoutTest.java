package teleprinter.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.ascii.National;

class LayoutTest {
  @TempDir Path folder;

  private UserText open(String text, Layout layout) throws IOException {
    return UserText.open(
        Files.writeString(folder.resolve("t.txt"), text), UTF_8, National.US, "", layout);
  }

  private String laidOut(String text, Layout layout) throws IOException {
    try (UserText codes = open(text, layout)) {
      StringBuilder out = new StringBuilder();
      for (int code = codes.next(); code != CodeSource.END; code = codes.next()) {
        out.append(code == CodeSource.LINE_END ? '\n' : (char) code);
      }
      assertThat(codes.length()).isEqualTo(out.length());
      return out.toString();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "one two three four|one two/three four/",
        "  ab cdefg hi|  ab cdefg/hi/",
        "a 0123456789012 b|a/0123456789/012 b/",
        "0123456789      /x|0123456789/x/",
        "a\tbc de|a\tbc/de/",
        "12345678 _\bx|12345678 _\bx/"
      })
  void linesBreakBetweenWords(String text, String wrapped) throws IOException {
    assertThat(laidOut(text.replace('/', '\n'), new Layout(10, 8, true, true)))
        .isEqualTo(wrapped.replace('/', '\n'));
  }

  @Test
  void coloursGoAndTakeNoRoomButAShortSequenceStays() throws IOException {
    String text = "\033[01;31m\033[Kred\033(B\033[m \033]8;;u\033\\link\033]8;;\033\\\0337\n";
    assertThat(laidOut(text, new Layout(10, 8, true, true))).isEqualTo("red link\0337\n");
    assertThat(laidOut(text, new Layout(10, 8, false, false))).isEqualTo(text);
  }

  @Test
  void withoutWrappingTheBrokenWordsAreOnlyCounted() throws IOException {
    Layout layout = new Layout(10, 8, false, true);
    assertThat(laidOut("one two three", layout)).isEqualTo("one two three\n");
    try (UserText broken = open("one two three", layout)) {
      assertThat(broken.wordsBroken()).isOne();
    }
  }
}
