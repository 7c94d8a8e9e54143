package teleprinter.cli.options;

import java.nio.file.Path;
import java.util.Set;
import picocli.CommandLine;
import teleprinter.failure.BadInput;

/** Refuses options that would have no effect with the other options given. */
public final class UnusedOptions {
  private UnusedOptions() {}

  /** {@code reason} follows "since". */
  public static void refuse(boolean given, String option, String reason) {
    if (given) {
      throw new BadInput(option + " would do nothing, since " + reason + ". Leave it out.");
    }
  }

  /**
   * Refuses a file option that is given twice. picocli keeps the last value, which would silently
   * drop the first file.
   */
  public static void refuseRepeatedFiles(CommandLine.ParseResult parsed) {
    for (CommandLine.Model.OptionSpec option : parsed.matchedOptions()) {
      boolean names = option.type() == Path.class || option.paramLabel().equals("LINE");
      if (names && Set.copyOf(option.originalStringValues()).size() > 1) {
        throw new BadInput(
            String.join(" or ", option.names())
                + " was given "
                + String.join(" and ", option.originalStringValues())
                + ", but takes only one. Run the command once for each.");
      }
    }
    if (parsed.hasSubcommand()) {
      refuse(parsed.hasMatchedOption("--version"), "--version", "a command follows it");
      refuseRepeatedFiles(parsed.subcommand());
    }
  }
}
