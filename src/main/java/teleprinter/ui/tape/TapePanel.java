package teleprinter.ui.tape;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import teleprinter.failure.Words;
import teleprinter.machine.TapeReader;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** The reader and the punch, side by side, with their levers and buttons. */
public final class TapePanel extends VBox {
  private final Label reading = Controls.styled(new Label(), "quiet", "reading");
  private final Label readerCount = Controls.styled(new Label(), "heading");
  private final Label punchCount = Controls.styled(new Label(), "heading");
  private final Label punchTitle = Controls.styled(new Label(), "heading");
  private final TapeStrip reader = new TapeStrip(false, this::point);
  private final TapeStrip punch = new TapeStrip(true, this::point);
  private final Map<TapeReader.Lever, ToggleButton> lever = new EnumMap<>(TapeReader.Lever.class);
  private final ToggleButton punchOn;
  private final ToggleButton punchOff;
  private String pointed = "";
  private String tapeName = "";

  public TapePanel(
      SessionControl control, TapeActions tapes, CompareActions comparing, Dialogs dialogs) {
    getStyleClass().add("tapes");
    reading.setId("tape-reading");
    makeReaderLever(tapes);
    punchOn =
        Controls.lever("ON", "Punch all that the printer receives", () -> tapes.setPunch(true));
    punchOff = Controls.lever("OFF", "Stop punching", () -> tapes.setPunch(false));
    punchOff.setId("punch-off");
    VBox readerSide =
        side(
            Controls.styled(new Label("READER"), "heading"),
            readerCount,
            reader,
            levers(lever.values().toArray(ButtonBase[]::new)),
            levers(
                Controls.button(
                    "Load…", "Put a tape file in the reader (Ctrl+Shift+R)", tapes::chooseTape),
                Controls.button("Rewind", "Go back to the first row", tapes::rewind)),
            levers(
                Controls.button("Go to…", "Move the tape to a row", tapes::askRow),
                Controls.button("Unload", "Take the tape out", tapes::unload)));
    HBox punchButtons =
        levers(
            punchOn,
            punchOff,
            Controls.button(
                "B.SP",
                "Back the tape up a row, to punch RUB OUT over it (Ctrl+Shift+B)",
                tapes::backspace),
            Controls.button("REL", "Release the tape, and pull it on to its end", tapes::release));
    HBox feeding =
        levers(
            Controls.button("Leader", "Feed two inches of blank tape", tapes::feedLeader),
            Controls.button(
                "To reader", "Put a copy of this tape in the reader", tapes::copyToReader));
    VBox punchSide =
        side(
            punchTitle,
            punchCount,
            punch,
            punchButtons,
            feeding,
            levers(
                Controls.button("Save…", "Save this tape to a file (Ctrl+Shift+P)", tapes::save),
                Controls.button(
                    "Tear off", "Take this tape out, and start a new one", tapes::tearOff)));
    HBox sides = Controls.growing(Controls.row(readerSide, punchSide));
    getChildren()
        .addAll(
            sides,
            new VerdictView(control, dialogs, tapes, comparing::choose, reader::markDamage),
            reading);
    comparing.differing.subscribe((before, rows) -> reader.markDifferences(rows));
    if (control.session().isKiosk()) {
      reader.takeNoFiles();
      for (VBox side : List.of(readerSide, punchSide)) {
        side.getChildren().forEach(TapePanel::removeWaysToFiles);
      }
    }
    control
        .feed()
        .onSession(
            session -> {
              for (Node part : List.of(readerSide, punchButtons, feeding)) {
                part.setDisable(!session.hasControls());
              }
              punchTitle.setText(session.isDriving() ? "READ FROM IT" : "PUNCH");
            });
    control.feed().onSnapshot(this::show);
  }

  private void makeReaderLever(TapeActions tapes) {
    Map.of(
            TapeReader.Lever.START,
            "Run the tape (F8)",
            TapeReader.Lever.STOP,
            "Stop the tape; DC1 can start it again (F9)",
            TapeReader.Lever.FREE,
            "Release the tape; DC1 is ignored")
        .forEach(
            (position, tip) ->
                lever.put(
                    position,
                    Controls.lever(position.name(), tip, () -> tapes.setLever(position))));
  }

  private static VBox side(Label title, Label count, TapeStrip strip, HBox... rows) {
    count.setAlignment(Pos.CENTER_RIGHT);
    VBox side =
        Controls.growing(
            new VBox(
                3,
                new HBox(Controls.unshrinking(title), Controls.isolated(count)),
                Controls.growing(strip)));
    side.getChildren().addAll(rows);
    side.setPrefWidth(0);
    side.setMinWidth(0);
    return side;
  }

  private static void removeWaysToFiles(Node row) {
    if (row instanceof HBox buttons) {
      Predicate<Node> toFiles =
          node ->
              node instanceof Button button
                  && List.of("Load…", "Save…", "Tear off").contains(button.getText());
      if (buttons.getChildren().stream().allMatch(toFiles)) {
        // The hidden row keeps its space, so that the two tapes stay level.
        buttons.setVisible(false);
      } else {
        buttons.getChildren().removeIf(toFiles);
      }
    }
  }

  static HBox levers(ButtonBase... buttons) {
    for (ButtonBase button : buttons) {
      Controls.unshrinking(Controls.growing(button));
    }
    return Controls.styled(new HBox(buttons), "levers");
  }

  private void point(String row) {
    pointed = row;
    reading.setText(
        !pointed.isEmpty()
            ? pointed
            : tapeName.isEmpty() ? "Point at a row to read it." : Words.inert(tapeName));
    reading.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
  }

  private void show(Snapshot snapshot) {
    Snapshot.Reels reels = snapshot.reels();
    if (isVisible()) {
      reader.show(reels.reader(), snapshot.device());
      punch.show(reels.punch(), snapshot.device());
    }
    lever.forEach((position, button) -> button.setSelected(position == reels.lever()));
    punchOn.setSelected(reels.punchOn());
    punchOff.setSelected(!reels.punchOn());
    readerCount.setText(
        reels.name().isEmpty()
            ? ""
            : reels.reader().length() > 9999
                ? 100 * reels.reader().position() / reels.reader().length() + "%"
                : reels.reader().position() + "/" + reels.reader().length());
    punchCount.setText(reels.punch().length() == 0 ? "" : String.valueOf(reels.punch().length()));
    tapeName = reels.name();
    point(pointed);
  }

  public void setShown(boolean shown, Snapshot snapshot) {
    Controls.setPresent(this, shown);
    show(snapshot);
  }
}
