package teleprinter.cli.options;

import picocli.CommandLine.Option;

/** The option of every command that opens a port. */
public class ForceBaudOption {
  @Option(
      names = "--force-baud",
      description =
          "Try a baud rate that this kind of adapter normally cannot do, for example if its chip"
              + " was reprogrammed.")
  public boolean forceBaud;
}
