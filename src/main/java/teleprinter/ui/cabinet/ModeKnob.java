package teleprinter.ui.cabinet;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import javafx.geometry.HPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.paint.Color;
import teleprinter.machine.Mode;
import teleprinter.machine.Operation;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;

/**
 * The ribbed knob for LINE, OFF and LOCAL. Each word is a button, and a click on the knob turns it
 * between LINE and LOCAL.
 */
final class ModeKnob extends GridPane {
  private final Map<Mode, ToggleButton> positions = new EnumMap<>(Mode.class);
  private final Face face = new Face();
  private Mode shown = Mode.LINE;

  ModeKnob(SessionControl control) {
    getStyleClass().add("mode-knob");
    place(Mode.LINE, "Send to and receive from the far end (F5)", control, 0, 1);
    place(Mode.OFF, "Stop printing and sending; what arrives waits (F6)", control, 1, 0);
    place(
        Mode.LOCAL,
        "Keys and reader feed the printer and the punch, not the line (F7)",
        control,
        2,
        1);
    face.setId("mode-knob");
    face.setStyle("-fx-min-width: 3.2em; -fx-min-height: 2.9em;");
    face.setOnMouseClicked(
        event -> requireNonNull(positions.get(shown == Mode.LINE ? Mode.LOCAL : Mode.LINE)).fire());
    add(face, 1, 1);
    control
        .feed()
        .onSession(
            session -> getChildren().forEach(part -> part.setVisible(session.hasControls())));
    control
        .feed()
        .onChange(
            snapshot -> snapshot.status().mode(),
            mode -> {
              shown = mode;
              positions.forEach((each, button) -> button.setSelected(each == mode));
              face.turn();
            });
  }

  private void place(Mode mode, String tip, SessionControl control, int column, int row) {
    ToggleButton word =
        Controls.unshrinking(
            Controls.styled(
                Controls.lever(
                    mode.name(), tip, () -> control.operate(Operation.valueOf(mode.name()))),
                "position"));
    positions.put(mode, word);
    setHalignment(word, HPos.CENTER);
    add(word, column, row);
  }

  private final class Face extends ResizableCanvas {
    private static final int RIBS = 32;

    Face() {
      super("The knob");
    }

    void turn() {
      setAccessibleText("The knob is at " + shown);
      repaint();
    }

    @Override
    protected void paint(GraphicsContext pen, double width, double height) {
      pen.translate(width / 2, height / 2);
      pen.scale(height / 2.5, height / 2.5);
      pen.setFill(Color.web("#00000050"));
      pen.fillOval(-0.92, -0.85, 2.05, 2.05);
      pen.setFill(Color.web("#f3eedf"));
      pen.fillOval(-1, -1, 2, 2);
      pen.setFill(Theme.across("#77736b", "#f7f7f5", "#8e8b85", "#d4d3cf"));
      pen.fillOval(-0.68, -0.68, 1.36, 1.36);
      pen.setStroke(Color.web("#6f6856"));
      pen.setLineWidth(0.05);
      pen.strokeOval(-1, -1, 2, 2);
      pen.strokeOval(-0.68, -0.68, 1.36, 1.36);
      for (int rib = 0; rib < RIBS; rib++) {
        pen.rotate(360.0 / RIBS);
        pen.strokeLine(0.8, 0, 1, 0);
      }
      pen.rotate(shown == Mode.LINE ? 180 : shown == Mode.OFF ? 270 : 0);
      pen.setFill(Color.web("#2a261f"));
      pen.fillPolygon(new double[] {0.6, 0.6, 1.25}, new double[] {-0.24, 0.24, 0}, 3);
    }
  }
}
