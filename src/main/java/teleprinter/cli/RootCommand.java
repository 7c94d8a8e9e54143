package teleprinter.cli;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import teleprinter.cli.diagnose.LoopbackCommand;
import teleprinter.cli.diagnose.PortsCommand;
import teleprinter.cli.diagnose.ProbeCommand;
import teleprinter.cli.options.OptionRanges;
import teleprinter.cli.run.ConnectCommand;
import teleprinter.cli.run.DemoCommand;
import teleprinter.cli.run.DriveCommand;
import teleprinter.cli.run.PrintCommand;
import teleprinter.cli.run.ReplayCommand;
import teleprinter.cli.tape.TapeCommand;
import teleprinter.headless.Streams;
import teleprinter.machine.Speed;
import teleprinter.system.FileNames;
import teleprinter.system.Launcher;

/** {@code teleprinter} alone, and the list of its commands. */
@Command(
    name = "teleprinter",
    description = {
      "A Model 33-style teleprinter on a serial line.",
      "With no command, it opens a window connected to a built-in demonstration host."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter connect /dev/ttyUSB0",
      "  teleprinter loopback /dev/ttyUSB0",
      "  teleprinter demo xonxoff",
      "",
      "Exit codes:",
      "  0  done",
      "  1  a job was not finished, or a test or check found a fault",
      "  2  bad option or input",
      "  3  the line could not be opened, or was lost for good"
    })
final class RootCommand implements Callable<Integer> {
  private static final List<String> NAMES =
      List.of(
          "connect",
          "drive",
          "print",
          "tape",
          "ports",
          "loopback",
          "probe",
          "demo",
          "devices",
          "ascii",
          "replay");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      order = 1000,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  /**
   * Builds only the command named by the first argument, which shortens start-up. If that is not a
   * command, builds them all.
   */
  static CommandLine commandLine(String first) {
    CommandLine root = new CommandLine(new RootCommand());
    for (String name :
        NAMES.contains(first) ? List.of(first) : first.isEmpty() ? List.<String>of() : NAMES) {
      root.addSubcommand(command(name));
      if (name.equals("connect") || name.equals("drive")) {
        HelpGroups.applyTo(requireNonNull(root.getSubcommands().get(name)));
      }
    }
    return OptionRanges.withConverters(root)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .registerConverter(
            Speed.class,
            text ->
                Speed.parse(text)
                    .orElseThrow(
                        () ->
                            new CommandLine.TypeConversionException(
                                "'"
                                    + text
                                    + "' is not real, max, or a number of characters a second from"
                                    + " 0.01")))
        .registerConverter(Path.class, FileNames::parse)
        .registerConverter(Charset.class, RootCommand::encoding);
  }

  private static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(
          "'" + name + "' is not a known encoding. Try UTF-8, UTF-16LE or windows-1252");
    }
  }

  private static Object command(String name) {
    return switch (name) {
      case "connect" -> new ConnectCommand();
      case "drive" -> new DriveCommand();
      case "print" -> new PrintCommand();
      case "tape" -> new TapeCommand();
      case "ports" -> new PortsCommand();
      case "loopback" -> new LoopbackCommand();
      case "probe" -> new ProbeCommand();
      case "demo" -> new DemoCommand();
      case "devices" -> new DevicesCommand();
      case "ascii" -> new AsciiCommand();
      default -> new ReplayCommand();
    };
  }

  static String versionText() {
    return "teleprinter " + Launcher.version();
  }

  @Override
  public Integer call() {
    if (!version) {
      return new DemoCommand().call();
    }
    Streams.result(versionText());
    return 0;
  }
}
