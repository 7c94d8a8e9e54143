package teleprinter.ui.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.machine.Speed;
import teleprinter.session.OnLine;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;
import teleprinter.ui.parts.KeyLabel;

/** The keys of the profile that apply to the running machine. A change acts at once. */
final class SettingsDialog {
  private final SessionControl control;
  private final Device profile;
  private final List<KeyRow> rows = new ArrayList<>();
  private final Map<String, Label> headings = new HashMap<>();
  private final TextField search =
      Controls.described(new TextField(), "Show only the settings with these words");
  private final Label outcome = Dialogs.outcome("settings-outcome");
  private final Dialog<ButtonType> dialog;
  private Device shown;

  SettingsDialog(DeviceActions actions, SessionControl control, Dialogs dialogs) {
    this.control = control;
    shown = asItRuns(control.snapshot());
    profile =
        control.session() instanceof OnLine onLine
            ? onLine.setup().profile()
            : control.snapshot().device();
    VBox all = Controls.styled(Controls.column(), "settings");
    for (KeyLabel words : KeyLabel.all()) {
      if (!headings.containsKey(words.group())) {
        headings.put(words.group(), Controls.styled(new Label(words.group()), "section"));
        all.getChildren().add(headings.get(words.group()));
      }
      String key = words.key().name();
      KeyRow row =
          new KeyRow(
              words,
              profile,
              value -> {
                Controls.setPresent(outcome, false);
                actions.set(
                    key,
                    value,
                    why -> refused(why.replace(": " + key + " ", ": “" + words.label() + "” ")));
              });
      rows.add(row);
      all.getChildren().add(row);
    }
    search.setId("settings-search");
    search.setPromptText("Search");
    search.textProperty().subscribe(() -> show(asItRuns(control.snapshot()), false));
    KeyRow.onEnter(search, () -> {});
    ScrollPane scroller = Controls.styled(new ScrollPane(all), "settings-scroller");
    scroller.setId("settings");
    scroller.setFitToWidth(true);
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
    KeyRow.onEnter(name, save);
    Button saving =
        Controls.button("Save as a profile", "Keep these settings under that name", save);
    dialog =
        dialogs.make(
            "Settings of " + shown.name(),
            Controls.column(
                search,
                Controls.growing(scroller),
                outcome,
                Controls.row(name, Controls.unshrinking(saving))),
            ButtonType.CLOSE);
    dialog.setResizable(true);
  }

  /** The device with the speed that is in force, as nearly as the setting can spell it. */
  private static Device asItRuns(Snapshot snapshot) {
    double chosen = snapshot.speed().charactersPerSecond();
    return snapshot.speed().equals(Speed.REAL)
        ? snapshot.device()
        : snapshot.device().with(Keys.SPEED, Math.max(1, Math.min(Keys.FASTEST_SPEED, chosen)));
  }

  void show() {
    show(shown, true);
    Subscription following =
        control.feed().onChange(SettingsDialog::asItRuns, device -> show(device, false));
    dialog.setOnHidden(
        event -> {
          following.unsubscribe();
          rows.forEach(KeyRow::commit);
        });
    dialog.show();
  }

  /** Updates only the changed fields, unless {@code all}, so that a half-typed value is kept. */
  private void show(Device device, boolean all) {
    Set<String> groups = new HashSet<>();
    for (KeyRow row : rows) {
      Key<?> key = row.words.key();
      boolean differs = !device.get(key).equals(profile.get(key));
      if (all || !device.spelling(key).equals(shown.spelling(key))) {
        row.show(device.spelling(key), differs);
      }
      Controls.setPresent(
          row,
          (differs || row.words.appliesTo(device, control.session().isDriving()))
              && row.words.mentions(search.getText()));
      if (row.isVisible()) {
        groups.add(row.words.group());
      }
    }
    headings.forEach((group, heading) -> Controls.setPresent(heading, groups.contains(group)));
    shown = device;
  }

  private void refused(String message) {
    show(asItRuns(control.snapshot()), true);
    if (dialog.isShowing()) {
      Dialogs.showOutcome(outcome, message, false);
    } else {
      control.tellFailure(message);
    }
  }
}
