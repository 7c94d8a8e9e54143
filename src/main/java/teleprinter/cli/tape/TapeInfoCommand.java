package teleprinter.cli.tape;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.JsonOption;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.station.Outcome;
import teleprinter.system.InputFiles;
import teleprinter.system.StandardStream;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;

@Command(
    name = "info",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Say what a tape holds, and whether it is good, damaged or unchecked. Exits 1 if any tape"
            + " is damaged.",
    footerHeading = "%nExamples:%n",
    footer = {"  teleprinter tape info prog.bin", "  teleprinter tape info archive/*.ptp --json"})
final class TapeInfoCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "TAPE",
      arity = "1..*",
      description =
          "A tape image, or - for standard input. With several tapes, each gets one line.")
  List<Path> files;

  @Mixin JsonOption json = new JsonOption();

  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    Device device = profile.device();
    if (profile.baud != null) {
      device =
          device.with(
              Keys.SPEED, Math.max(1, device.line().rate() / device.get(Keys.FRAME).exactLength()));
    }
    InputFiles.checkStandardInputIsReadOnce(files);
    files.forEach(StandardStream.OUTPUT::checkIsNot);
    Outcome worst = Outcome.DONE;
    for (Path file : files) {
      worst =
          Collections.max(
              List.of(
                  worst, files.size() == 1 ? report(file, device) : reportOrSkip(file, device)));
    }
    return worst.exitCode();
  }

  /** One file that cannot be read must not cost the verdicts on a thousand others. */
  private Outcome reportOrSkip(Path file, Device device) {
    try {
      return report(file, device);
    } catch (BadInput e) {
      Streams.warn(String.valueOf(e.getMessage()));
      if (json.wanted) {
        JsonObject failure = new JsonObject();
        failure.addProperty("file", file.toString());
        failure.addProperty("error", e.getMessage());
        Streams.jsonLine(failure);
      } else {
        Streams.result(nameOnOneLine(file) + ": unreadable");
      }
      return Outcome.BAD_INPUT;
    }
  }

  private static String nameOnOneLine(Path file) {
    return InputFiles.name(file).replace("\n", "\\x0A");
  }

  private Outcome report(Path file, Device device) {
    Tape tape = profile.tape(file, device);
    TapeReport report = new TapeReport(tape, device);
    if (files.size() > 1 && json.wanted) {
      Streams.jsonLine(report.toJson(file));
    } else if (files.size() > 1) {
      Streams.result(nameOnOneLine(file) + ": " + report.survey().summary());
    } else if (json.wanted) {
      Streams.json(report.toJson(file));
    } else {
      report.lines().forEach(Streams::result);
    }
    return report.survey().verdict() == Survey.Verdict.DAMAGED ? Outcome.FAULT : Outcome.DONE;
  }
}
