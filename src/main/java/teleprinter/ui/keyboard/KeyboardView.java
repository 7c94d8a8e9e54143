package teleprinter.ui.keyboard;

import static java.util.Objects.requireNonNull;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.SP;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.util.Duration;
import teleprinter.ascii.Keytop;
import teleprinter.device.Keys;
import teleprinter.frame.Symbol;
import teleprinter.machine.Machine;
import teleprinter.session.TypedKeys;
import teleprinter.text.CodeSource;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Flash;

/**
 * The keyboard of a Model 33. A mouse cannot hold two keys, so SHIFT and CTRL latch for the next
 * key, and REPT until it is pressed again.
 */
public final class KeyboardView extends VBox {
  /** How far each row starts from the left, in ems. */
  private static final List<Double> INDENTS = List.of(1.8, 0.0, 0.8, 2.7);

  private final SessionControl control;
  private final Map<String, Flash> lights = new HashMap<>();
  private final ToggleButton ctrl = latch("CTRL", "The next key sends its control code");
  private final ToggleButton shift = latch("SHIFT", "The next key sends its upper symbol");
  private final ToggleButton repeat =
      latch("REPT", "While this is on, a key that is held down repeats");
  private final Map<Text, Integer> legends = new HashMap<>();
  private final Timeline repeater = new Timeline();
  private boolean repeated;

  public KeyboardView(SessionControl control) {
    this.control = control;
    getStyleClass().add("keyboard");
    repeater.setCycleCount(Animation.INDEFINITE);
    ToggleButton rightShift = latch("SHIFT", "The next key sends its upper symbol");
    rightShift.selectedProperty().bindBidirectional(shift.selectedProperty());
    lights.put("SHIFT", new Flash(shift, 160));
    addRow(
        List.of(),
        0,
        List.of(named("HERE IS", "Send the answerback", () -> control.onMachine(Machine::hereIs))));
    addRow(
        List.of(
            named("ESC", "Escape", () -> press(TypedKeys.escapeKey(control.snapshot().device())))),
        1,
        List.of(
            named("LINE FEED", "Feed the paper (Ctrl+J)", () -> press(LF)),
            named("RETURN", "Return the carriage (Enter)", () -> press(CodeSource.LINE_END))));
    addRow(
        List.of(ctrl),
        2,
        List.of(
            named("RUB OUT", "Punch every hole (Delete)", () -> press(DEL)),
            repeat,
            named("BREAK", "Open the line for a moment (Pause)", () -> press(Symbol.BREAK))));
    addRow(List.of(shift), 3, List.of(rightShift));
    Button space = Controls.styled(key("SPACE", new Region(), "Space", () -> press(SP)), "bar");
    getChildren().add(space);
    control
        .feed()
        .onDevice(
            device ->
                legends.forEach((legend, code) -> legend.setText(device.typewheel().label(code))));
  }

  /** Lights the keys that a Model 33 would send this with. */
  public void light(int key) {
    List<String> chord =
        key == Symbol.BREAK
            ? List.of("BREAK")
            : Keytop.chord(key == CodeSource.LINE_END ? CR : Character.toUpperCase(key));
    chord.forEach(name -> requireNonNull(lights.get(name)).flash());
  }

  private void addRow(List<Node> before, int row, List<Node> after) {
    HBox keys = Controls.styled(new HBox(), "keys");
    keys.setStyle("-fx-alignment: center-left; -fx-padding: 0 0 0 " + INDENTS.get(row) + "em;");
    keys.getChildren().addAll(before);
    Keytop.ROWS
        .get(row)
        .chars()
        .forEach(code -> keys.getChildren().add(character(new Keytop(code))));
    keys.getChildren().addAll(after);
    getChildren().add(keys);
  }

  private Button character(Keytop top) {
    String name = Character.toString(top.code());
    Button key =
        key(
            name,
            upperLegends(top),
            name
                + (top.shifted() < 0 ? "" : "; with SHIFT, " + (char) top.shifted())
                + (top.controlLegend().isEmpty() ? "" : "; with CTRL, " + top.controlLegend()),
            () -> {
              int code = top.codeWith(shift.isSelected(), ctrl.isSelected());
              if (code >= 0) {
                press(code);
              }
            });
    key.setText(name);
    return key;
  }

  /** As few nodes as will do, since JavaFX visits every node of the window for each frame. */
  private Node upperLegends(Keytop top) {
    Text shifted = legend("");
    if (top.shifted() >= 0) {
      legends.put(shifted, top.shifted());
    }
    if (top.controlLegend().isEmpty()) {
      return shifted;
    }
    Text controlled = Controls.styled(new Text(top.controlLegend()), "legend", "control");
    if (top.code() == 'T') {
      return Controls.styled(new HBox(controlled), "legends", "overlined");
    }
    return top.shifted() < 0
        ? controlled
        : Controls.styled(new HBox(controlled, shifted), "legends");
  }

  private Button named(String name, String tip, Runnable action) {
    return key(name, legend(name), tip, action);
  }

  private static Text legend(String name) {
    return Controls.styled(
        new Text(name.equals("RETURN") ? "RE-\nTURN" : name.replace(' ', '\n')), "legend");
  }

  private Button key(String name, Node face, String tip, Runnable action) {
    Button key =
        Controls.button(
            "",
            tip,
            () -> {
              if (!repeated) {
                action.run();
              }
              shift.setSelected(false);
              ctrl.setSelected(false);
            });
    key.armedProperty().subscribe((before, down) -> hold(down, action));
    return dressed(key, name, face);
  }

  private void hold(boolean down, Runnable action) {
    repeater.stop();
    if (!down) {
      return;
    }
    repeated = false;
    if (!repeat.isSelected()) {
      return;
    }
    repeater
        .getKeyFrames()
        .setAll(
            new KeyFrame(
                Duration.millis(Math.max(30, 1000 / control.snapshot().device().get(Keys.SPEED))),
                event -> {
                  repeated = true;
                  action.run();
                }));
    repeater.play();
  }

  private ToggleButton latch(String name, String tip) {
    return dressed(Controls.described(new ToggleButton(), tip), name, legend(name));
  }

  private <T extends ButtonBase> T dressed(T key, String name, Node face) {
    key.setGraphic(face);
    key.setAccessibleText(name);
    key.setFocusTraversable(false);
    lights.put(name, new Flash(key, 160));
    return Controls.styled(key, "key");
  }

  private void press(int key) {
    control.type(equipment -> equipment.pressKeytop(key));
  }
}
