package teleprinter.ui.line;

import static teleprinter.frame.Nanos.SECOND;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import teleprinter.code.Code;
import teleprinter.device.Keys;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.machine.Counters;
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

  private IntFunction<String> names = symbol -> "";

  public MonitorView(SessionControl control) {
    this.control = control;
    control.feed().onDevice(device -> names = Code.of(device)::name);
    getStyleClass().add("row");
    list.setId("traffic");
    counters.setId("counters");
    list.setStyle("-fx-min-width: 28em; -fx-pref-width: 28em;");
    list.setPlaceholder(new Label("Nothing has crossed the line yet"));
    list.setCellFactory(
        unused ->
            new ListCell<>() {
              @Override
              protected void updateItem(Snapshot.@Nullable Traffic item, boolean empty) {
                super.updateItem(item, empty);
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
    Label heading =
        Controls.styled(
            new Label(
                String.format(
                    " %9s  %-4s  %-3s  %-5s %s", "seconds", "way", "hex", "name", "error")),
            "fixed",
            "quiet");
    getChildren()
        .addAll(
            Controls.column(heading, Controls.growing(list)),
            Controls.growing(Controls.column(Controls.growing(waveform), counters, signals)));
    control.feed().onSnapshot(this::show);
  }

  String describe(Snapshot.Traffic item) {
    boolean isBreak = item.symbol() == Symbol.BREAK;
    return String.format(
        Locale.ROOT,
        "%9.3f  %-4s  %-3s  %-5s %s",
        (double) item.time() / SECOND,
        item.sent() ? "out" : "in",
        isBreak ? "" : String.format("%02X", Symbol.bits(item.symbol())),
        name(item),
        hasWrongParity(item) ? "parity" : Symbol.isDamaged(item.symbol()) ? "damaged" : "");
  }

  private String name(Snapshot.Traffic item) {
    return item.symbol() == Symbol.BREAK ? "BREAK" : names.apply(item.symbol());
  }

  private boolean hasWrongParity(Snapshot.Traffic item) {
    Snapshot now = control.snapshot();
    return !item.sent()
        && item.symbol() != Symbol.BREAK
        && !now.status().binary()
        && now.device().get(Keys.FRAME).hasParityError(item.symbol());
  }

  private void draw(Snapshot.Traffic item) {
    waveform.show(item.symbol(), name(item), control.snapshot().device(), hasWrongParity(item));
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
    list.scrollTo(traffic.size() - 1);
    draw(traffic.get(traffic.size() - 1));
  }

  /** Catches up after the drawer has been closed. */
  public void refresh() {
    show(control.snapshot());
  }
}
