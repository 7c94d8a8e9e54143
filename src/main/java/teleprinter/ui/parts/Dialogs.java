package teleprinter.ui.parts;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Questions to the user. None of them stops the window from drawing. */
public final class Dialogs {
  private final Stage owner;
  private final Settings settings;

  public Dialogs(Stage owner, Settings settings) {
    this.owner = owner;
    this.settings = settings;
  }

  /** A dialog in the window's own style and scale, which is not yet shown. */
  public Dialog<ButtonType> make(String title, Node content, ButtonType... buttons) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle(title);
    dialog.setOnShown(
        event ->
            WindowPlacement.hold((Stage) dialog.getDialogPane().getScene().getWindow(), () -> {}));
    DialogPane pane = dialog.getDialogPane();
    pane.setContent(content);
    pane.getButtonTypes().setAll(buttons);
    pane.getStylesheets().addAll(Theme.styleSheets());
    if (settings.light.get()) {
      pane.getStyleClass().add("light");
    }
    pane.setStyle(owner.getScene().getRoot().getStyle() + "-fx-pref-width: 42em;");
    return dialog;
  }

  /** Makes a button do something and leave its dialog open. */
  public static void onButton(Dialog<ButtonType> dialog, ButtonType type, Runnable action) {
    dialog
        .getDialogPane()
        .lookupButton(type)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              event.consume();
              action.run();
            });
  }

  /** Fits a dialog to content that has changed. */
  public static void refit(Dialog<ButtonType> dialog) {
    dialog.getDialogPane().applyCss();
    dialog.getDialogPane().getScene().getWindow().sizeToScene();
  }

  /** Shows a success or failure message in a dialog's {@link #outcome} label. */
  public static void showOutcome(Label label, String message, boolean good) {
    label.setText(Controls.sentence(message));
    label.getStyleClass().setAll("label", good ? "success" : "failure");
    Controls.setPresent(label, true);
  }

  /** A label for {@link #showOutcome}, which takes no room until it is used. */
  public static Label outcome(String id) {
    Label label = Controls.paragraph("");
    label.setId(id);
    label.setMaxWidth(Double.MAX_VALUE);
    Controls.setPresent(label, false);
    return label;
  }

  /**
   * Offers some answers, and Cancel. {@code chosen} is given the answer's index, and is not called
   * on Cancel.
   */
  public void choose(String title, Node content, List<String> answers, IntConsumer chosen) {
    List<ButtonType> buttons = new ArrayList<>();
    for (String answer : answers) {
      buttons.add(
          new ButtonType(
              answer, buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.NO));
    }
    Dialog<ButtonType> dialog =
        make(
            title,
            content,
            Stream.concat(buttons.stream(), Stream.of(ButtonType.CANCEL))
                .toArray(ButtonType[]::new));
    dialog.setOnHidden(
        event -> {
          if (buttons.contains(dialog.getResult())) {
            Platform.runLater(() -> chosen.accept(buttons.indexOf(dialog.getResult())));
          }
        });
    dialog.show();
  }

  public void confirm(String title, String question, String answer, Runnable confirmed) {
    choose(title, Controls.paragraph(question), List.of(answer), index -> confirmed.run());
  }

  /** Labelled fields, a row each. */
  public static GridPane form(List<Map.Entry<String, Node>> fields) {
    GridPane form = Controls.styled(new GridPane(), "form");
    for (Map.Entry<String, Node> field : fields) {
      Label label = Controls.unshrinking(new Label(field.getKey()));
      label.setLabelFor(field.getValue());
      if (field.getValue() instanceof Region region) {
        region.setMaxWidth(Double.MAX_VALUE);
      }
      GridPane.setHgrow(field.getValue(), Priority.ALWAYS);
      form.addRow(form.getRowCount(), label, field.getValue());
    }
    return form;
  }

  public Optional<Path> fileToOpen(String title) {
    return remembered(chooser(title).showOpenDialog(owner));
  }

  /**
   * The system's chooser asks before it gives a file that exists. The name's ending chooses the
   * format.
   */
  public Optional<Path> fileToSave(String title, String suggestion) {
    FileChooser chooser = chooser(title);
    chooser.setInitialFileName(suggestion);
    return remembered(chooser.showSaveDialog(owner));
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    File folder = new File(settings.text("folder"));
    chooser.setInitialDirectory(folder.isDirectory() ? folder : new File("").getAbsoluteFile());
    return chooser;
  }

  private Optional<Path> remembered(@Nullable File file) {
    if (file != null) {
      settings.setText("folder", String.valueOf(file.getParent()));
    }
    return Optional.ofNullable(file).map(File::toPath);
  }
}
