package teleprinter.ui.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** Every key of the profile, with its description. A change acts at once. */
final class SettingsDialog {
  private static final List<Key<?>> COMMON =
      List.of(
          Keys.DUPLEX,
          Keys.RETURN_KEY,
          Keys.NEWLINE,
          Keys.RECEIVED_CR,
          Keys.MARGIN,
          Keys.COLUMNS,
          Keys.SPEED,
          Keys.FLOW,
          Keys.ANSWERBACK);

  private final DeviceActions actions;
  private final SessionControl control;
  private final Map<Key<?>, Consumer<String>> fields = new HashMap<>();
  private final List<Runnable> commits = new ArrayList<>();
  private final Label outcome = Dialogs.outcome("settings-outcome");
  private final Dialog<ButtonType> dialog;
  private Device shown;
  private boolean showing;

  SettingsDialog(DeviceActions actions, SessionControl control, Dialogs dialogs) {
    this.actions = actions;
    this.control = control;
    shown = control.snapshot().device();
    List<KeyNote> notes = KeyNote.all();
    VBox all = Controls.styled(Controls.column(), "settings");
    COMMON.forEach(
        key ->
            notes.stream()
                .filter(note -> note.key().equals(key))
                .forEach(note -> all.getChildren().add(row(note))));
    ScrollPane scroller = Controls.styled(new ScrollPane(all), "settings-scroller");
    scroller.setFitToWidth(true);
    Button more =
        Controls.unshrinking(Controls.button("More", "Show the rest of the profile", () -> {}));
    more.setOnAction(
        event -> {
          more.setDisable(true);
          Node first = addRest(all, notes);
          scroller.applyCss();
          scroller.layout();
          scroller.setVvalue(first.getLayoutY() / (all.getHeight() - scroller.getHeight()));
        });
    TextField name =
        Controls.growing(Controls.described(new TextField(), "A name for the profile"));
    name.setId("profile-name");
    name.setPromptText("A name, such as my-asr33");
    Runnable save =
        () ->
            actions.save(
                name.getText().strip(),
                text -> Dialogs.showOutcome(outcome, text, true),
                this::refused);
    onEnter(name, save);

    dialog =
        dialogs.make(
            "Settings of " + shown.name(),
            Controls.column(
                Controls.growing(scroller),
                outcome,
                Controls.row(
                    more,
                    name,
                    Controls.unshrinking(
                        Controls.button(
                            "Save as a profile", "Keep these settings under that name", save)))),
            ButtonType.CLOSE);
    dialog.setResizable(true);
  }

  void show() {
    Subscription following = control.onDevice(device -> show(device, false));
    dialog.setOnHidden(
        event -> {
          following.unsubscribe();
          commits.forEach(Runnable::run);
        });
    show(shown, true);
    dialog.show();
  }

  /** Only what has changed is shown afresh, unless {@code all}: a field may be half typed. */
  private void show(Device device, boolean all) {
    Device before = shown;
    shown = device;
    showing = true;
    fields.forEach(
        (key, field) -> {
          if (all || !device.spelling(key).equals(before.spelling(key))) {
            field.accept(valueOf(key));
          }
        });
    showing = false;
  }

  /** An answerback may hold controls, which a field cannot. */
  private String valueOf(Key<?> key) {
    return Words.inert(shown.spelling(key)).replace("\n", "\\x0A");
  }

  private static String unescaped(String typed) {
    return Pattern.compile("\\\\x([01]\\p{XDigit}|7[Ff])")
        .matcher(typed)
        .replaceAll(found -> Character.toString(Integer.parseInt(found.group(1), 16)));
  }

  private Node addRest(VBox all, List<KeyNote> notes) {
    int first = all.getChildren().size();
    String section = "";
    for (KeyNote note : notes) {
      if (!COMMON.contains(note.key())) {
        if (!note.section().equals(section)) {
          all.getChildren().add(Controls.styled(new Label(note.section()), "section"));
        }
        section = note.section();
        all.getChildren().add(row(note));
      }
    }
    show(shown, true);
    return all.getChildren().get(first);
  }

  private Node row(KeyNote note) {
    Control field = note.key().choices().isEmpty() ? textField(note.key()) : choice(note.key());
    field.setId("key-" + note.key().name());
    Controls.styled(Controls.described(field, note.key().name() + ". " + note.text()), "value");
    Label name = Controls.styled(new Label(note.key().name()), "name");
    name.setLabelFor(field);
    Label text = Controls.growing(Controls.styled(Controls.paragraph(note.text()), "heading"));
    return Controls.row(name, field, text);
  }

  private Control choice(Key<?> key) {
    ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(key.choices()));
    fields.put(key, box::setValue);
    box.valueProperty().subscribe(() -> change(key, box.getValue()));
    return box;
  }

  private Control textField(Key<?> key) {
    TextField field = new TextField();
    AtomicReference<String> settled = new AtomicReference<>("");
    fields.put(
        key,
        value -> {
          settled.set(value);
          field.setText(value);
        });
    Runnable commit =
        () -> {
          if (!field.getText().equals(settled.getAndSet(field.getText()))) {
            change(key, unescaped(field.getText()));
          }
        };
    commits.add(commit);
    onEnter(field, commit);
    field.focusedProperty().subscribe(commit);
    return field;
  }

  private static void onEnter(TextField field, Runnable action) {
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            action.run();
          }
        });
  }

  private void change(Key<?> key, String value) {
    if (!showing) {
      Controls.setPresent(outcome, false);
      actions.set(key.name(), value, this::refused);
    }
  }

  private void refused(String message) {
    show(control.snapshot().device(), true);
    if (dialog.isShowing()) {
      Dialogs.showOutcome(outcome, message, false);
    } else {
      control.tellFailure(message);
    }
  }
}
