package teleprinter.cli.options;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teleprinter.session.TextFiles;

/** How a text file is fitted to paper. */
public final class TextOptions {
  /** Where a long line is broken. */
  enum Wrap {
    MARGIN,
    WORDS
  }

  @Option(
      names = "--wrap",
      paramLabel = "words|margin",
      description =
          "Where to break a file's long lines: between words, or as the device's right margin does."
              + " Default margin.")
  @Nullable Wrap wrap;

  @Option(
      names = "--keep-escapes",
      description = "Keep a file's escape sequences for colour, which are otherwise left out.")
  boolean keepsEscapes;

  public TextFiles files(@Nullable Charset encoding, String tapeAdvice) {
    return new TextFiles(encoding, true, wrap == Wrap.WORDS, keepsEscapes, tapeAdvice);
  }

  public void refuse(String reason) {
    UnusedOptions.refuse(wrap != null, "--wrap", reason);
    UnusedOptions.refuse(keepsEscapes, "--keep-escapes", reason);
  }
}
