package teleprinter.cli.diagnose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static teleprinter.frame.Nanos.NEVER;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.JsonOption;
import teleprinter.cli.options.LineOptions;
import teleprinter.cli.options.OptionRanges;
import teleprinter.cli.options.OutputOptions;
import teleprinter.diagnose.Cable;
import teleprinter.diagnose.Loopback;
import teleprinter.diagnose.LoopbackReport;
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
  @Mixin LineOptions line = new LineOptions();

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
    Picture picture = picture();
    LineAddress address = address();
    LoopbackReport report = run(address, settings);
    if (json.wanted) {
      Streams.json(LoopbackJson.of(report));
    } else {
      report.lines().forEach(Streams::result);
    }
    if (picture != null) {
      List<String> text =
          new ArrayList<>(
              List.of(
                  "Loopback test of " + address.name(),
                  LocalDate.now(ZoneId.systemDefault())
                      + ", on "
                      + System.getProperty("os.name")
                      + " "
                      + System.getProperty("os.version"),
                  ""));
      text.addAll(report.lines());
      ReportPage.save(requireNonNull(output.file), picture, text, report.timeline().plots());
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
    if (to == null) {
      return line.address();
    }
    LineAddress other = Lines.address(to, line.forceBaud);
    if (LineOptions.areOne(line.address(), other)) {
      throw new BadInput(
          "--to names the same line. To test one adapter with a loopback plug, leave out --to.");
    }
    return new Cable(line.address(), other);
  }

  private @Nullable Picture picture() {
    Path file = output.file;
    if (file == null) {
      return null;
    }
    Picture picture =
        Picture.of(file)
            .orElseThrow(
                () -> new BadInput(file + " must end in .png, .svg or .pdf, for the plots."));
    output.checked(profile.files());
    return picture;
  }
}
