package teleprinter.cli;

import picocli.CommandLine.Option;

/** For the commands that can report to a program. */
final class JsonOption {
  @Option(names = "--json", description = "Report as JSON.")
  boolean wanted;
}
