package teleprinter.ui.demo;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import teleprinter.demo.Demo;
import teleprinter.demo.Presenter;
import teleprinter.session.Demonstration;
import teleprinter.ui.live.SessionControl;

/** The keys that set the pace of a demonstration. They are not sent to the line. */
public final class DemoKeys {
  private static final KeyCombination PAUSE = KeyCombination.valueOf("Ctrl+Shift+U");

  private DemoKeys() {}

  /** Does something to the presenter, if a demonstration's line is open. */
  public static void present(SessionControl control, Consumer<Presenter> action) {
    if (control.session() instanceof Demonstration running) {
      control.act(equipment -> action.accept(running.demo().presenter()));
    }
  }

  /** Acts on a key if it is one of ours, and returns whether it was. */
  public static boolean take(SessionControl control, KeyEvent event) {
    Demo.View view = control.snapshot().demo();
    if (view == null
        || (view.topic() == null && view.picture() == null)
        || !(control.session() instanceof Demonstration running)) {
      return false;
    }
    if (event.getCode() == KeyCode.ESCAPE) {
      control.act(equipment -> running.demo().show(null));
      return true;
    }
    Optional<Consumer<Presenter>> action = pacing(event);
    action.ifPresent(found -> present(control, found));
    return action.isPresent();
  }

  /** What a key does to the pace. A presenter's remote sends Page Down and Page Up. */
  public static Optional<Consumer<Presenter>> pacing(KeyEvent event) {
    if (PAUSE.match(event)) {
      return Optional.of(Presenter::togglePause);
    }
    boolean forControl =
        event.getCode().isArrowKey()
            && (event.getTarget() instanceof Slider || event.getTarget() instanceof ListView<?>);
    if (forControl || event.isControlDown() || event.isMetaDown() || event.isAltDown()) {
      return Optional.empty();
    }
    return switch (event.getCode()) {
      case DOWN -> Optional.of(Presenter::stepCharacter);
      case RIGHT, PAGE_DOWN -> Optional.of(Presenter::nextStep);
      case LEFT, PAGE_UP -> Optional.of(Presenter::previousStep);
      default -> Optional.empty();
    };
  }
}
