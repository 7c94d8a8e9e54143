package teleprinter.ui.tape;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import teleprinter.code.Code;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.machine.Notice;
import teleprinter.system.OutputFiles;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Comparison;
import teleprinter.tape.survey.Copy;
import teleprinter.tape.survey.Difference;
import teleprinter.tape.survey.Merge;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** Compares the tape in the reader with another read of it. */
public final class CompareActions {
  private static final int MOST_LISTED = 500;

  private record Result(Comparison comparison, Merge merge, String verdict) {}

  private final SessionControl control;
  private final Dialogs dialogs;
  private final TapeActions tapes;

  /** The rows of the loaded tape at which the other read differs. */
  final ObjectProperty<BitSet> differing = new SimpleObjectProperty<>(new BitSet());

  private Tape compared = Snapshot.Strip.EMPTY.rows();

  public CompareActions(SessionControl control, Dialogs dialogs, TapeActions tapes) {
    this.control = control;
    this.dialogs = dialogs;
    this.tapes = tapes;
    control
        .feed()
        .onSnapshot(
            snapshot -> {
              if (!differing.get().isEmpty() && !snapshot.reels().tape().equals(compared)) {
                differing.set(new BitSet());
              }
            });
  }

  public void choose() {
    if (control.snapshot().reels().tape().length() == 0) {
      control.tell(Notice.warning("There is no tape to compare. Load one read of it first."));
    } else {
      dialogs.fileToOpen("Choose another read of this tape").ifPresent(this::compareWith);
    }
  }

  public void compareWith(Path file) {
    Snapshot.Reels reels = control.snapshot().reels();
    int tracks = Code.of(control.snapshot().device()).tracks();
    control.inBackground(
        () -> {
          Copy loaded = Copy.of("the loaded tape", reels.tape());
          Copy other =
              Copy.of(String.valueOf(file.getFileName()), Tape.read(file).onTracks(tracks));
          Comparison comparison = Comparison.of(List.of(loaded, other));
          if (!comparison.unrelated().isEmpty()) {
            throw new BadInput(
                other.name()
                    + " is not the same tape as the loaded one. If it should be, load it: its"
                    + " verdict tells whether it was read the wrong way round.");
          }
          Merge merge = Merge.of(loaded, other, tracks);
          return new Result(
              comparison,
              merge,
              merge.summary(tracks) + "." + inTape(comparison.faultsInTape(tracks)));
        },
        result -> show(result, file));
  }

  private static String inTape(List<Tape.Section> faults) {
    return faults.isEmpty()
        ? ""
        : " The fault at row "
            + (faults.get(0).start() + 1)
            + " is the same in both reads, so it is in the tape itself.";
  }

  private void show(Result result, Path file) {
    compared = result.comparison().reference().tape();
    BitSet rows = new BitSet();
    result
        .comparison()
        .differences()
        .forEach(
            each ->
                rows.set(
                    each.row(),
                    each.row() + (each.kind() == Difference.Kind.DROPPED ? each.rows() : 1)));
    differing.set(rows);
    List<Merge.Choice> choices = result.merge().choices();
    if (choices.isEmpty()) {
      control.tell(
          Notice.info(
              "The two reads agree between leader and trailer. The tape is " + result.verdict()));
      return;
    }
    ListView<String> places = Controls.described(new ListView<>(), "Click one to go there");
    places.setId("differences");
    places.setStyle("-fx-pref-height: 12em;");
    choices.stream()
        .limit(MOST_LISTED)
        .forEach(choice -> places.getItems().add("R" + Words.inert(choice.words()).substring(1)));
    places
        .getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            (before, index) ->
                tapes.moveTo(Math.min(choices.get(index.intValue()).row(), compared.length() - 1)));
    Label verdict =
        Controls.paragraph(
            "The reads differ in "
                + Words.count(choices.size(), "place")
                + ", marked in blue on the tape. Mended, it is "
                + result.verdict());
    verdict.setId("mended-verdict");
    dialogs.choose(
        "Two reads of a tape",
        Controls.column(verdict, places),
        List.of("Save the mended tape…"),
        answer ->
            dialogs
                .fileToSave("Save the mended tape", "mended.ptp")
                .ifPresent(target -> save(result.merge().tape(), target, file)));
  }

  private void save(Tape mended, Path target, Path otherRead) {
    Tape loaded = compared;
    control.inBackground(
        () -> {
          control.checkNotKept(target);
          if (Files.isRegularFile(target)
              && List.of(loaded, Tape.read(otherRead)).contains(Tape.read(target))) {
            throw new BadInput(
                target
                    + " is one of the two reads, which may be the only copies. Choose another"
                    + " name.");
          }
          OutputFiles.write(target, out -> out.write(mended.bytes()));
          return target;
        },
        saved -> control.tell(Notice.info("Saved the mended tape in " + saved + ".")));
  }
}
