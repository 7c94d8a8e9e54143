package teleprinter.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.headless.Streams;
import teleprinter.station.Outcome;
import teleprinter.system.StandardStream;
import teleprinter.tape.Pdp8Program;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSurvey;

@Command(
    name = "info",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Describe a tape and check it. Exits 1 on a wrong checksum or a parity error.",
    footerHeading = "%nExamples:%n",
    footer = "  teleprinter tape info prog.bin --json")
final class TapeInfoCommand implements Callable<Integer> {
  @Parameters(paramLabel = "TAPE", description = "A tape image, or - for standard input.")
  Path file;

  @Option(names = "--json", description = "Report as JSON.")
  boolean json;

  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    Device device = profile.device();
    if (profile.baud != null) {
      device =
          device.with(
              Keys.SPEED,
              Math.max(1, (double) device.get(Keys.BAUD) / device.get(Keys.FRAME).length()));
    }
    StandardStream.OUTPUT.checkIsNot(file);
    Tape tape = Tape.read(file);
    profile.warnOfParity(device, tape);
    TapeSurvey survey = TapeSurvey.of(tape);
    if (json) {
      Streams.json(toJson(survey, device));
    } else {
      describe(survey, device);
    }
    return (survey.faults().isEmpty() ? Outcome.DONE : Outcome.FAULT).exitCode();
  }

  private static void describe(TapeSurvey survey, Device device) {
    Streams.result("rows: " + survey.rows());
    Streams.result(
        String.format(
            Locale.ROOT, "length: %.2f m (%.1f ft)", survey.metres(), survey.metres() / 0.3048));
    Streams.result(
        "time to read: "
            + Words.duration(survey.rows() * device.cycleTime())
            + " at "
            + Words.number(device.get(Keys.SPEED))
            + " rows a second");
    if (!survey.title().isEmpty()) {
      Streams.result("title: " + survey.title());
    }
    Streams.result(
        "parity: "
            + (survey.parity() == null
                ? "none found"
                : survey.parity()
                    + (survey.parityErrors() > 0
                        ? ", except in " + Words.count(survey.parityErrors(), "row")
                        : "")));
    Streams.result("sections: " + survey.parts().size());
    int number = 0;
    for (TapeSurvey.Part part : survey.parts()) {
      Pdp8Program program = part.program();
      Streams.result(
          "  "
              + ++number
              + ": rows "
              + (part.section().start() + 1)
              + " to "
              + part.section().end()
              + (program == null
                  ? ""
                  : ", PDP-8 "
                      + program.format()
                      + ", "
                      + Words.count(program.words(), "word")
                      + (program.punchedSum() < 0
                          ? ", no checksum in this format"
                          : String.format(
                              ", checksum %04o %s",
                              program.punchedSum(), program.fault().isEmpty() ? "ok" : "BAD"))));
    }
    survey
        .faults()
        .forEach(
            fault ->
                Streams.result(
                    "FAULT: "
                        + fault
                        + ". Clean the reader and read the tape again, or compare with another"
                        + " copy."));
  }

  private static JsonObject toJson(TapeSurvey survey, Device device) {
    JsonObject report = new JsonObject();
    report.addProperty("rows", survey.rows());
    report.addProperty("length_metres", (double) Math.round(survey.metres() * 100_000) / 100_000);
    report.addProperty("seconds", survey.rows() / device.get(Keys.SPEED));
    report.addProperty("title", survey.title().isEmpty() ? null : survey.title());
    report.addProperty("parity", Objects.toString(survey.parity(), null));
    report.addProperty("parity_errors", survey.parityErrors());
    JsonArray sections = new JsonArray();
    for (TapeSurvey.Part part : survey.parts()) {
      JsonObject section = new JsonObject();
      Pdp8Program program = part.program();
      section.addProperty("first_row", part.section().start() + 1);
      section.addProperty("last_row", part.section().end());
      section.addProperty("format", program == null ? null : program.format());
      section.addProperty("words", program == null ? null : Integer.valueOf(program.words()));
      section.addProperty(
          "checksum_ok",
          (program == null || program.punchedSum() < 0)
              ? null
              : Boolean.valueOf(program.fault().isEmpty()));
      sections.add(section);
    }
    report.add("sections", sections);
    JsonArray faults = new JsonArray();
    survey.faults().forEach(faults::add);
    report.add("faults", faults);
    return report;
  }
}
