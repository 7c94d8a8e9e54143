package teleprinter.ui;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import teleprinter.code.Code;
import teleprinter.code.FiveLevel;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.ui.demo.DemoPanel;
import teleprinter.ui.keyboard.FiveLevelKeyboard;
import teleprinter.ui.keyboard.KeyboardView;
import teleprinter.ui.line.LineActions;
import teleprinter.ui.line.MonitorView;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Settings;

/**
 * Shows one page or none, and builds each page when first needed. The keyboard goes in {@link
 * #keyBed}, and the other pages here, under the machine.
 */
final class Drawer extends StackPane {
  enum Page {
    KEYBOARD("Keyboard", "F2"),
    MONITOR("Monitor", "F3"),
    DEMONSTRATIONS("Demonstrations", "F4");

    final String title;
    final String key;

    Page(String title, String key) {
      this.title = title;
      this.key = key;
    }
  }

  final StackPane keyBed = Controls.styled(new StackPane(), "key-bed");
  private final SessionControl control;
  private final LineActions lines;
  private final Settings settings;
  private final Map<Page, Node> pages = new EnumMap<>(Page.class);
  private final Map<Page, ToggleButton> buttons = new EnumMap<>(Page.class);
  private @Nullable Page open;
  private String tallStyle = "";

  /** The keys of the profile that the keyboard was made for. */
  private String layout = "";

  Drawer(SessionControl control, LineActions lines, Settings settings) {
    this.control = control;
    this.lines = lines;
    this.settings = settings;
    getStyleClass().add("drawer");
    for (Page page : Page.values()) {
      buttons.put(
          page,
          Controls.lever(page.title, "Show or hide this (" + page.key + ")", () -> toggle(page)));
    }
    control.feed().onDevice(this::followCode);
    control
        .feed()
        .onChange(
            snapshot -> snapshot.demo() == null ? 0 : snapshot.demo().key(),
            key -> {
              if (key != 0) {
                lightKey(key);
              }
            });
    control
        .feed()
        .onChange(
            Snapshot::hasPicture,
            picture ->
                show(
                    picture
                        ? Page.DEMONSTRATIONS
                        : switch (control.session().isKiosk() ? "" : settings.text("drawer")) {
                          case "none" -> null;
                          case "monitor" -> Page.MONITOR;
                          default -> Page.KEYBOARD;
                        }));
  }

  private void followCode(Device device) {
    String wanted = device.get(Keys.CODE) + device.get(Keys.FIGURES);
    if (!wanted.equals(layout) && pages.remove(Page.KEYBOARD) != null) {
      show(open);
    }
    layout = wanted;
  }

  /** The size of the font, in pixels, for the monitor. */
  void setTallFont(double size) {
    tallStyle = "-fx-font-size: " + size + "px;";
    applyFont();
  }

  private void applyFont() {
    setStyle(open == Page.MONITOR ? tallStyle : "");
  }

  List<ToggleButton> buttons() {
    return List.copyOf(buttons.values());
  }

  void toggle(Page page) {
    show(page == open ? null : page);
    if (open != Page.DEMONSTRATIONS) {
      settings.setText("drawer", open == null ? "none" : Key.spell(open));
    }
  }

  private void show(@Nullable Page page) {
    open = page;
    buttons.forEach((each, button) -> button.setSelected(each == page));
    control.feed().requestTraffic(page == Page.MONITOR);
    keyBed.getChildren().clear();
    Controls.setPresent(keyBed, page == Page.KEYBOARD);
    if (page == Page.KEYBOARD) {
      keyBed.getChildren().add(pages.computeIfAbsent(page, this::make));
    }
    // A kiosk's visitors always need the buttons of the demonstrations.
    Page below =
        page != null && page != Page.KEYBOARD
            ? page
            : control.session().isKiosk() ? Page.DEMONSTRATIONS : null;
    Controls.setPresent(this, below != null);
    getChildren().clear();
    getStyleClass().setAll("drawer", below == Page.MONITOR ? "tall" : "fitted");
    applyFont();
    if (below == null) {
      return;
    }
    getChildren().add(pages.computeIfAbsent(below, this::make));
    if (pages.get(page) instanceof MonitorView monitor) {
      monitor.refresh();
    }
  }

  private Node make(Page page) {
    return switch (page) {
      case KEYBOARD ->
          Code.of(control.snapshot().device()) instanceof FiveLevel five
              ? new FiveLevelKeyboard(control, five)
              : new KeyboardView(control);
      case MONITOR -> new MonitorView(control);
      case DEMONSTRATIONS -> new DemoPanel(control, lines);
    };
  }

  void lightKey(int key) {
    if (open == Page.KEYBOARD && pages.get(open) instanceof KeyboardView keyboard) {
      keyboard.light(key);
    } else if (open == Page.KEYBOARD && pages.get(open) instanceof FiveLevelKeyboard keyboard) {
      keyboard.light(key);
    }
  }

  /** Moves the focus to the next list or slider. Tab cannot do so, since it is sent to the line. */
  void focusNext(Node home) {
    List<Node> stops =
        Stream.of(".list-view", ".slider")
            .flatMap(kind -> getScene().getRoot().lookupAll(kind).stream())
            .filter(node -> node.getParent().getParent().isVisible())
            .sorted(Comparator.comparingDouble(node -> node.localToScene(0, 0).getX()))
            .toList();
    int next = stops.indexOf(getScene().getFocusOwner()) + 1;
    (next < stops.size() ? stops.get(next) : home).requestFocus();
  }
}
