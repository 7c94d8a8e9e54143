package teleprinter.tape.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.LoadRecord;
import teleprinter.tape.format.Program;

/** Puts into words what was checked on a tape, and what could not be. */
final class VerdictWording {
  private static final int FAULTS_NAMED = 3;
  private static final String RIM =
      "RIM has no checksum, so only its pattern of track 7 was checked, and a wrong hole in its"
          + " data cannot be found";

  private VerdictWording() {}

  static String of(Survey survey) {
    return switch (survey.verdict()) {
      case DAMAGED -> damage(survey);
      case GOOD -> String.join("; ", checks(survey));
      case UNCHECKED ->
          survey.programs().isEmpty()
              ? "nothing could be checked, since " + survey.lack()
              : "nothing could be checked in its data: " + RIM;
    };
  }

  private static String damage(Survey survey) {
    List<String> named =
        new ArrayList<>(
            survey.faults().stream().limit(FAULTS_NAMED).map(Survey.Fault::text).toList());
    if (survey.faults().size() > FAULTS_NAMED) {
      named.add("and " + Words.count(survey.faults().size() - (long) FAULTS_NAMED, "more fault"));
    }
    if (survey.track() > 0 && !named.get(0).startsWith("track")) {
      named.add("the errors lie in track " + survey.track());
    }
    return String.join("; ", named);
  }

  private static List<String> checks(Survey survey) {
    List<String> said = new ArrayList<>();
    Map<Format, List<Program>> byFormat =
        survey.programs().stream()
            .collect(Collectors.groupingBy(Program::format, TreeMap::new, Collectors.toList()));
    byFormat.forEach(
        (format, programs) -> {
          if (format != Format.RIM) {
            said.add(
                "every checksum holds in "
                    + Words.count(programs.size(), format.id() + " program"));
          }
        });
    if (byFormat.containsKey(Format.RIM)) {
      said.add(RIM);
    }
    if (!survey.text().checked().isEmpty()) {
      said.add(
          survey.text().parity()
              + " parity holds in "
              + Words.count(survey.text().checked().cardinality(), "row")
              + ", though it cannot show a dropped row");
    }
    if (survey.textLacksTrailer()) {
      said.add("the text has no trailer, so it may be incomplete");
    }
    survey.programs().stream()
        .map(Program::note)
        .filter(note -> !note.isEmpty())
        .distinct()
        .limit(FAULTS_NAMED)
        .forEach(said::add);
    if (survey.uncheckedRows() > 0) {
      said.add(Words.count(survey.uncheckedRows(), "other row") + " went unchecked");
    }
    return said;
  }

  static Message cure(Survey survey) {
    if (survey.turn() != Turn.NONE) {
      return Message.of("", Cure.Plain.TURN_TAPE, ".");
    }
    List<LoadRecord> failures =
        survey.programs().stream().flatMap(program -> program.failures().stream()).toList();
    boolean alone = failures.size() == 1 && survey.faults().size() == 1;
    if (alone && failures.get(0).isCutShort(survey.rows())) {
      return Message.of(
          "Its end is missing. If the paper has more, read it again right into its trailer; if not,"
              + " look for another copy.");
    }
    String mend =
        survey.track() > 0
            ? "Clean or mend the reader's pin for track " + survey.track()
            : alone && failures.get(0).hasSlipped()
                ? "A row is missing or repeated. Look for torn feed holes"
                : "Clean the reader";
    return Message.of(mend + " and read the tape again; ", Cure.Plain.COMPARE_READS, ".");
  }
}
