package teleprinter.system;

import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import teleprinter.failure.BadInput;

/** Parses users' TOML. */
public final class TomlFiles {
  private TomlFiles() {}

  /**
   * Throws {@link BadInput}, which names the source and the line, if the text is not valid TOML.
   */
  public static TomlParseResult parse(String text, String source) {
    TomlParseResult toml;
    try {
      toml = Toml.parse(text);
    } catch (StackOverflowError e) {
      throw new BadInput(
          source + ": its brackets nest too deeply. Write lines of setting = value.", e);
    }
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new BadInput(
          source
              + ", line "
              + error.position().line()
              + ": "
              + error.getMessage()
              + ".\nWrite each setting once, as setting = value, with text in double quotes.");
    }
    return toml;
  }
}
