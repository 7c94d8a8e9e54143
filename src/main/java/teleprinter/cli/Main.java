package teleprinter.cli;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import picocli.CommandLine;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.station.Crash;
import teleprinter.station.Outcome;
import teleprinter.system.FileNames;
import teleprinter.system.SystemText;
import teleprinter.system.Threads;
import teleprinter.ui.Desktop;

/** Starts the program, and turns every failure into a message and an exit code. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    prepare();
    int code = run(arguments);
    // Every file and line is finished by now. Halt, since the serial library's exit hook would
    // discard what a pseudo-terminal's other end has yet to read.
    Streams.halt(Streams.finish(code));
  }

  static void prepare() {
    Streams.install();
    // Pictures are drawn with AWT, which must not look for a display or put an icon in the Dock.
    System.setProperty("java.awt.headless", "true");
    if (Boolean.getBoolean("teleprinter.window")) {
      Desktop.startInBackground();
    } else {
      // The profile and picocli are the slow parts of a start, and can load side by side.
      Threads.start("profile", Streams::warnOf, () -> Profiles.load(Profiles.DEFAULT));
    }
    // picocli would otherwise load date, SQL and Groovy classes that no option uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
  }

  static int run(String[] arguments) {
    try {
      Stream.of(arguments).forEach(SystemText::checked);
      return RootCommand.commandLine(arguments.length > 0 ? arguments[0] : "")
          .setParameterExceptionHandler((mistake, given) -> report(mistake))
          .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
          .setExecutionStrategy(
              parsed -> {
                try {
                  UnusedOptions.refuseRepeatedFiles(parsed);
                } catch (BadInput e) {
                  return report(e);
                }
                return new CommandLine.RunLast().execute(parsed);
              })
          .execute(arguments);
    } catch (RuntimeException | Error e) {
      return report(e);
    }
  }

  private static int report(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return report(failure.getCause());
    }
    if (failure instanceof CommandLine.ParameterException
        && failure.getCause() instanceof BadInput) {
      return report(failure.getCause());
    }
    if (failure instanceof CommandLine.ParameterException mistake) {
      String message = String.valueOf(mistake.getMessage());
      List<String> near =
          mistake instanceof CommandLine.UnmatchedArgumentException unknown
              ? unknown.getSuggestions()
              : List.of();
      return fail(
          message
              + (message.endsWith(".") ? "" : ".")
              + "\n"
              + (near.isEmpty() ? "" : "Did you mean " + near.get(0) + "? ")
              + "See `"
              + mistake.getCommandLine().getCommandSpec().qualifiedName()
              + " --help`.",
          Outcome.BAD_INPUT);
    }

    if (failure instanceof InvalidPathException path) {
      return report(FileNames.refusal(path));
    }
    Crash crash = Crash.of(failure);
    return fail(crash.message().toString(), crash.outcome());
  }

  private static int fail(String message, Outcome outcome) {
    Streams.warn(message);
    return outcome.exitCode();
  }
}
