package teleprinter.ui;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.ui.device.CureButtons;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** Every message of this run, in a dialog from which it can be copied or its cure applied. */
final class MessageList {
  private static final int MOST_KEPT = 300;

  /** {@code grade} is "error", "warning" or "". */
  private record Entry(LocalTime time, String grade, String text, Message message) {
    String clock() {
      return time.format(DateTimeFormatter.ofPattern("HH:mm:ss"));
    }
  }

  private final Dialogs dialogs;
  private final Function<Message, List<CureButtons.Action>> curesOf;
  private final Deque<Entry> entries = new ArrayDeque<>();
  private @Nullable VBox open;

  MessageList(Dialogs dialogs, Function<Message, List<CureButtons.Action>> curesOf) {
    this.dialogs = dialogs;
    this.curesOf = curesOf;
  }

  void add(String grade, String text, Message message) {
    if (entries.size() == MOST_KEPT) {
      entries.removeLast();
    }
    entries.addFirst(new Entry(LocalTime.now(ZoneId.systemDefault()), grade, text, message));
    if (open != null) {
      open.getChildren().add(0, row(entries.getFirst()));
      open.getChildren().remove(entries.size(), open.getChildren().size());
    }
  }

  int size() {
    return entries.size();
  }

  void show() {
    VBox list = Controls.styled(Controls.column(), "settings", "message-list");
    list.setId("message-list");
    entries.forEach(entry -> list.getChildren().add(row(entry)));
    ScrollPane scroller = Controls.styled(new ScrollPane(list), "settings-scroller");
    scroller.setFitToWidth(true);
    ButtonType copy = new ButtonType("_Copy all", ButtonBar.ButtonData.LEFT);
    Dialog<ButtonType> dialog =
        dialogs.make("Messages, the newest first", scroller, copy, ButtonType.CLOSE);
    Dialogs.onButton(dialog, copy, this::copy);
    dialog.setResizable(true);
    dialog.setOnHidden(event -> open = null);
    open = list;
    dialog.show();
  }

  private void copy() {
    StringBuilder all = new StringBuilder();
    entries
        .descendingIterator()
        .forEachRemaining(entry -> all.append(entry.clock() + " " + entry.text() + "\n"));
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, all.toString()));
  }

  private Node row(Entry entry) {
    VBox body =
        Controls.growing(
            Controls.styled(new VBox(4, Controls.paragraph(entry.text())), entry.grade()));
    for (CureButtons.Action cure : curesOf.apply(entry.message())) {
      Button button = Controls.button(cure.title(), "Do what the message advises", cure.work());
      button.addEventHandler(ActionEvent.ACTION, event -> button.setDisable(true));
      body.getChildren().add(button);
    }
    return new HBox(
        10, Controls.unshrinking(Controls.styled(new Label(entry.clock()), "time")), body);
  }
}
