package teleprinter.cli.diagnose;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.frame.Nanos.SECOND;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import teleprinter.cli.options.UnusedOptions;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.device.saved.SavedProfiles;
import teleprinter.diagnose.Probe;
import teleprinter.diagnose.Progress;
import teleprinter.failure.Words;
import teleprinter.frame.Parity;
import teleprinter.headless.Streams;
import teleprinter.station.Clock;
import teleprinter.station.Outcome;
import teleprinter.system.OutputFiles;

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

  @Option(
      names = "--save",
      paramLabel = "NAME",
      description = "Save what was found as a profile, for use with --device NAME.")
  @Nullable String save;

  @Option(names = "--force", description = "Replace a saved profile of that name.")
  boolean force;

  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    Double rate =
        baud == null
            ? null
            : Profiles.load(Profiles.DEFAULT).with(Keys.BAUD.name(), baud, "--baud").line().rate();
    long patience = OptionRanges.seconds("--listen", listen);
    UnusedOptions.refuse(force && save == null, "--force", "there is no --save NAME");
    Path place = save == null ? null : SavedProfiles.newPlace(save, Profiles.BUILT_IN);
    if (place != null && Files.exists(place)) {
      OutputFiles.check(place, force);
    }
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
    if (place != null) {
      save(finding, place);
    }
    return (finding.isConclusive() ? Outcome.DONE : Outcome.FAULT).exitCode();
  }

  private void save(Probe.Finding finding, Path place) {
    if (finding.frame() == null) {
      Streams.warn("no profile was saved, since the settings were not found.");
      return;
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "extends = "
                    + Device.quote(requireNonNullElse(finding.device(), Profiles.DEFAULT_DRIVEN)),
                "frame = " + Device.quote(finding.frame().toString())));
    if (finding.baud() != null) {
      lines.add("baud = " + Words.number(finding.baud()));
    }
    if (finding.baud() != null && finding.device() == null) {
      // The base is a Model 33, which would print ten characters a second at any rate.
      lines.add(
          "speed = "
              + Math.max(
                  1, Math.round((double) SECOND / finding.frame().characterTime(finding.baud()))));
    }
    if (finding.lowerCase()) {
      lines.add("lower-case = true");
    }
    Streams.note(
        "saved " + SavedProfiles.save(place, lines) + ". Use it with --device " + save + ".");
  }

  private static void describe(Probe.Finding finding) {
    if (finding.isConclusive()) {
      Streams.result(
          "parity: "
              + finding.parity()
              + (finding.parity() == Parity.SPACE
                  ? ", or none with 8 data bits. The two cannot be told apart"
                  : finding.parity() == Parity.MARK ? " (7N sends the same bits)" : ""));
      Streams.result(
          "baud: "
              + (finding.baud() == null
                  ? "unknown, since this line has no rate"
                  : Words.number(finding.baud())));
      Streams.result(
          "Stop bits cannot be measured, so this command has the usual number for the rate:");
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
