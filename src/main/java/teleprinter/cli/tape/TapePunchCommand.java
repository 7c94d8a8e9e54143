package teleprinter.cli.tape;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.OptionRanges;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.system.InputFiles;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;

@Command(
    name = "punch",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Punch a file on the terminal at which this is typed. The terminal must have --bridge"
            + " shell: or login:.",
    footerHeading = "%nExamples:%n",
    footer = {"  teleprinter tape punch prog.bin", "  teleprinter tape punch --text notes.txt"})
final class TapePunchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A tape image, or - for standard input.")
  Path file;

  @Option(names = "--text", description = "FILE is text. Convert it as `tape make` does.")
  boolean text;

  @Option(
      names = "--reader-at",
      paramLabel = "ROW",
      description = "Start at this row, counted from 1.")
  @Nullable Integer readerAt;

  @Override
  public Integer call() {
    BridgeRequests.Result result;
    try (BridgeRequests bridge = BridgeRequests.open()) {
      Device device = bridge.device();
      Tape tape = text ? new TapeMakeCommand().fromText(file, device) : Tape.read(file);
      String name = InputFiles.name(file);
      if (tape.length() == 0) {
        throw new BadInput(name + " is empty, so there is nothing to punch. Check its name.");
      }
      tape.checkCarriedBy(device.line(), name);
      Survey.of(tape, Code.of(device).tracks()).warnings(name, false).forEach(Streams::warn);
      result = bridge.punch(tape, OptionRanges.firstRow(readerAt, tape));
    } catch (IOException e) {
      throw BridgeRequests.lost(e);
    }
    return result.tell();
  }
}
