package teleprinter.cli.tape;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.JsonOption;
import teleprinter.cli.options.OutputOptions;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.station.Outcome;
import teleprinter.system.InputFiles;
import teleprinter.system.OutputFiles;
import teleprinter.tape.survey.Comparison;
import teleprinter.tape.survey.Copy;
import teleprinter.tape.survey.Merge;

@Command(
    name = "compare",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Compare reads of one tape, ignoring leader and trailer, and report each wrong hole and"
            + " each dropped or repeated row. Exits 1 if they differ.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter tape compare first.ptp second.ptp -o best.ptp",
      "  teleprinter tape compare a.ptp b.ptp c.ptp -o best.ptp"
    })
final class TapeCompareCommand implements Callable<Integer> {

  @Parameters(
      paramLabel = "TAPE",
      arity = "2..*",
      description =
          "Two or more tape images. -o merges them: two by parity and checksums, three or more by"
              + " majority vote.")
  List<Path> files;

  @Mixin OutputOptions output = new OutputOptions();

  @Mixin JsonOption json = new JsonOption();

  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    if (output.file != null && InputFiles.isStandardInput(output.file)) {
      throw new BadInput("standard output has the report, so -o needs the name of a file.");
    }
    InputFiles.checkStandardInputIsReadOnce(files);
    profile.refuseBaud();
    Device device = profile.device();
    Code code = Code.of(device);
    Path target = output.checked(Stream.concat(files.stream(), profile.files().stream()).toList());
    List<Copy> copies =
        files.stream()
            .map(file -> Copy.of(InputFiles.name(file), profile.tape(file, device)))
            .toList();
    Comparison comparison = Comparison.of(copies);
    Path written = comparison.unrelated().isEmpty() ? target : null;
    Merge best =
        written != null && copies.size() == 2
            ? Merge.of(copies.get(0), copies.get(1), code.tracks())
            : new Merge(comparison.reference().tape(), List.of());
    if (written != null) {
      OutputFiles.write(written, out -> out.write(best.tape().bytes()));
    }
    CompareReport report = new CompareReport(copies, comparison, best.choices(), code);
    if (json.wanted) {
      Streams.json(report.toJson(files, written));
    } else {
      report.lines().forEach(Streams::result);
      if (written != null) {
        Streams.result("wrote " + written + ": " + best.summary(code.tracks()));
      }
    }
    if (target != null && written == null) {
      Streams.warn(target + " was not written, since these are not all one tape.");
    }
    return (comparison.areSame() ? Outcome.DONE : Outcome.FAULT).exitCode();
  }
}
