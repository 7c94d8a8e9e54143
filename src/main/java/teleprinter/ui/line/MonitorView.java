package teleprinter.ui.line;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import teleprinter.frame.Signal;
import teleprinter.machine.Counters;
import teleprinter.session.TrafficText;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Lamp;

/**
 * The last two thousand symbols of both directions, the counters and the modem signals. Choosing a
 * symbol holds the list still.
 */
public final class MonitorView extends HBox {
  private final SessionControl control;
  private final ListView<Snapshot.Traffic> list =
      Controls.described(
          Controls.styled(new ListView<Snapshot.Traffic>(), "fixed", "traffic"),
          "Bytes on the line; choose one to see its frame");
  private final WaveformView waveform = new WaveformView();
  private final CheckBox follow =
      Controls.described(new CheckBox("Follow"), "Keep showing the latest byte");
  private final Label counters = Controls.styled(new Label(), "quiet");
  private final Map<Signal, Lamp> lamps = new EnumMap<>(Signal.class);

  private TrafficText words;

  public MonitorView(SessionControl control) {
    this.control = control;
    words = new TrafficText(control.snapshot().device());
    control.feed().onDevice(device -> words = new TrafficText(device));
    getStyleClass().add("row");
    list.setId("traffic");
    list.heightProperty()
        .subscribe(
            () -> {
              if (follow.isSelected()) {
                list.scrollTo(list.getItems().size() - 1);
              }
            });
    counters.setId("counters");
    list.setStyle("-fx-min-width: 28em; -fx-pref-width: 28em;");
    list.setPlaceholder(new Label("Nothing has crossed the line yet"));
    list.setCellFactory(
        unused ->
            new ListCell<>() {
              @Override
              protected void updateItem(Snapshot.@Nullable Traffic item, boolean empty) {
                super.updateItem(item, empty);
                // A wider cell would bring a scroll bar, which hides the newest row.
                setPrefWidth(0);
                setText(item == null ? "" : describe(item));
              }
            });
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (source, before, chosen) -> {
              if (chosen != null) {
                follow.setSelected(false);
                draw(chosen);
              }
            });
    follow.setSelected(true);
    follow.setOnAction(
        event -> {
          list.getSelectionModel().clearSelection();
          show(control.snapshot());
        });
    HBox signals = Controls.row(Controls.growing(follow));
    for (Signal signal : Signal.values()) {
      lamps.put(signal, new Lamp(signal.name(), "green", 0, "The modem signal " + signal));
    }
    signals.getChildren().addAll(lamps.values());
    Label heading = Controls.styled(new Label(" " + TrafficText.HEADING), "fixed", "quiet");
    getChildren()
        .addAll(
            Controls.column(heading, Controls.growing(list)),
            Controls.growing(Controls.column(Controls.growing(waveform), counters, signals)));
    control.feed().onSnapshot(this::show);
  }

  String describe(Snapshot.Traffic item) {
    return words.describe(
        item.time(), item.symbol(), item.sent(), control.snapshot().status().binary());
  }

  private void draw(Snapshot.Traffic item) {
    Snapshot now = control.snapshot();
    waveform.show(
        item.symbol(),
        words.name(item.symbol()),
        now.device(),
        words.hasWrongParity(item.symbol(), item.sent(), now.status().binary()));
  }

  private void show(Snapshot snapshot) {
    if (getScene() == null) {
      return;
    }
    Counters count = snapshot.status().counters();
    counters.setText(
        String.format(
            Locale.ROOT,
            "Sent %,d    Received %,d    Parity errors %,d    BREAKs %,d    Waiting %,d",
            count.sent(),
            count.received(),
            count.parityErrors(),
            count.breaks(),
            snapshot.status().waiting()));
    lamps.forEach((signal, lamp) -> lamp.set(snapshot.status().signals().contains(signal)));
    List<Snapshot.Traffic> traffic = snapshot.traffic();
    if (!follow.isSelected() || traffic.equals(list.getItems())) {
      return;
    }
    list.getItems().setAll(traffic);
    if (traffic.isEmpty()) {
      return;
    }
    list.layout();
    list.scrollTo(traffic.size() - 1);
    draw(traffic.get(traffic.size() - 1));
  }

  /** Catches up after the drawer has been closed. */
  public void refresh() {
    show(control.snapshot());
  }
}
