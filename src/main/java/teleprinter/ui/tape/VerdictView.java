package teleprinter.ui.tape;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import teleprinter.code.Code;
import teleprinter.device.Key;
import teleprinter.failure.Words;
import teleprinter.tape.Tape;
import teleprinter.tape.format.Program;
import teleprinter.tape.survey.Part;
import teleprinter.tape.survey.Survey;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** The verdict on the tape in the reader, with buttons that go to its sections and damage. */
final class VerdictView extends VBox {
  private static final int MOST_LISTED = 500;

  private record Place(int row, String words) {
    @Override
    public String toString() {
      return words;
    }
  }

  private final SessionControl control;
  private final Dialogs dialogs;
  private final TapeActions tapes;
  private final Consumer<BitSet> marks;
  private final Label summary = Controls.styled(new Label(), "reading");
  private final Button next;
  private Tape judged = Snapshot.Strip.EMPTY.rows();
  private Survey survey = Survey.of(judged);
  private List<Tape.Section> damage = List.of();

  /** {@code marks} is given the damaged rows of each tape. */
  VerdictView(
      SessionControl control,
      Dialogs dialogs,
      TapeActions tapes,
      Runnable compare,
      Consumer<BitSet> marks) {
    super(3);
    this.control = control;
    this.dialogs = dialogs;
    this.tapes = tapes;
    this.marks = marks;
    summary.setId("tape-verdict");
    next = Controls.button("Next damage", "Move the tape to its next damaged row", this::goToNext);
    Button comparing =
        Controls.button("Compare…", "Compare this tape with another read, and mend it", compare);
    Controls.setPresent(comparing, !control.session().isKiosk());
    getChildren()
        .addAll(
            Controls.styled(
                new HBox(Controls.growing(summary), Controls.unshrinking(comparing)), "levers"),
            TapePanel.levers(
                Controls.button("Sections…", "What is on this tape", this::list), next));
    Controls.setPresent(this, false);
    control.feed().onSnapshot(snapshot -> follow(snapshot.reels().tape()));
  }

  private void follow(Tape tape) {
    if (tape.equals(judged)) {
      return;
    }
    judged = tape;
    marks.accept(new BitSet());
    Controls.setPresent(this, false);
    if (tape.length() > 0) {
      int tracks = Code.of(control.snapshot().reels().device()).tracks();
      control.inBackground(
          () -> Survey.of(tape, tracks),
          found -> {
            if (tape.equals(judged)) {
              show(found);
            }
          });
    }
  }

  private void show(Survey found) {
    survey = found;
    damage =
        found.damagedRows().stream().sorted(Comparator.comparingInt(Tape.Section::start)).toList();
    BitSet rows = new BitSet();
    damage.forEach(section -> rows.set(section.start(), section.end()));
    marks.accept(rows);
    summary.setText(
        Stream.of(
                Stream.of(Key.spell(found.verdict())),
                found.programs().stream().map(program -> program.format().id()).distinct(),
                Stream.of(Words.count(found.parts().size(), "section")))
            .flatMap(words -> words)
            .collect(Collectors.joining(", ")));
    summary.getStyleClass().setAll("label", "verdict", Key.spell(found.verdict()));
    summary.setMaxWidth(Double.MAX_VALUE);
    next.setDisable(damage.isEmpty());
    Controls.setPresent(this, true);
  }

  private void goToNext() {
    long position = control.snapshot().reels().reader().position();
    tapes.moveTo(
        damage.stream()
            .filter(section -> section.start() > position)
            .findFirst()
            .orElse(damage.get(0))
            .start());
  }

  private void list() {
    ListView<Place> places = Controls.described(new ListView<>(), "Click one to go there");
    places.setId("sections");
    places.setStyle("-fx-pref-height: 14em;");
    for (Part part : survey.parts().subList(0, Math.min(MOST_LISTED, survey.parts().size()))) {
      Program program = part.program();
      places
          .getItems()
          .add(
              place(
                  part.section(),
                  program == null ? Key.spell(part.kind()) : program.format().title()));
    }
    damage.stream()
        .limit(MOST_LISTED)
        .forEach(rows -> places.getItems().add(place(rows, "DAMAGED")));
    places
        .getSelectionModel()
        .selectedItemProperty()
        .subscribe((before, place) -> tapes.moveTo(place.row()));
    String cure =
        damage.isEmpty() ? "" : " " + Controls.sentence(survey.cure().in(control.wording()));
    dialogs
        .make(
            "The tape in the reader",
            Controls.column(
                Controls.paragraph("Verdict: " + survey.summary() + "." + cure), places),
            ButtonType.CLOSE)
        .show();
  }

  private static Place place(Tape.Section rows, String what) {
    String end = rows.end() > rows.start() + 1 ? "s " + (rows.start() + 1) + " to " : " ";
    return new Place(rows.start(), "Row" + end + rows.end() + ": " + what);
  }
}
