package teleprinter.ui;

import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** The list that F1 shows. */
final class KeyTable {
  private KeyTable() {}

  static Node make() {
    return Dialogs.form(
        Stream.of(
                "Enter|RETURN",
                "Shift+Enter, Ctrl+J|LINE FEED",
                "Delete|RUB OUT",
                "Backspace, Tab, Esc|BS, HT, ESC",
                "Pause|BREAK",
                "Ctrl+A to Ctrl+Z|The control codes; Ctrl+C and Ctrl+V too",
                "Ctrl+S, Ctrl+Q|DC3 (X-OFF), DC1 (X-ON)",
                "Ctrl+2 to Ctrl+7|NUL, ESC, FS, GS, RS, US",
                "Ctrl+Shift+C, Ctrl+Shift+V|Copy, paste",
                "F10|The menus, which show every other shortcut",
                "F12|Moves to the next list or slider, for the arrow keys")
            .map(row -> row.split("\\|", 2))
            .map(
                row -> Map.<String, Node>entry(row[0], Controls.styled(new Label(row[1]), "quiet")))
            .toList());
  }
}
