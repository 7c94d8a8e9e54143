package teleprinter.tape.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import teleprinter.failure.Words;
import teleprinter.frame.Parity;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.Program;

/** Puts into words what was checked on a tape, and what could not be. */
final class Reasons {
  private static final int FAULTS_NAMED = 3;
  private static final String RIM =
      "RIM has no checksum, so only its pattern of track 7 was checked, and a wrong hole in its"
          + " data cannot be found";

  private Reasons() {}

  static String of(Survey survey) {
    return switch (survey.verdict()) {
      case DAMAGED -> damage(survey);
      case GOOD -> String.join("; ", checks(survey));
      case UNCHECKED ->
          survey.programs().isEmpty()
              ? "nothing could be checked, since " + lack(survey)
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
    if (survey.text().checked() > 0) {
      said.add(
          survey.text().parity()
              + " parity holds in "
              + Words.count(survey.text().checked(), "row")
              + ", though it cannot show a dropped row");
    }
    survey.programs().stream()
        .map(Program::note)
        .filter(note -> !note.isEmpty())
        .distinct()
        .limit(FAULTS_NAMED)
        .forEach(said::add);
    long unchecked =
        survey.programs().isEmpty()
            ? 0
            : survey.parts().stream()
                .filter(part -> part.program() == null)
                .mapToLong(Part::length)
                .sum();
    if (unchecked > 0) {
      said.add(Words.count(unchecked, "other row") + " went unchecked");
    }
    return said;
  }

  private static String lack(Survey survey) {
    if (survey.parts().isEmpty()) {
      return "it is blank";
    }
    Parity parity = survey.text().parity();
    if (parity == Parity.MARK || parity == Parity.SPACE) {
      return "it has no known format, and its " + parity + " parity is the same in every row";
    }
    return parity == null
        ? "it has no known format and no parity"
        : "it has no known format, and is no ASCII text for its "
            + parity
            + " parity to be judged in";
  }
}
