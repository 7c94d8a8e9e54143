package teleprinter.cli.options;

import picocli.CommandLine.Option;

/** For the commands that can report to a program. */
public final class JsonOption {
  @Option(names = "--json", description = "Report as JSON.")
  public boolean wanted;
}
