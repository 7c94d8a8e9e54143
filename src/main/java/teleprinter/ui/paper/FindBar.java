package teleprinter.ui.paper;

import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;

/** Finds text on the paper, newest first. */
public final class FindBar extends HBox {
  private final SessionControl control;
  private final PaperView view;
  private final TextField field =
      Controls.described(new TextField(), "Text to find, in either case");
  private final Label result = Controls.styled(new Label(), "quiet");

  public FindBar(SessionControl control, PaperView view) {
    this.control = control;
    this.view = view;
    getStyleClass().addAll("row", "find-bar");
    field.setId("find");
    result.setId("found");
    field.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            find(view.selection(), !event.isShiftDown());
          }
          if (event.getCode() == KeyCode.ESCAPE) {
            close();
          }
        });
    field.textProperty().subscribe(() -> find(Selection.NONE, true));
    getChildren()
        .addAll(
            new Label("Find"),
            field,
            Controls.button(
                "Earlier", "The match before this one (Enter)", () -> find(view.selection(), true)),
            Controls.button(
                "Later",
                "The match after this one (Shift+Enter)",
                () -> find(view.selection(), false)),
            Controls.growing(result),
            Controls.button(
                "Close", "Close this bar, so that keys go to the line again (Esc)", this::close));
  }

  public void open() {
    Controls.setPresent(this, true);
    field.requestFocus();
    field.selectAll();
  }

  private void close() {
    Controls.setPresent(this, false);
    view.requestFocus();
  }

  private void find(Selection from, boolean backward) {
    String wanted = field.getText();
    control.ask(
        equipment -> {
          Selection found = from.find(equipment.paper(), wanted, backward);
          return Map.entry(
              found, found.isEmpty() ? "Not on the paper" : found.among(equipment.paper(), wanted));
        },
        answer -> {
          Selection found = answer.getKey();
          result.setText(wanted.isEmpty() ? "" : answer.getValue());
          view.select(found);
          if (!found.isEmpty()) {
            view.scrollTo(found.start().line() + view.page() / 2);
          }
        });
  }
}
