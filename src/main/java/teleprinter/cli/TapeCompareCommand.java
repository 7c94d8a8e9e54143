package teleprinter.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import teleprinter.device.Key;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.headless.Streams;
import teleprinter.station.Outcome;
import teleprinter.system.InputFiles;
import teleprinter.system.OutputFiles;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Comparison;
import teleprinter.tape.survey.Copy;
import teleprinter.tape.survey.Difference;
import teleprinter.tape.survey.Survey;

@Command(
    name = "compare",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Line up reads of one tape, ignoring leader and trailer, and report each wrong hole and"
            + " slipped row. Exits 1 if they differ.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter tape compare first.ptp second.ptp",
      "  teleprinter tape compare a.ptp b.ptp c.ptp -o best.ptp"
    })
final class TapeCompareCommand implements Callable<Integer> {
  private static final int MOST_SHOWN = 1000;

  @Parameters(
      paramLabel = "TAPE",
      arity = "2..*",
      description = "Two or more tape images. With three or more, -o writes the majority's tape.")
  List<Path> files;

  @Mixin OutputOptions output = new OutputOptions();

  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    if (output.file != null && files.size() < 3) {
      throw new BadInput(
          "two copies have no majority for -o to write. Read the tape a third time.");
    }
    if (output.file != null && InputFiles.isStandardInput(output.file)) {
      throw new BadInput("standard output has the report, so -o needs the name of a file.");
    }
    InputFiles.checkStandardInputIsReadOnce(files);
    Path target = output.checked(files);
    Comparison comparison =
        Comparison.of(
            files.stream().map(file -> Copy.of(InputFiles.name(file), Tape.read(file))).toList());
    Path written = comparison.unrelated().isEmpty() ? target : null;
    if (written != null) {
      OutputFiles.write(written, out -> out.write(comparison.reference().tape().bytes()));
    }
    if (json.wanted) {
      Streams.json(toJson(comparison, written));
    } else {
      describe(comparison, written);
    }
    if (target != null && written == null) {
      Streams.warn(target + " was not written, since these are not all one tape.");
    }
    return (comparison.areSame() ? Outcome.DONE : Outcome.FAULT).exitCode();
  }

  private void describe(Comparison comparison, @Nullable Path written) {
    Copy reference = comparison.reference();
    for (String name : comparison.unrelated()) {
      Streams.result(
          "unrelated: "
              + name
              + " is not the same tape as "
              + reference.name()
              + ". If it should be, `teleprinter tape info` tells whether one was read the wrong"
              + " way round.");
    }
    List<Difference> differences = comparison.differences();
    differences.stream()
        .limit(MOST_SHOWN)
        .forEach(each -> Streams.result(describe(each, reference)));
    if (differences.size() > MOST_SHOWN) {
      Streams.result(
          "and "
              + Words.count(differences.size() - (long) MOST_SHOWN, "more difference")
              + "; --json lists them all");
    }
    comparison.undecided().forEach(row -> Streams.result("no majority: row " + (row + 1)));
    if (comparison.areSame()) {
      Streams.result(
          "same: all "
              + Words.count(reference.end() - (long) reference.start(), "row")
              + " between leader and trailer agree");
    } else if (!differences.isEmpty()) {
      Set<Integer> tracks = differences.stream().map(Difference::track).collect(Collectors.toSet());
      Streams.result(
          "different: "
              + Words.count(differences.size(), "difference")
              + " from "
              + reference.name()
              + (differences.size() > 2 && tracks.size() == 1 && !tracks.contains(0)
                  ? ", all in track " + tracks.iterator().next()
                  : "")
              + (files.size() == 2 ? ". A third read would show which copy is right." : "."));
    }
    if (written != null) {
      Streams.result("wrote " + written + ": " + Survey.of(reference.tape()).summary());
    }
  }

  private static String describe(Difference difference, Copy reference) {
    String rows = difference.rows() == 1 ? "" : " (" + Words.count(difference.rows(), "row") + ")";
    String what =
        switch (difference.kind()) {
          case HOLE ->
              "track "
                  + difference.track()
                  + (difference.punched() ? " has an extra hole" : " lacks its hole");
          case DROPPED -> "dropped" + rows;
          case REPEATED -> "repeated" + rows;
          case EXTRA -> "extra" + rows + ", or dropped from " + reference.name();
        };
    return "row "
        + (difference.row() + 1)
        + ": "
        + what
        + " in "
        + difference.copy()
        + ", at its row "
        + (difference.ownRow() + 1);
  }

  private JsonObject toJson(Comparison comparison, @Nullable Path written) {
    JsonObject report = new JsonObject();
    report.addProperty(
        "verdict",
        comparison.areSame()
            ? "same"
            : comparison.unrelated().isEmpty() ? "different" : "unrelated");
    report.add("files", Json.array(files, file -> new JsonPrimitive(file.toString())));
    report.addProperty("reference", comparison.reference().name());
    report.add("unrelated", Json.array(comparison.unrelated(), JsonPrimitive::new));
    report.add("differences", Json.array(comparison.differences(), TapeCompareCommand::toJson));
    report.add(
        "no_majority", Json.array(comparison.undecided(), row -> new JsonPrimitive(row + 1)));
    report.addProperty("output", written == null ? null : written.toString());
    return report;
  }

  private static JsonObject toJson(Difference difference) {
    JsonObject json = new JsonObject();
    json.addProperty("file", difference.copy());
    json.addProperty("kind", Key.spell(difference.kind()));
    json.addProperty("row", difference.row() + 1);
    json.addProperty("row_in_file", difference.ownRow() + 1);
    json.addProperty("rows", difference.rows());
    json.addProperty("track", difference.track() == 0 ? null : Integer.valueOf(difference.track()));
    json.addProperty(
        "punched", difference.track() == 0 ? null : Boolean.valueOf(difference.punched()));
    return json;
  }
}
