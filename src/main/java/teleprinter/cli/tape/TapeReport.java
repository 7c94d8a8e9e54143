package teleprinter.cli.tape;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import teleprinter.cli.options.CodeOption;
import teleprinter.cli.options.Json;
import teleprinter.code.Code;
import teleprinter.code.TableCode;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.tape.Tape;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.LoadRecord;
import teleprinter.tape.format.Program;
import teleprinter.tape.survey.Part;
import teleprinter.tape.survey.Survey;
import teleprinter.tape.survey.Turn;

/** All that {@code tape info} says of one tape, as text and as JSON. Rows are counted from 1. */
final class TapeReport {
  private static final int MOST_LISTED = 12;

  private final Tape tape;
  private final Device device;
  private final Survey survey;

  TapeReport(Tape tape, Device device) {
    this.tape = tape;
    this.device = device;
    survey = Survey.of(tape, Code.of(device).tracks());
  }

  Survey survey() {
    return survey;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("rows: " + survey.rows());
    lines.add(
        String.format(
            Locale.ROOT, "length: %.2f m (%.1f ft)", survey.metres(), survey.metres() / 0.3048));
    lines.add(
        "time to read: "
            + Words.duration(survey.rows() * device.cycleTime())
            + " at "
            + Words.number(Math.round(device.get(Keys.SPEED) * 100) / 100.0)
            + " rows a second");
    if (!survey.title().isEmpty()) {
      lines.add("title: " + survey.title());
    }
    int wrong = survey.text().wrongRows().size();
    if (!Code.of(device).hasParity()) {
      lines.add("code: " + device.spelling(Keys.CODE) + ", in five tracks");
    } else {
      lines.add(
          looksFiveLevel()
              ? "It looks five-level. Read it with --device model15, or t100 for ITA2."
              : "parity: "
                  + Objects.toString(survey.text().parity(), "none found")
                  + (wrong > 0 ? ", except in " + Words.count(wrong, "row") : ""));
      CodeOption.suggestion(tape).ifPresent(lines::add);
    }
    lines.add("sections: " + survey.parts().size());
    for (int i = 0; i < survey.parts().size(); i++) {
      Part part = survey.parts().get(i);
      Program program = part.program();
      lines.add(
          "  "
              + (i + 1)
              + ": rows "
              + (part.start() + 1)
              + " to "
              + part.end()
              + ", "
              + (program == null ? name(part.kind()) : describe(program)));
      if (program != null) {
        addDetails(program, lines);
      }
    }
    survey.faults().forEach(fault -> lines.add("FAULT: " + fault.text() + "."));
    if (survey.text().damaged()) {
      lines.add(
          "wrong rows: "
              + listed(
                  survey.text().wrongRows().stream().map(row -> String.valueOf(row + 1)).toList()));
    }
    lines.add(
        "verdict: "
            + survey.summary()
            + "."
            + (survey.faults().isEmpty() ? "" : " " + survey.cure()));
    return lines;
  }

  private boolean looksFiveLevel() {
    return survey.programs().isEmpty() && tape.looksFiveLevel();
  }

  private static String name(Part.Kind kind) {
    return kind == Part.Kind.STALE
        ? "stale data, after the end of the file"
        : kind == Part.Kind.DATA ? "data in no known format" : Key.spell(kind);
  }

  private String describe(Program program) {
    Format format = program.format();
    String state = program.isSound() ? "ok" : "BAD";
    return format.title()
        + ", "
        + Words.count(program.size(), format.countsWords() ? "word" : "byte")
        + switch (format) {
          case RIM -> ", no checksum in this format";
          case BIN -> String.format(", checksum %04o %s", program.sums(tape).punched(), state);
          default ->
              ", " + Words.count(program.records().size(), "record") + ", checksums " + state;
        };
  }

  private static void addDetails(Program program, List<String> lines) {
    Format format = program.format();
    List<String> ranges =
        program.addresses().stream()
            .map(
                range ->
                    format.address(range.first())
                        + (range.last() > range.first() ? "-" + format.address(range.last()) : ""))
            .toList();
    if (!ranges.isEmpty()) {
      lines.add("     addresses (" + format.radix() + "): " + listed(ranges));
    }
    program.entry().ifPresent(entry -> lines.add("     start: " + format.address(entry)));
    if (!program.isSound() && !format.isPdp8()) {
      lines.add(
          "     failed records: "
              + listed(
                  program.failures().stream()
                      .map(record -> "rows " + (record.start() + 1) + " to " + record.end())
                      .toList()));
    }
  }

  private static String listed(List<String> items) {
    return String.join(", ", items.subList(0, Math.min(MOST_LISTED, items.size())))
        + (items.size() > MOST_LISTED
            ? ", and " + (items.size() - MOST_LISTED) + " more that --json lists"
            : "");
  }

  JsonObject toJson(Path file) {
    JsonObject report = new JsonObject();
    report.addProperty("file", file.toString());
    report.addProperty("verdict", Key.spell(survey.verdict()));
    report.addProperty("explanation", survey.explanation());
    report.addProperty("rows", survey.rows());
    report.addProperty("length_metres", (double) Math.round(survey.metres() * 100_000) / 100_000);
    report.addProperty("seconds", survey.rows() / device.get(Keys.SPEED));
    report.addProperty("title", survey.title().isEmpty() ? null : survey.title());
    report.addProperty("parity", Objects.toString(survey.text().parity(), null));
    report.addProperty("five_level", device.get(Keys.FRAME).isFiveLevel() || looksFiveLevel());
    report.addProperty("code", TableCode.thatFits(tape).orElse(null));
    report.addProperty("parity_errors", survey.text().wrongRows().size());
    report.addProperty("unchecked_rows", survey.uncheckedRows());
    report.add("sections", Json.array(survey.parts(), this::toJson));
    report.add("faults", Json.array(survey.faults(), fault -> new JsonPrimitive(fault.text())));
    report.add(
        "damaged_rows", Json.array(survey.damagedRows(), rows -> span(rows.start(), rows.end())));
    report.addProperty("track", survey.track() == 0 ? null : Integer.valueOf(survey.track()));
    report.addProperty("turned", survey.turn() == Turn.NONE ? null : survey.turn().words());
    return report;
  }

  static JsonObject span(int start, int end) {
    JsonObject span = new JsonObject();
    span.addProperty("first_row", start + 1);
    span.addProperty("last_row", end);
    return span;
  }

  private JsonObject toJson(Part part) {
    JsonObject section = span(part.start(), part.end());
    section.addProperty("kind", Key.spell(part.kind()));
    Stream.of("format", "words", "bytes", "checksum_ok", "addresses", "start", "failed_records")
        .forEach(name -> section.add(name, JsonNull.INSTANCE));
    Program program = part.program();
    if (program != null) {
      section.addProperty("format", program.format().id());
      section.addProperty(program.format().countsWords() ? "words" : "bytes", program.size());
      if (program.format() != Format.RIM) {
        section.addProperty("checksum_ok", program.isSound());
      }
      section.add("addresses", Json.array(program.addresses(), TapeReport::toJson));
      program.entry().ifPresent(entry -> section.addProperty("start", entry));
      section.add("failed_records", Json.array(program.failures(), TapeReport::toJson));
    }
    return section;
  }

  private static JsonObject toJson(Program.Range range) {
    JsonObject json = new JsonObject();
    json.addProperty("first", range.first());
    json.addProperty("last", range.last());
    return json;
  }

  private static JsonObject toJson(LoadRecord failed) {
    JsonObject json = span(failed.start(), failed.end());
    json.addProperty("problem", failed.problem());
    return json;
  }
}
