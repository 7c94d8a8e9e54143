package teleprinter.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teleprinter.device.Key;
import teleprinter.diagnose.Loopback;
import teleprinter.diagnose.LoopbackReport;
import teleprinter.diagnose.Stopwatch;
import teleprinter.diagnose.Trial;
import teleprinter.frame.LineSettings;
import teleprinter.headless.Streams;
import teleprinter.station.Outcome;

@Command(
    name = "loopback",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Test an adapter whose TX is wired to its RX, and measure its real baud rate. A fail exits"
            + " 1.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter loopback /dev/ttyUSB0",
      "  teleprinter loopback /dev/ttyUSB0 --full --json"
    })
final class LoopbackCommand implements Callable<Integer> {
  @Mixin LineOptions line = new LineOptions();

  @Option(
      names = "--full",
      description =
          "Also all 256 values, other rates and frames, BREAK, the handshake pairs and the overrun"
              + " after XOFF.")
  boolean full;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    LineSettings settings = profile.device().line();
    Interruption.endsAtOnce();
    LoopbackReport report =
        new Loopback(line.address(), Stopwatch.REAL, new ProgressLines(line.name))
            .run(settings, full);
    if (json) {
      Streams.json(toJson(report));
    } else {
      report.lines().forEach(Streams::result);
    }
    return (report.passed() ? Outcome.DONE : Outcome.FAULT).exitCode();
  }

  private static JsonObject toJson(LoopbackReport report) {
    JsonObject json =
        figures(
            report.decisive(),
            report.total(Trial::sent),
            report.total(Trial::received),
            report.total(trial -> trial.edits().errors()));
    json.addProperty("rate_judged", report.hasRate());
    json.addProperty("explanation", report.decisive().explanation());
    LoopbackReport.Extras extras = report.extras();
    if (extras != null) {
      JsonArray trials = new JsonArray();
      report
          .trials()
          .forEach(
              trial ->
                  trials.add(
                      figures(trial, trial.sent(), trial.received(), trial.edits().errors())));
      json.add("trials", trials);
      JsonArray skipped = new JsonArray();
      report.skipped().forEach(settings -> skipped.add(settings.toString()));
      json.add("skipped", skipped);
      json.addProperty("break", extras.breakReturns());
      extras
          .wired()
          .forEach((signal, wired) -> json.addProperty(Key.spell(signal) + "_wired", wired));
      json.addProperty(
          "xoff_overrun", extras.xoffOverrun() < 0 ? null : Integer.valueOf(extras.xoffOverrun()));
    }
    return json;
  }

  private static JsonObject figures(Trial trial, int sent, int received, int errors) {
    JsonObject json = new JsonObject();
    json.addProperty("verdict", trial.cause() == null ? "pass" : "fail");
    json.addProperty("cause", trial.cause() == null ? null : Key.spell(trial.cause()));
    json.addProperty("sent", sent);
    json.addProperty("received", received);
    json.addProperty("errors", errors);
    json.addProperty("measured_baud", trial.measuredBaud());
    json.addProperty("baud", trial.settings().baud());
    json.addProperty("frame", trial.settings().frame().toString());
    return json;
  }
}
