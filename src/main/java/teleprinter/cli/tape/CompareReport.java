package teleprinter.cli.tape;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.cli.options.Json;
import teleprinter.code.Code;
import teleprinter.device.Key;
import teleprinter.failure.Words;
import teleprinter.tape.Tape;
import teleprinter.tape.format.TextEvidence;
import teleprinter.tape.survey.Comparison;
import teleprinter.tape.survey.Copy;
import teleprinter.tape.survey.Difference;
import teleprinter.tape.survey.Merge;
import teleprinter.tape.survey.Survey;

/** All that {@code tape compare} says, as text and as JSON. Rows are counted from 1. */
final class CompareReport {
  private static final int MOST_SHOWN = 20;

  private final List<Copy> copies;
  private final Comparison comparison;
  private final List<Merge.Choice> choices;
  private final Code code;
  private final Copy reference;

  CompareReport(List<Copy> copies, Comparison comparison, List<Merge.Choice> choices, Code code) {
    this.copies = copies;
    this.comparison = comparison;
    this.choices = choices;
    this.code = code;
    reference = comparison.reference();
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (String name : comparison.unrelated()) {
      lines.add(
          "unrelated: "
              + name
              + " is not the same tape as "
              + reference.name()
              + ". If it should be, `teleprinter tape info` tells whether one was read the wrong"
              + " way round.");
    }
    Map<String, List<Difference>> byRow =
        comparison.differences().stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.row() + " " + each.kind() + each.copy(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<String>> changedLines = changedLines();
    if (byRow.size() <= MOST_SHOWN || changedLines.isEmpty()) {
      addSome(byRow.values().stream().map(this::describe).toList(), "more differing row", lines);
    }
    changedLines.stream().limit(MOST_SHOWN / 2).forEach(lines::addAll);
    if (changedLines.size() > MOST_SHOWN / 2) {
      lines.add(
          "and text differs in "
              + Words.count(changedLines.size() - MOST_SHOWN / 2L, "more place"));
    }
    addSome(
        comparison.undecided().stream().map(row -> "no majority: row " + (row + 1)).toList(),
        "more such row",
        lines);
    addSome(choices(true).map(Merge.Choice::words).toList(), "more settled place", lines);
    addSome(choices(false).map(Merge.Choice::words).toList(), "more unsettled place", lines);
    addFaultsInTape(lines);
    addSummary(lines);
    return lines;
  }

  private static void addSome(List<String> all, String rest, List<String> lines) {
    all.stream().limit(MOST_SHOWN).forEach(lines::add);
    if (all.size() > MOST_SHOWN) {
      lines.add(
          "and " + Words.count(all.size() - (long) MOST_SHOWN, rest) + "; --json lists them all");
    }
  }

  private Stream<Merge.Choice> choices(boolean settled) {
    return choices.stream().filter(choice -> choice.isSettled() == settled);
  }

  private List<List<String>> changedLines() {
    Tape text = code.toAscii(reference.tape());
    if (!TextEvidence.of(text, reference.start(), reference.end()).isText()) {
      return List.of();
    }
    return copies.stream()
        .flatMap(
            copy ->
                ChangedLines.of(
                        text,
                        code.toAscii(copy.tape()),
                        comparison.differences().stream()
                            .filter(each -> each.copy().equals(copy.name()))
                            .toList())
                    .stream()
                    .map(change -> change.shown(reference.name(), copy.name())))
        .toList();
  }

  private void addFaultsInTape(List<String> lines) {
    List<Tape.Section> faults = comparison.faultsInTape(code.tracks());
    addSome(
        faults.stream()
            .map(
                rows ->
                    (rows.end() - rows.start() == 1
                            ? "row "
                            : "rows " + (rows.start() + 1) + " to ")
                        + rows.end()
                        + ": wrong, and the same in every read")
            .toList(),
        "more such place",
        lines);
    if (!faults.isEmpty()) {
      int track = Survey.of(reference.tape(), code.tracks()).track();
      lines.add(
          "What is wrong in every read is in the tape itself, "
              + (track > 0 && faults.size() > 2
                  ? "unless the reader's pin for track " + track + " fails every time."
                  : "and no cleaning will cure it."));
    }
  }

  private void addSummary(List<String> lines) {
    List<Difference> differences = comparison.differences();
    if (comparison.areSame()) {
      lines.add(
          "same: all "
              + Words.count(reference.end() - (long) reference.start(), "row")
              + " between leader and trailer agree");
    } else if (!differences.isEmpty()) {
      Set<Integer> tracks = differences.stream().map(Difference::track).collect(Collectors.toSet());
      long open = choices(false).count();
      String advice =
          choices.isEmpty()
              ? " With -o FILE, parity and checksums choose between them; a third read settles the"
                  + " rest."
              : open == 0
                  ? allChosen()
                  : " Not settled: "
                      + Words.count(open, "place")
                      + ". A third read would show which copy is right.";
      lines.add(
          "different: "
              + Words.count(differences.size(), "difference")
              + " from "
              + reference.name()
              + (differences.size() > 2 && tracks.size() == 1 && !tracks.contains(0)
                  ? ", all in track " + tracks.iterator().next()
                  : "")
              + "."
              + (copies.size() == 2 ? advice : ""));
    }
  }

  private String allChosen() {
    return choices.stream().anyMatch(choice -> choice.reason() == Merge.Reason.PARITY)
        ? " A choice by parity is likely, but not certain, since parity cannot see two wrong holes"
            + " in one row. A third read would confirm it."
        : " All are settled.";
  }

  /** The differences of one copy in one row. */
  private String describe(List<Difference> inRow) {
    Difference first = inRow.get(0);
    String rows = first.rows() == 1 ? "" : " (" + Words.count(first.rows(), "row") + ")";
    String what =
        switch (first.kind()) {
          case HOLE ->
              inRow.size() == 1
                  ? "track "
                      + first.track()
                      + (first.punched() ? " has an extra hole" : " lacks its hole")
                  : inRow.stream()
                      .map(each -> String.valueOf(each.track()))
                      .collect(Collectors.joining(", ", "tracks ", " differ"));
          case DROPPED -> "dropped" + rows;
          case REPEATED -> "repeated" + rows;
          case EXTRA -> "extra" + rows + ", or dropped from " + reference.name();
        };
    return "row "
        + (first.row() + 1)
        + ": "
        + what
        + " in "
        + first.copy()
        + ", at its row "
        + (first.ownRow() + 1);
  }

  JsonObject toJson(List<Path> files, @Nullable Path written) {
    JsonObject report = new JsonObject();
    report.addProperty(
        "verdict",
        comparison.areSame()
            ? "same"
            : comparison.unrelated().isEmpty() ? "different" : "unrelated");
    report.add("files", Json.array(files, file -> new JsonPrimitive(file.toString())));
    report.addProperty("reference", reference.name());
    report.add("unrelated", Json.array(comparison.unrelated(), JsonPrimitive::new));
    report.add("differences", Json.array(comparison.differences(), CompareReport::toJson));
    List<Integer> open =
        Stream.concat(comparison.undecided().stream(), choices(false).map(Merge.Choice::mergedRow))
            .toList();
    report.add("no_majority", Json.array(open, row -> new JsonPrimitive(row + 1)));
    report.add("settled", Json.array(choices(true).toList(), CompareReport::toJson));
    report.add(
        "in_tape",
        Json.array(
            comparison.faultsInTape(code.tracks()),
            rows -> TapeReport.span(rows.start(), rows.end())));
    report.addProperty("output", written == null ? null : written.toString());
    return report;
  }

  private static JsonObject toJson(Merge.Choice choice) {
    JsonObject json = new JsonObject();
    json.addProperty("row", choice.row() + 1);
    json.addProperty("file", choice.copy());
    json.addProperty("by", Key.spell(choice.reason()));
    json.addProperty("likely", choice.reason() == Merge.Reason.PARITY);
    return json;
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
