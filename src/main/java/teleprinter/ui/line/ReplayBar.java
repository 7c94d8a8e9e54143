package teleprinter.ui.line;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import teleprinter.failure.Words;
import teleprinter.session.Replay;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;

/** Pause and speed, while a recording plays. */
public final class ReplayBar extends HBox {
  private static final List<Double> PACES = List.of(0.5, 1.0, 3.0, 10.0, 100.0);

  private final SessionControl control;
  private final ToggleButton pause;
  private final Map<Double, ToggleButton> paces = new LinkedHashMap<>();
  private double pace = 1;

  public ReplayBar(SessionControl control) {
    this.control = control;
    getStyleClass().addAll("row", "find-bar");
    pause =
        Controls.lever("Pause", "Hold the recording, or go on (Ctrl+Shift+U)", this::togglePause);
    for (double each : PACES) {
      paces.put(
          each,
          Controls.lever(Words.number(each) + "×", "Play at this speed", () -> set(false, each)));
    }
    getChildren()
        .addAll(
            new Label("Recording"),
            pause,
            Controls.styled(new HBox(paces.values().toArray(Node[]::new)), "segments"));
    control
        .feed()
        .onSession(
            session -> {
              Controls.setPresent(this, session instanceof Replay);
              show(false, 1);
            });
  }

  public void togglePause() {
    set(!pause.isSelected(), pace);
  }

  private void set(boolean paused, double newPace) {
    show(paused, newPace);
    control.session().station().setPace(paused ? 0 : pace);
  }

  private void show(boolean paused, double newPace) {
    pace = newPace;
    pause.setSelected(paused);
    paces.forEach((each, button) -> button.setSelected(each == newPace));
  }
}
