package teleprinter.ui.tape;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import teleprinter.failure.Words;
import teleprinter.machine.TapeReader;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** The punch with its four buttons, above the reader with its lever. */
public final class TapePanel extends VBox {
  private final Label reading = Controls.styled(new Label(), "reading");
  private final Label readerCount = Controls.styled(new Label(), "heading");
  private final Label punchCount = Controls.styled(new Label(), "heading");
  private final TapeStrip reader = new TapeStrip(false, this::point);
  private final TapeStrip punch = new TapeStrip(true, this::point);
  private final Map<TapeReader.Lever, ToggleButton> lever = new EnumMap<>(TapeReader.Lever.class);
  private final Region handle = Controls.styled(new Region(), "lever-handle");
  private final ToggleButton punchOn;
  private final ToggleButton punchOff;

  /** What only our own reader and punch can do, and a terminal's cannot. */
  private final List<Node> ownControls = new ArrayList<>();

  private final SessionControl control;
  private String pointed = "";
  private String tapeName = "";

  public TapePanel(
      SessionControl control, TapeActions tapes, CompareActions comparing, Dialogs dialogs) {
    this.control = control;
    getStyleClass().add("tapes");
    reading.setId("tape-reading");
    reading.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    punchOn =
        Controls.lever("ON", "Punch all that the printer receives", () -> tapes.setPunch(true));
    punchOff = Controls.lever("OFF", "Stop punching", () -> tapes.setPunch(false));
    punchOff.setId("punch-off");
    VBox punchUnit =
        casing(
            punchBlock(tapes),
            Controls.growing(punch),
            levers(
                own(Controls.button("Leader", "Feed two inches of blank tape", tapes::feedLeader)),
                own(
                    Controls.button(
                        "To reader", "Put a copy of this tape in the reader", tapes::copyToReader)),
                toFiles(
                    Controls.button(
                        "Save…", "Save this tape to a file (Ctrl+Shift+P)", tapes::save)),
                toFiles(
                    Controls.button(
                        "Tear off", "Take this tape out, and start a new one", tapes::tearOff))));
    Region nameplate = Controls.isolated(reading);
    nameplate.setStyle("-fx-min-height: 1.1em; -fx-max-height: 1.1em;");
    VBox readerUnit =
        casing(
            Controls.growing(reader),
            own(readerControls(tapes)),
            new VerdictView(control, dialogs, tapes, comparing::choose, reader::markDamage),
            nameplate);
    getChildren().addAll(punchUnit, sideSwitch(), readerUnit);
    comparing.differing.subscribe((before, rows) -> reader.markDifferences(rows));
    if (control.session().isKiosk()) {
      reader.takeNoFiles();
    }
    control.feed().onSnapshot(this::show);
  }

  private <T extends Node> T own(T part) {
    ownControls.add(part);
    return part;
  }

  private Button toFiles(Button button) {
    Controls.setPresent(button, !control.session().isKiosk());
    return button;
  }

  private static VBox casing(Node... parts) {
    return Controls.growing(Controls.styled(new VBox(parts), "casing"));
  }

  private Node punchBlock(TapeActions tapes) {
    GridPane buttons = own(new GridPane());
    buttons.addRow(
        0,
        push(Controls.button("REL", "Release the tape, and pull it on to its end", tapes::release)),
        push(punchOff));
    buttons.addRow(
        1,
        push(
            Controls.button(
                "B.SP",
                "Back the tape up a row, to punch RUB OUT over it (Ctrl+Shift+B)",
                tapes::backspace)),
        push(punchOn));
    punchCount.setAlignment(Pos.CENTER);
    punchCount.setTextAlignment(TextAlignment.CENTER);
    return Controls.styled(new HBox(buttons, Controls.isolated(punchCount)), "punch-block");
  }

  private static ButtonBase push(ButtonBase button) {
    button.setGraphic(Controls.styled(new Region(), "plunger"));
    return Controls.styled(button, "push");
  }

  private Node readerControls(TapeActions tapes) {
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
                    Controls.styled(
                        Controls.lever(position.name(), tip, () -> tapes.setLever(position)),
                        "position")));
    StackPane slot = Controls.styled(new StackPane(handle), "lever-slot");
    control
        .feed()
        .onChange(
            snapshot -> snapshot.reels().lever(),
            position ->
                slot.setAlignment(
                    switch (position) {
                      case START -> Pos.TOP_CENTER;
                      case STOP -> Pos.CENTER;
                      case FREE -> Pos.BOTTOM_CENTER;
                    }));
    slot.setOnMouseReleased(
        event ->
            tapes.setLever(
                List.copyOf(lever.keySet())
                    .get((int) Math.max(0, Math.min(2, 3 * event.getY() / slot.getHeight())))));
    readerCount.setAlignment(Pos.CENTER);
    VBox buttons =
        Controls.growing(
            new VBox(
                2,
                Controls.isolated(readerCount),
                levers(
                    toFiles(
                        Controls.button(
                            "Load…",
                            "Put a tape file in the reader (Ctrl+Shift+R)",
                            tapes::chooseTape)),
                    Controls.button("Rewind", "Go back to the first row", tapes::rewind)),
                levers(
                    Controls.button("Go to…", "Move the tape to a row", tapes::askRow),
                    Controls.button("Unload", "Take the tape out", tapes::unload))));
    HBox all =
        new HBox(
            slot, Controls.unshrinking(new VBox(lever.values().toArray(Node[]::new))), buttons);
    all.setStyle("-fx-min-height: 4.5em; -fx-spacing: 0.2em;");
    return all;
  }

  /** It is there only while a terminal is bridged to a host. */
  private Node sideSwitch() {
    ToggleButton terminal =
        Controls.lever(
            "Terminal", "Read and punch tapes on the terminal", () -> control.chooseSide(false));
    ToggleButton host =
        Controls.lever(
            "Host", "Work this reader and punch toward the host", () -> control.chooseSide(true));
    HBox both = levers(terminal, host);
    control
        .feed()
        .onChange(
            snapshot -> snapshot.reels().side(),
            side -> {
              Controls.setPresent(both, side != Snapshot.Side.NO_CHOICE);
              terminal.setSelected(side == Snapshot.Side.TERMINAL);
              host.setSelected(side == Snapshot.Side.HOST);
            });
    return both;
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
  }

  private void show(Snapshot snapshot) {
    Snapshot.Reels reels = snapshot.reels();
    if (isVisible()) {
      reader.show(reels.reader(), reels.device());
      punch.show(reels.punch(), reels.device());
    }
    lever.forEach((position, button) -> button.setSelected(position == reels.lever()));

    ownControls.forEach(part -> part.setDisable(!control.hasOwnTapes()));
    punchOn.setSelected(reels.punchOn());
    punchOff.setSelected(!reels.punchOn());
    readerCount.setText(
        reels.name().isEmpty()
            ? ""
            : reels.reader().length() > 9999
                ? 100 * reels.reader().position() / reels.reader().length() + "%"
                : reels.reader().position() + "/" + reels.reader().length());
    punchCount.setText(
        (control.isAtTerminal() ? "READ IN" : "PUNCH")
            + (reels.punch().length() == 0 ? "" : "\n" + reels.punch().length()));
    tapeName = reels.name();
    point(pointed);
  }

  public void setShown(boolean shown, Snapshot snapshot) {
    Controls.setPresent(this, shown);
    show(snapshot);
  }
}
