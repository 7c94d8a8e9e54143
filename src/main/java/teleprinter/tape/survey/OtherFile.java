package teleprinter.tape.survey;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.Optional;
import teleprinter.tape.Tape;

/** Files that people mistake for tape images, known by their first bytes. */
final class OtherFile {
  private static final Map<String, String> BY_SIGNATURE =
      Map.of(
          "\u0089PNG\r\n", "a PNG picture",
          "\u00FF\u00D8\u00FF", "a JPEG picture",
          "%PDF-", "a PDF document",
          "PK\3\4", "a ZIP archive",
          "PK\5\6", "a ZIP archive",
          "\37\u008B\10", "a gzip archive");

  private OtherFile() {}

  static Optional<String> of(Tape tape) {
    String start = new String(tape.slice(0, Math.min(8, tape.length())).bytes(), ISO_8859_1);
    return BY_SIGNATURE.entrySet().stream()
        .filter(each -> start.startsWith(each.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
