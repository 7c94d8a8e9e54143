package teleprinter.cli.diagnose;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LongSummaryStatistics;
import teleprinter.cli.options.Json;
import teleprinter.device.Key;
import teleprinter.diagnose.Cause;
import teleprinter.diagnose.LoopbackReport;
import teleprinter.diagnose.Mismatch;
import teleprinter.diagnose.ReportHeading;
import teleprinter.diagnose.Timeline;
import teleprinter.diagnose.Trial;

/** The loopback report as JSON. */
final class LoopbackJson {
  private LoopbackJson() {}

  /** The fields that every report starts with. */
  private static JsonObject start(String verdict, String explanation, ReportHeading heading) {
    JsonObject json = new JsonObject();
    json.addProperty("verdict", verdict);
    json.addProperty("explanation", explanation);
    json.addProperty("port", heading.port());
    json.addProperty("adapter", heading.adapter().isEmpty() ? null : heading.adapter());
    json.addProperty("version", heading.version());
    json.addProperty("time", heading.time());
    json.addProperty("command", heading.command());
    return json;
  }

  /** For a line that could not be opened, or was lost before anything was found. */
  static JsonObject unfinished(String why, ReportHeading heading) {
    JsonObject json = start("unfinished", why, heading);
    json.add("cause", JsonNull.INSTANCE);
    return json;
  }

  static JsonObject of(LoopbackReport report, ReportHeading heading) {
    JsonObject json = start("", report.decisive().explanation(), heading);
    figures(report.decisive()).asMap().forEach(json::add);
    json.addProperty("sent", report.total(Trial::sent));
    json.addProperty("received", report.total(Trial::received));
    json.addProperty("errors", report.total(trial -> trial.edits().errors()));
    json.addProperty("rate_judged", report.hasRate());

    LoopbackReport.Extras extras = report.extras();
    if (extras != null || report.trials().size() > 1) {
      json.add("trials", Json.array(report.trials(), LoopbackJson::figures));
    }
    if (extras != null) {
      json.add("skipped", Json.array(report.skipped(), each -> new JsonPrimitive(each.toString())));
      json.addProperty("break", extras.breakReturns());
      extras
          .wired()
          .forEach((signal, wired) -> json.addProperty(Key.spell(signal) + "_wired", wired));
      json.addProperty(
          "xoff_overrun", extras.xoffOverrun() < 0 ? null : Integer.valueOf(extras.xoffOverrun()));
    }
    LoopbackReport.Ending ending = report.ending();
    if (ending != null) {
      addStatistics(json, report, ending);
    }
    return json;
  }

  private static void addStatistics(
      JsonObject json, LoopbackReport report, LoopbackReport.Ending ending) {
    if (report.passed() && !ending.loss().isEmpty()) {
      json.addProperty("verdict", "unfinished");
      json.addProperty("explanation", ending.loss());
    }
    json.addProperty("interrupted", ending.interrupted());
    json.addProperty("seconds", thousandths(report.timeline().length(), SECOND));
    json.addProperty("error_rate", report.errorRate());
    json.addProperty(
        "error_rate_bound",
        report.errorRate() > 0 ? null : Double.valueOf(report.errorRateBound()));
    json.add("error_times", Json.array(report.timeline().firstErrors(), LoopbackJson::toJson));
    LongSummaryStatistics all = report.timeline().roundTrips();
    JsonObject trips = new JsonObject();
    trips.addProperty("least", thousandths(all.getMin(), MILLISECOND));
    trips.addProperty("mean", thousandths(Math.round(all.getAverage()), MILLISECOND));
    trips.addProperty("most", thousandths(all.getMax(), MILLISECOND));
    json.add("round_trip_ms", all.getCount() == 0 ? JsonNull.INSTANCE : trips);
  }

  private static JsonObject toJson(Mismatch example) {
    JsonObject entry = new JsonObject();
    entry.addProperty("position", example.position());
    entry.addProperty("sent", example.sent() < 0 ? null : Integer.valueOf(example.sent()));
    entry.addProperty(
        "received", example.received() < 0 ? null : Integer.valueOf(example.received()));
    return entry;
  }

  private static JsonObject toJson(Timeline.Errors some) {
    JsonObject entry = new JsonObject();
    entry.addProperty("seconds", thousandths(some.time(), SECOND));
    entry.addProperty("errors", some.count());
    return entry;
  }

  private static double thousandths(long time, long unit) {
    return (double) Math.round(1000.0 * (double) time / (double) unit) / 1000;
  }

  private static JsonObject figures(Trial trial) {
    JsonObject json = new JsonObject();
    Cause cause = trial.cause();
    json.addProperty("verdict", cause == null ? "pass" : "fail");
    json.addProperty("cause", cause == null ? null : Key.spell(cause));
    json.addProperty("sent", trial.sent());
    json.addProperty("received", trial.received());
    json.addProperty("errors", trial.edits().errors());
    json.addProperty("measured_baud", trial.measuredBaud());
    json.addProperty("baud", Json.number(trial.settings().rate()));
    json.addProperty("frame", trial.settings().frame().toString());
    json.addProperty("bit", trial.diagnosis().bit());
    json.add("lost_values", Json.array(trial.diagnosis().lostValues(), JsonPrimitive::new));
    json.add("examples", Json.array(trial.examples(), LoopbackJson::toJson));
    json.addProperty("bit_error_rate", trial.diagnosis().bitShare());
    json.addProperty(
        "delay_ms",
        trial.measuredBaud() == null
            ? null
            : Double.valueOf(thousandths(trial.delay(), MILLISECOND)));
    if (!trial.direction().isEmpty()) {
      json.addProperty("direction", trial.direction());
    }
    return json;
  }
}
