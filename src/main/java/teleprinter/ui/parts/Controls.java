package teleprinter.ui.parts;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import teleprinter.failure.Words;

/** Makes controls that all have a tooltip and a name for screen readers. */
public final class Controls {
  private Controls() {}

  public static Button button(String text, String tip, Runnable action) {
    Button button = described(new Button(text), tip);
    button.setOnAction(event -> action.run());
    return button;
  }

  /**
   * A toggle button whose state belongs to the machine. A click only runs the action; a later
   * snapshot selects the button.
   */
  public static ToggleButton lever(String text, String tip, Runnable action) {
    return described(
        new ToggleButton(text) {
          @Override
          public void fire() {
            if (!isDisabled()) {
              action.run();
            }
          }
        },
        tip);
  }

  public static <T extends Control> T described(T control, String tip) {
    control.setAccessibleHelp(tip);
    if (control instanceof Labeled labeled) {
      labeled.setMnemonicParsing(false);
    } else {
      control.setAccessibleText(tip);
    }
    // A tooltip is a window of its own, too slow to make for every control at start-up.
    control.addEventFilter(
        MouseEvent.MOUSE_ENTERED,
        event -> {
          if (control.getTooltip() == null) {
            control.setTooltip(new Tooltip(tip));
          }
        });
    return control;
  }

  public static <T extends Node> T styled(T node, String... classes) {
    node.getStyleClass().addAll(classes);
    return node;
  }

  public static HBox row(Node... nodes) {
    return styled(new HBox(nodes), "row");
  }

  public static VBox column(Node... nodes) {
    return styled(new VBox(nodes), "column");
  }

  public static Label paragraph(String text) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** Lets a node take the room that is left in its row or column. */
  public static <T extends Region> T growing(T region) {
    region.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(region, Priority.ALWAYS);
    VBox.setVgrow(region, Priority.ALWAYS);
    return region;
  }

  /**
   * Wraps a label that changes often, so that its changes do not lay out the whole window again.
   */
  public static Region isolated(Label label) {
    label.setManaged(false);
    Pane place = growing(new Pane(label));
    place.setMinWidth(0);
    place.layoutBoundsProperty().subscribe(room -> label.resize(room.getWidth(), room.getHeight()));
    return place;
  }

  public static <T extends Region> T unshrinking(T region) {
    region.setMinWidth(Region.USE_PREF_SIZE);
    return region;
  }

  public static void setPresent(Node node, boolean present) {
    node.setVisible(present);
    node.setManaged(present);
  }

  /**
   * Capitalises a message for the window. Messages start in lower case, to follow the program's
   * name on a terminal.
   */
  public static String sentence(String message) {
    String text = Words.inert(message).replaceAll("`(teleprinter [^`]*)`", "“$1”");
    return text.matches(
            "(?s)(cannot|connected|disconnected|no|there|this|the|a|read|sent|answerback:) .*")
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }
}
