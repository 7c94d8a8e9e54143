package teleprinter.cli.options;

import picocli.CommandLine.Option;

/** The {@code --json} option. */
public final class JsonOption {
  @Option(names = "--json", description = "Report as JSON.")
  public boolean wanted;
}
