package teleprinter.ui.parts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import teleprinter.device.Profiles;

/** Holds the manual's list of settings to the labels of the window. */
class SettingsPageTest {
  private static final String INTRODUCTION =
      """
      # Settings

      This page lists every setting of a [profile](profiles.md). Change one with `--set NAME=VALUE`, in a profile file, or under **Settings…** in the window. Each is shown with its value in `model33` and its name in the window, and `teleprinter devices NAME` shows the values of any other profile.
      """;

  private static String values(KeyLabel label) {
    if (label.choices().isEmpty()) {
      return label.unit().isEmpty() ? "" : ", in " + label.unit();
    }
    return label.choices().entrySet().stream()
        .map(
            choice ->
                "`"
                    + choice.getKey()
                    + "`"
                    + (choice.getValue().equalsIgnoreCase(choice.getKey())
                        ? ""
                        : " (" + choice.getValue() + ")"))
        .collect(Collectors.joining(", ", ". One of ", ""));
  }

  private static String page() {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    String group = "";
    for (KeyLabel label : KeyLabel.all()) {
      if (!label.group().equals(group)) {
        group = label.group();
        page.append("\n## " + group + "\n\n");
      }
      String usual = Profiles.load(Profiles.DEFAULT).spelling(label.key());
      String about = label.label() + values(label) + ". " + label.help();
      page.append("- `" + label.key() + "=" + usual + "`: " + about.strip() + "\n");
    }
    return page.toString();
  }

  @Test
  void theManualListsEverySettingInTheWindowsWords() throws IOException {
    Path fresh = Files.writeString(Path.of("target/settings.md"), page());
    assertThat(Path.of("docs/settings.md"))
        .as("copy %s over it", fresh)
        .usingCharset(UTF_8)
        .hasContent(page());
  }
}
