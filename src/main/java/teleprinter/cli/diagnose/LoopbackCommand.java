package teleprinter.cli.diagnose;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.frame.Nanos.NEVER;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import teleprinter.advice.Message;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.ForceBaudOption;
import teleprinter.cli.options.JsonOption;
import teleprinter.cli.options.LineOptions;
import teleprinter.cli.options.OptionRanges;
import teleprinter.cli.options.OutputOptions;
import teleprinter.diagnose.Cable;
import teleprinter.diagnose.Loopback;
import teleprinter.diagnose.LoopbackReport;
import teleprinter.diagnose.ReportHeading;
import teleprinter.export.Picture;
import teleprinter.export.ReportPage;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;
import teleprinter.headless.Streams;
import teleprinter.line.LineAddress;
import teleprinter.station.Clock;
import teleprinter.station.Lines;
import teleprinter.station.Outcome;
import teleprinter.system.OutputFiles;
import teleprinter.system.Shells;

@Command(
    name = "loopback",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Test an adapter whose TX is wired to its RX, and measure its real baud rate. Exits 1 if"
            + " the test fails.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter loopback /dev/ttyUSB0",
      "  teleprinter loopback /dev/ttyUSB0 --full --json",
      "  teleprinter loopback /dev/ttyUSB0 --to /dev/ttyUSB1 ",
      "  teleprinter loopback /dev/ttyUSB0 --duration 3600 -o report.png"
    })
public final class LoopbackCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "LINE", description = "A " + Lines.LOOPED_FORMS + ".")
  String name;

  @Mixin ForceBaudOption line = new ForceBaudOption();

  @Option(
      names = "--full",
      description =
          "Also test all 256 byte values, other rates and frames, BREAK, RTS/CTS, DTR/DSR, and how"
              + " many characters follow an XOFF.")
  boolean full;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Run a long test of this many characters.")
  @Nullable Long count;

  @Option(
      names = "--duration",
      paramLabel = "SECONDS",
      description = "Run a long test for this time. Ctrl-C gives the report so far.")
  @Nullable Double duration;

  @Option(
      names = "--to",
      paramLabel = "LINE",
      description =
          "Test both directions between LINE and this second port, joined by a null-modem cable.")
  @Nullable String to;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin JsonOption json = new JsonOption();
  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    LineSettings settings = profile.line();
    checkOutput();
    LineAddress address = address();
    ReportHeading heading =
        ReportHeading.of(
            address,
            spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(Shells::quoted)
                .collect(Collectors.joining(" ", "teleprinter ", "")));
    LoopbackReport report;
    try {
      report = run(address, settings);
    } catch (LineFailure e) {
      if (json.wanted) {
        Streams.json(LoopbackJson.unfinished(Message.of(e).toString(), heading));
      }
      throw e;
    }
    if (json.wanted) {
      Streams.json(LoopbackJson.of(report, heading));
    } else {
      report.lines(heading).forEach(Streams::result);
    }
    if (output.file != null) {
      ReportPage.save(output.file, report.lines(heading), report.timeline().plots());
    }
    LoopbackReport.Ending ending = report.ending();
    if (ending != null && !ending.loss().isEmpty()) {
      System.out.flush();
      throw new LineFailure(ending.loss());
    }
    return ending != null && ending.interrupted()
        ? StopOnSignal.INTERRUPTED
        : (report.passed() ? Outcome.DONE : Outcome.FAULT).exitCode();
  }

  private LoopbackReport run(LineAddress address, LineSettings settings) {
    ProgressLines progress = new ProgressLines(address.name());
    if (count == null && duration == null) {
      StopOnSignal.endsAtOnce();
      return new Loopback(address, Clock.real(), progress).run(settings, full);
    }
    if (full) {
      throw new BadInput("--full tries many settings, and a long test only one. Run them in turn.");
    }
    long time = duration == null ? NEVER : OptionRanges.seconds("--duration", duration);
    if (time == 0 || (count != null && count < 1)) {
      throw new BadInput("--count and --duration must be above 0.");
    }
    StopOnSignal.asksFirst(progress::askToStop);
    return new Loopback(address, Clock.real(), progress)
        .runLong(settings, requireNonNullElse(count, Long.MAX_VALUE), time);
  }

  private LineAddress address() {
    LineAddress first = Lines.address(name, line.forceBaud);
    if (to == null) {
      return first;
    }
    LineAddress other = Lines.address(to, line.forceBaud);
    if (LineOptions.areOne(first, other)) {
      throw new BadInput(
          "--to names the same line. To test one adapter with a loopback plug, leave out --to.");
    }
    return new Cable(first, other);
  }

  private void checkOutput() {
    Path file = output.file;
    if (file == null) {
      return;
    }
    if (Picture.of(file).isEmpty() && !OutputFiles.extension(file).equals("txt")) {
      throw new BadInput(
          file + " must end in .txt, or for a page with plots in " + Picture.ENDINGS + ".");
    }
    output.checked(profile.files());
  }
}
