package teleprinter.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Run by the build: writes the man page and the shell completion from the commands themselves. */
final class PackageExtras {
  private PackageExtras() {}

  /** The one argument is the folder to write in. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    CommandLine root = RootCommand.commandLine("--help");
    Files.writeString(folder.resolve("teleprinter.bash"), AutoComplete.bash("teleprinter", root));
    StringBuilder page =
        new StringBuilder(
"""
.TH TELEPRINTER 1
.SH NAME
teleprinter \\- a Model 33-style teleprinter on a serial line
""");
    describe(root.getCommandSpec(), page);
    Files.writeString(folder.resolve("teleprinter.1"), page);
  }

  private static void describe(CommandSpec command, StringBuilder page) {
    page.append(".SH ")
        .append(
            command.parent() == null
                ? "DESCRIPTION"
                : command.qualifiedName().toUpperCase(Locale.ROOT))
        .append('\n');
    page.append(roff(String.join(" ", command.usageMessage().description())));
    for (ArgSpec argument : command.args()) {
      if (argument.inherited()) {
        continue;
      }
      String label =
          argument instanceof OptionSpec option
              ? String.join(", ", option.names())
                  + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
              : argument.paramLabel();
      page.append(".TP\n.B ")
          .append(roff(label))
          .append(roff(String.join(" ", argument.description())));
    }
    page.append(".PP\nExamples:\n.nf\n");
    for (String example : command.usageMessage().footer()) {
      page.append(roff(example));
    }
    page.append(".fi\n");
    command.subcommands().values().forEach(inner -> describe(inner.getCommandSpec(), page));
  }

  private static String roff(String text) {
    return "\\&"
        + text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq").replace("`", "\\(ga")
        + "\n";
  }
}
