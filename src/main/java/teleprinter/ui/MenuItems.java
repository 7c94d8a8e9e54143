package teleprinter.ui;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import teleprinter.session.Session;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;

/**
 * Makes menu items. One whose state depends on the machine is brought up to date with each
 * snapshot.
 */
final class MenuItems {
  private final SessionControl control;

  MenuItems(SessionControl control) {
    this.control = control;
  }

  /** {@code keys} is a shortcut, as "Ctrl+Shift+C", or "". */
  static MenuItem item(String text, String keys, Runnable action) {
    return armed(new MenuItem(text), keys, action);
  }

  static MenuItem check(String text, String keys, BooleanProperty setting) {
    CheckMenuItem item = armed(new CheckMenuItem(text), keys, () -> {});
    item.selectedProperty().bindBidirectional(setting);
    return item;
  }

  /** {@code set} is given the state that the user asks for. */
  MenuItem check(String text, String keys, Predicate<Snapshot> state, Consumer<Boolean> set) {
    CheckMenuItem item = new CheckMenuItem(text);
    control.feed().onSnapshot(snapshot -> item.setSelected(state.test(snapshot)));
    return armed(
        item,
        keys,
        () -> {
          item.setSelected(state.test(control.snapshot()));
          set.accept(!item.isSelected());
        });
  }

  MenuItem when(Predicate<Session> applies, MenuItem item) {
    control.feed().onSession(session -> item.setDisable(!applies.test(session)));
    return item;
  }

  MenuItem whenShown(Predicate<Snapshot> applies, MenuItem item) {
    control.feed().onSnapshot(snapshot -> item.setDisable(!applies.test(snapshot)));
    return item;
  }

  static Menu menu(String text, MenuItem... items) {
    return new Menu(text, null, items);
  }

  static MenuItem gap() {
    return new SeparatorMenuItem();
  }

  private static <T extends MenuItem> T armed(T item, String keys, Runnable action) {
    if (!keys.isEmpty()) {
      item.setAccelerator(KeyCombination.valueOf(keys));
    }
    item.setOnAction(event -> action.run());
    return item;
  }
}
