package teleprinter.ui.device;

import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.station.Overrides;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.KeyLabel;

/** One key in Settings: its label, its field, and a button that restores the profile's value. */
final class KeyRow extends HBox {
  final KeyLabel words;
  private final Consumer<String> change;
  private final Label name;
  private final Button back;
  private Consumer<String> display = value -> {};
  private Runnable commit = () -> {};
  private boolean displaying;

  /** The value that was last shown or asked for, as a profile spells it. */
  private @Nullable String settled;

  /** {@code change} is given each value that the user asks for. */
  KeyRow(KeyLabel words, Device profile, Consumer<String> change) {
    this.words = words;
    this.change = change;
    String key = words.key().name();
    String usual = profile.spelling(words.key());
    List<Control> parts =
        words.key().equals(Keys.FRAME)
            ? frameLists()
            : List.of(
                words.isYesOrNo() ? tickBox() : words.choices().isEmpty() ? textField() : choice());
    Control field = parts.get(0);
    field.setId("key-" + key);
    Controls.described(field, words.label() + ". In a profile: " + key);
    name = Controls.described(Controls.styled(Controls.paragraph(words.label()), "name"), key);
    name.setLabelFor(field);
    back =
        Controls.button(
            "Back to " + (usual.isEmpty() ? "none" : Words.inert(words.words(usual))),
            "The value in the profile " + profile.name(),
            () -> change.accept(usual));
    back.setId("back-" + key);
    HBox value = Controls.row(field, Controls.unshrinking(new Label(words.unit())));
    VBox right = Controls.growing(new VBox(2, value, back));
    if (!words.help().isEmpty()) {
      right.getChildren().add(Controls.styled(Controls.paragraph(words.help()), "heading"));
    }
    Controls.setPresent(value.getChildren().get(1), !words.unit().isEmpty());
    value.getChildren().addAll(parts.subList(1, parts.size()));
    getStyleClass().add("key-row");
    getChildren().addAll(name, right);
  }

  /** {@code differs}: the value is not the profile's. */
  void show(String value, boolean differs) {
    settled = value;
    display.accept(value);
    Controls.setPresent(back, differs);
    name.getStyleClass().setAll("label", "name", differs ? "changed" : "");
  }

  /** Takes what has been typed and not yet entered. */
  void commit() {
    commit.run();
  }

  private void ask(String value) {
    if (!value.equals(settled)) {
      settled = value;
      change.accept(value);
    }
  }

  private Control tickBox() {
    CheckBox box = new CheckBox();
    display = value -> box.setSelected(Boolean.parseBoolean(value));
    box.setOnAction(event -> ask(String.valueOf(box.isSelected())));
    box.setAccessibleText(words.label());
    return box;
  }

  private Control choice() {
    List<String> values = List.copyOf(words.choices().keySet());
    ComboBox<String> box =
        new ComboBox<>(FXCollections.observableArrayList(words.choices().values()));
    display = value -> box.getSelectionModel().select(values.indexOf(value));
    box.valueProperty().subscribe(() -> ask(values.get(box.getItems().indexOf(box.getValue()))));
    return Controls.styled(box, "choice");
  }

  /** A list each for the data bits, the parity and the stop bits. */
  private List<Control> frameLists() {
    ComboBox<String> bits = new ComboBox<>(FXCollections.observableArrayList("5", "7", "8"));
    ComboBox<String> parity =
        new ComboBox<>(FXCollections.observableArrayList("None", "Even", "Odd", "Mark", "Space"));
    ComboBox<String> stop = new ComboBox<>(FXCollections.observableArrayList("1", "1.5", "2"));
    parity.setId("frame-parity");
    Runnable changed =
        () -> {
          if (!displaying) {
            ask(bits.getValue() + parity.getValue().charAt(0) + stop.getValue());
          }
        };
    List.of(bits, parity, stop).forEach(list -> list.valueProperty().subscribe(changed));
    display =
        value -> {
          displaying = true;
          bits.setValue(value.substring(0, 1));
          parity.getSelectionModel().select("NEOMS".indexOf(value.charAt(1)));
          stop.setValue(value.substring(2));
          displaying = false;
        };
    return List.of(
        bits, Controls.described(parity, "Parity"), Controls.described(stop, "Stop bits"));
  }

  private Control textField() {
    TextField field = new TextField();
    // An answerback may hold control characters, which a text field can show only as escapes.
    display = value -> field.setText(Words.inert(value).replace("\n", "\\x0A"));
    commit = () -> ask(Overrides.withControls(field.getText()));
    onEnter(field, commit);
    field.focusedProperty().subscribe(commit);
    return Controls.styled(field, words.unit().isEmpty() ? "choice" : "number");
  }

  static void onEnter(TextField field, Runnable action) {
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            action.run();
          }
        });
  }
}
