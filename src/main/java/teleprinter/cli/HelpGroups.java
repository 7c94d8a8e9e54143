package teleprinter.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Sorts the many options of connect and drive under headings. */
final class HelpGroups {
  private static final String REST = "Running";

  /** Each heading, and a pattern for how the names of its options start. */
  private static final List<Map.Entry<String, String>> GROUPS =
      List.of(
          Map.entry(
              "The machine and its line",
              "device|set|baud|frame|force-baud|speed|host|no-reconnect|local"),
          Map.entry(
              "Sending text",
              "send|script|encoding|wrap|keep-escapes|char-delay|line-delay|prompt"),
          Map.entry("Paper tape", "read|punch|skip-leader|stop-at-sections|binary"),
          Map.entry("The terminal, and its host", "ask-answerback|test-page|bridge"),
          Map.entry("Saving output", "paper|overstrike|record|force|no-print"),
          Map.entry(REST, ""));

  private HelpGroups() {}

  static void applyTo(CommandLine command) {
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpGroups::render);
  }

  private static String render(Help help) {
    List<OptionSpec> left = new ArrayList<>(help.commandSpec().options());
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> group : GROUPS) {
      List<OptionSpec> options =
          left.stream()
              .filter(option -> option.longestName().matches("--(" + group.getValue() + ").*"))
              .toList();
      left.removeAll(options);
      if (!options.isEmpty()) {
        text.append(String.format("%n%s:%n", group.getKey()))
            .append(help.optionListExcludingGroups(options));
      }
    }
    return text.toString();
  }
}
