package teleprinter.ui.keyboard;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import teleprinter.frame.Symbol;
import teleprinter.session.TypedKeys;
import teleprinter.system.Os;
import teleprinter.text.CodeSource;
import teleprinter.ui.live.SessionControl;

/**
 * Sends the PC's keys to the line, before any button can take them. Our own shortcuts are
 * Ctrl+Shift with a letter, and keys that have no code.
 */
public final class KeyInput {
  private static final int NO_CODE = -1;

  private final SessionControl control;
  private final Scene scene;
  private final IntConsumer typed;
  private final Predicate<KeyEvent> takenElsewhere;
  private final TypedKeys keys;
  private boolean lastPressHandled;

  /** The Esc that closes a menu reaches us only after the menu has gone. */
  private boolean menuJustClosed;

  /**
   * {@code typed} is told of each key that is sent. {@code focus} receives characters composed with
   * dead keys. {@code takenElsewhere} is offered each key first, and returns whether it took it.
   */
  public KeyInput(
      SessionControl control,
      Scene scene,
      Node focus,
      Predicate<KeyEvent> takenElsewhere,
      IntConsumer typed) {
    this.takenElsewhere = takenElsewhere;
    this.control = control;
    this.scene = scene;
    this.typed = typed;
    keys = new TypedKeys(control::warn);
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (isForTheLine()) {
            pressed(event);
          }
        });
    scene.addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          if (isForTheLine()) {
            typed(event);
          }
        });
    Window.getWindows()
        .addListener(
            (ListChangeListener<Window>)
                change -> {
                  while (change.next()) {
                    menuJustClosed |=
                        change.getRemoved().stream().anyMatch(ContextMenu.class::isInstance);
                  }
                  Platform.runLater(() -> menuJustClosed = false);
                });
    // Dead keys compose only for a node that takes part in input methods.
    focus.setInputMethodRequests(
        new InputMethodRequests() {
          @Override
          public Point2D getTextLocation(int offset) {
            return requireNonNullElse(
                focus.localToScreen(0, focus.getLayoutBounds().getHeight()), Point2D.ZERO);
          }

          @Override
          public int getLocationOffset(int x, int y) {
            return 0;
          }

          @Override
          public void cancelLatestCommittedText() {
            // The text has already been sent.
          }

          @Override
          public String getSelectedText() {
            return "";
          }
        });
    focus.setOnInputMethodTextChanged(event -> send(event.getCommitted()));
  }

  private boolean isForTheLine() {
    return !menuJustClosed
        && !(scene.getFocusOwner() instanceof TextInputControl)
        && Window.getWindows().stream().noneMatch(ContextMenu.class::isInstance);
  }

  /** On a Mac, Command with a key stands for our Ctrl+Shift with that key. */
  static Optional<KeyEvent> asOurShortcut(KeyEvent event, Os os) {
    boolean command = os == Os.MAC && event.isMetaDown() && !event.isControlDown();
    boolean hasShortcut =
        event.getCode().isLetterKey()
            || event.getCode().isArrowKey()
            || event.getCode() == KeyCode.COMMA
            || event.getCode() == KeyCode.PERIOD;
    return command && hasShortcut
        ? Optional.of(
            new KeyEvent(
                KeyEvent.KEY_PRESSED,
                event.getCharacter(),
                event.getText(),
                event.getCode(),
                true,
                true,
                event.isAltDown(),
                false))
        : Optional.empty();
  }

  private void pressed(KeyEvent event) {
    Optional<KeyEvent> shortcut = asOurShortcut(event, Os.CURRENT);
    if (shortcut.isPresent()) {
      event.consume();
      Event.fireEvent(event.getTarget(), shortcut.get());
      return;
    }
    if (takenElsewhere.test(event)) {
      lastPressHandled = true;
      event.consume();
      return;
    }
    int key =
        event.isAltDown() || event.isMetaDown()
            ? NO_CODE
            : event.isControlDown() ? controlCode(event) : ownKey(event);
    lastPressHandled = key != NO_CODE;
    if (key != NO_CODE) {
      press(key);
    }
    if (key != NO_CODE || event.getCode() == KeyCode.SPACE) {
      event.consume();
    }
  }

  private int ownKey(KeyEvent event) {
    return switch (event.getCode()) {
      case ENTER -> event.isShiftDown() ? LF : CodeSource.LINE_END;
      case TAB -> HT;
      case BACK_SPACE -> TypedKeys.backspaceKey(control.snapshot().device(), BS);
      case DELETE -> DEL;
      case ESCAPE -> TypedKeys.escapeKey(control.snapshot().device());
      case PAUSE -> Symbol.BREAK;
      default -> NO_CODE;
    };
  }

  /** Ctrl with a digit works as in xterm, for layouts on which the brackets need AltGr. */
  private static int controlCode(KeyEvent event) {
    if (event.getCode().isLetterKey()) {
      return event.isShiftDown() ? NO_CODE : event.getCode().getCode() & 0x1F;
    }
    return switch (event.getCode()) {
      case SPACE, DIGIT2, AT -> NUL;
      case OPEN_BRACKET, DIGIT3 -> ESC;
      case BACK_SLASH, DIGIT4 -> 0x1C;
      case CLOSE_BRACKET, DIGIT5 -> 0x1D;
      case CIRCUMFLEX, DIGIT6 -> 0x1E;
      case UNDERSCORE, MINUS, SLASH, DIGIT7 -> 0x1F;
      case DIGIT8 -> DEL;
      default -> NO_CODE;
    };
  }

  private void typed(KeyEvent event) {
    // Windows reports AltGr as Ctrl with Alt, and a Mac composes with Option alone.
    boolean shortcut =
        event.isMetaDown()
            || (event.isControlDown() != event.isAltDown()
                && (event.isControlDown() || Os.CURRENT != Os.MAC));
    if (!shortcut && !lastPressHandled) {
      send(event.getCharacter());
    }
    event.consume();
  }

  private void send(String characters) {
    characters
        .codePoints()
        .filter(character -> !Character.isISOControl(character))
        .flatMap(character -> keys.ofKey(character, control.snapshot().device()))
        .forEach(this::press);
  }

  private void press(int key) {
    control.type(equipment -> equipment.press(key));
    typed.accept(key);
  }
}
