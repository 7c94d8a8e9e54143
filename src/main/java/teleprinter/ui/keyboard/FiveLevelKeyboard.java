package teleprinter.ui.keyboard;

import static java.util.Objects.requireNonNull;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import teleprinter.code.FiveLevel;
import teleprinter.frame.Symbol;
import teleprinter.text.CodeSource;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Flash;

/** Three rows of keys, each with a letter and a figure. LTRS and FIGS choose between them. */
public final class FiveLevelKeyboard extends VBox {
  private static final List<String> ROWS =
      List.of("QWERTYUIOP", "ASDFGHJKL\r", "\016ZXCVBNM\177\n");

  private final SessionControl control;
  private final FiveLevel code;
  private final Map<Integer, Flash> lights = new HashMap<>();
  private final Map<Integer, Button> keys = new HashMap<>();
  private boolean figures;

  public FiveLevelKeyboard(SessionControl control, FiveLevel code) {
    this.control = control;
    this.code = code;
    getStyleClass().addAll("keyboard", "five-level");
    for (String row : ROWS) {
      getChildren()
          .add(
              Controls.styled(
                  new HBox(row.chars().mapToObj(this::key).toArray(Node[]::new)), "keys"));
    }
    getChildren().add(Controls.styled(new HBox(Controls.styled(key(SP), "bar"), key(NUL)), "keys"));
    shift(false);
  }

  private Button key(int letter) {
    int figure = code.figure(FiveLevel.rowOfLetter(letter));
    String name = FiveLevel.label(letter);
    String upper = figure == NUL ? "" : FiveLevel.label(figure);
    VBox face = new VBox(-2);
    face.setAlignment(Pos.CENTER);
    if (figure != letter) {
      face.getChildren()
          .addAll(
              Controls.styled(
                  new Label(upper), "control", upper.length() > 1 ? "legend" : "figure"),
              new Label(name));
    } else if (letter != SP) {
      face.getChildren().add(Controls.styled(new Label(name), "legend"));
    }
    Button key =
        Controls.button(
            "",
            figure == letter ? name : name + "; after FIGS, " + upper,
            () -> press(letter, figure));
    key.setGraphic(face);
    key.setAccessibleText(name);
    key.setFocusTraversable(false);
    keys.put(letter, key);
    lights.put(letter, new Flash(key, 160));
    lights.putIfAbsent(figure == NUL ? letter : figure, lights.get(letter));
    return Controls.styled(key, "key");
  }

  private void press(int letter, int figure) {
    if (letter == DEL || letter == FiveLevel.SHIFT_OUT) {
      shift(letter != DEL);
    }
    int sent = figures ? figure : letter;
    control.type(equipment -> equipment.press(sent));
  }

  private void shift(boolean toFigures) {
    figures = toFigures;
    PseudoClass latched = PseudoClass.getPseudoClass("selected");
    requireNonNull(keys.get(FiveLevel.SHIFT_OUT)).pseudoClassStateChanged(latched, figures);
    requireNonNull(keys.get(DEL)).pseudoClassStateChanged(latched, !figures);
  }

  /** Lights the key that sends this. */
  public void light(int key) {
    if (key != Symbol.BREAK) {
      requireNonNull(lights.get(key == CodeSource.LINE_END ? CR : code.nearest(key))).flash();
    }
  }
}
