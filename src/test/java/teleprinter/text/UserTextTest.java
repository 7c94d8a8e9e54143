package teleprinter.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.ascii.National;
import teleprinter.failure.BadInput;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.tape.TextTapes;
import teleprinter.testing.Samples;

class UserTextTest {
  @TempDir Path folder;

  private UserText open(byte[] bytes, National national) throws IOException {
    return UserText.open(
        Files.write(folder.resolve("file"), bytes), null, national, "Use --reader.");
  }

  private static String codes(UserText text) {
    try (text) {
      return IntStream.generate(text::next)
          .takeWhile(code -> code != CodeSource.END)
          .mapToObj(code -> code == CodeSource.LINE_END ? "¶" : Character.toString(code))
          .collect(Collectors.joining());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "windows-1252,false"
  })
  void everyWayOfSavingGivesTheSameCodes(Charset charset, boolean mark) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (String ending : List.of("", lineEnd, lineEnd + "\032", "\032\032")) {
        String saved =
            (mark ? "\uFEFF" : "") + "“Café”\u00A0— it’s…" + lineEnd + lineEnd + "two" + ending;
        assertThat(codes(open(saved.getBytes(charset), National.US)))
            .isEqualTo("\"Cafe\" - it's...¶¶two¶");
      }
    }
  }

  @Test
  void aBareReturnOverprintsWhereThereAreLineFeeds() throws IOException {
    assertThat(codes(open(Samples.latin("AB\r__\r\r\r\nC\n"), National.US))).isEqualTo("AB\r__¶C¶");
  }

  @Test
  void nationalLettersAndArrowsFindTheirCodes() throws IOException {
    assertThat(codes(open("Größe a\u0308↑←".getBytes(UTF_8), National.DE))).isEqualTo("Gr|~e {^_¶");
  }

  @Test
  void whatHasNoFormGetsOneWarning() throws IOException {
    UserText text = open("ok\na☃b😀".getBytes(UTF_8), National.US);
    assertThat(text.warning().orElseThrow()).contains("2 characters", "U+2603 at line 2, column 2");
    assertThat(codes(text)).isEqualTo("ok¶a?b?¶");
  }

  @Test
  void aPasteGainsNoLineEnd() {
    assertThat(codes(UserText.pasted("rm x", National.US))).isEqualTo("rm x");
  }

  @Test
  void tapesAreRefusedWithTheOptionToUse() {
    for (byte[] tape :
        List.of(
            Samples.allValues(),
            Samples.latin("\0".repeat(20) + "HELLO"),
            TextTapes.punch(
                    Samples.text("HELLO WORLD\n"), new Frame(7, Parity.EVEN, 2), 0, code -> code)
                .bytes())) {
      assertThatThrownBy(() -> open(tape, National.US))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("Use --reader.");
    }
  }

  @Test
  void aFilePastTheLimitIsRefusedUnread() throws IOException {
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      huge.setLength(UserText.SIZE_LIMIT + 1);
    }
    assertThatThrownBy(() -> UserText.open(folder.resolve("huge"), null, National.US, ""))
        .hasMessageContaining("256 MiB");
  }

  @Test
  void aStrayByteInUtf8CostsOneCharacter() throws IOException {
    UserText text = open(Samples.hex("E2809C C3A9 FF E2809D"), National.US);
    assertThat(text.warning().orElseThrow()).contains("1 character", "column 3");
    assertThat(codes(text)).isEqualTo("\"e?\"¶");
  }
}
