package teleprinter.cli.diagnose;

import com.google.gson.JsonObject;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teleprinter.cli.options.Json;
import teleprinter.cli.options.JsonOption;
import teleprinter.cli.options.LineOptions;
import teleprinter.cli.options.OptionRanges;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.diagnose.Probe;
import teleprinter.diagnose.Progress;
import teleprinter.failure.Words;
import teleprinter.frame.Parity;
import teleprinter.headless.Streams;
import teleprinter.station.Clock;
import teleprinter.station.Outcome;

@Command(
    name = "probe",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Work out an unknown terminal's parity and baud rate from what you type on it. Exits 1 if"
            + " the evidence is not enough.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter probe /dev/ttyUSB0",
      "  teleprinter probe /dev/ttyUSB0 --baud 110 --listen 20 --json"
    })
public final class ProbeCommand implements Callable<Integer> {
  @Mixin LineOptions line = new LineOptions();

  @Option(names = "--baud", paramLabel = "N", description = "The baud rate, if you know it.")
  @Nullable String baud;

  @Option(
      names = "--listen",
      paramLabel = "SECONDS",
      description = "Give up after this long. Default 90.")
  double listen = 90;

  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    Double rate =
        baud == null
            ? null
            : Profiles.load(Profiles.DEFAULT).with(Keys.BAUD.name(), baud, "--baud").line().rate();
    long patience = OptionRanges.seconds("--listen", listen);
    StopOnSignal.endsAtOnce();
    Progress lines = new ProgressLines(line.name);
    AtomicBoolean asked = new AtomicBoolean();
    Probe.Finding finding =
        new Probe(
                line.address(),
                Clock.real(),
                (step, fraction) -> {
                  lines.at(step, Math.min(1, fraction));
                  if (!asked.getAndSet(true)) {
                    Streams.note(Probe.REQUEST);
                  }
                },
                patience)
            .run(rate);
    if (json.wanted) {
      Streams.json(toJson(finding));
    } else {
      describe(finding);
    }
    return (finding.isConclusive() ? Outcome.DONE : Outcome.FAULT).exitCode();
  }

  private static void describe(Probe.Finding finding) {
    if (finding.isConclusive()) {
      Streams.result(
          "parity: "
              + finding.parity()
              + (finding.parity() == Parity.SPACE
                  ? " (8N sends the same bits)"
                  : finding.parity() == Parity.MARK ? " (7N sends the same bits)" : ""));
      Streams.result(
          "baud: "
              + (finding.baud() == null
                  ? "unknown, since this line has no rate"
                  : Words.number(finding.baud())));
      Streams.result("Stop bits cannot be measured from typing; two are always safe. Use:");
    }
    Streams.result(finding.advice().toString());
  }

  private static JsonObject toJson(Probe.Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("parity", Objects.toString(finding.parity(), null));
    json.addProperty("baud", finding.baud() == null ? null : Json.number(finding.baud()));
    json.addProperty("frame", Objects.toString(finding.frame(), null));
    json.addProperty("characters", finding.characters());
    json.addProperty("bit", finding.bit());
    json.addProperty("command", finding.isConclusive() ? finding.advice().toString() : null);
    json.addProperty("explanation", finding.isConclusive() ? null : finding.advice().toString());
    return json;
  }
}
