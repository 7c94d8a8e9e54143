package teleprinter.ui.cabinet;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import teleprinter.device.Keys;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.paper.PaperView;
import teleprinter.ui.paper.Platen;
import teleprinter.ui.parts.Controls;

/**
 * The whole machine: its body, with the tapes on the left, the paper above the keys, the plate on
 * the right and a metal strip at the front.
 */
public final class Cabinet extends Region {
  /** The parts that others make. */
  public record Parts(PaperView paper, Region keys, Region tapes, Region messages) {}

  /**
   * The main buttons. Those of the pages are left out when there is no plate, since the View menu
   * has them.
   */
  public record Buttons(List<? extends Node> ofLine, List<? extends Node> ofPages) {}

  // In ems.
  private static final double TAPES = 16.6;
  private static final double PLATE = 15.4;
  private static final double LOW_PLATE = 11.4;
  private static final double KEYBOARD_WIDTH = 54;

  /** With smaller print than this, the plate makes way. */
  private static final double LEAST_CELL = 0.6;

  /**
   * In a window that is lower than this, the keys shrink; a little lower, and the plate makes way.
   */
  private static final double FULL_HEIGHT = 53;

  private static final double LEAST_HEIGHT = 43;

  private final SessionControl control;
  private final Parts parts;
  private final Region body = Controls.styled(new Region(), "body");
  private final ModeKnob knob;
  private final Plate plate;
  private Platen.@Nullable Hood hood;
  private double em = 13;

  /** {@code top} is where the plate's words and buttons go while there is no room for the plate. */
  public Cabinet(SessionControl control, Parts parts, Buttons buttons, HBox top) {
    this.control = control;
    this.parts = parts;
    knob = new ModeKnob(control);
    plate = new Plate(control, buttons, top);
    getStyleClass().add("machine");
    setMinSize(0, 0);
    setPrefSize(0, 0);
    getChildren()
        .addAll(
            body,
            parts.keys(),
            parts.paper(),
            plate,
            plate.front,
            parts.messages(),
            knob,
            parts.tapes());
    control.feed().onDevice(any -> requestLayout());
    control.feed().onChange(Snapshot::hasPicture, any -> requestLayout());
  }

  /** The size of the window's font. */
  public void setEm(double size) {
    em = size;
    requestLayout();
  }

  private Platen.Hood chooseHood(double room) {
    double cell =
        (room - PLATE * em) / Platen.Hood.FULL.span(control.snapshot().device().get(Keys.COLUMNS));
    boolean roomy =
        cell >= LEAST_CELL * em
            && getScene().getHeight() >= LEAST_HEIGHT * em
            && getHeight() >= 30 * em;
    return control.snapshot().hasPicture()
        ? Platen.Hood.LOW
        : roomy ? Platen.Hood.FULL : Platen.Hood.SLIM;
  }

  @Override
  protected void layoutChildren() {
    double left = parts.tapes().isVisible() ? Math.rint(TAPES * em) : 0;
    Platen.Hood chosen = chooseHood(getWidth() - left);
    if (chosen != hood) {
      hood = chosen;
      plate.arrange(chosen);
      parts.paper().setHood(chosen);
      applyCss();
    }
    double plateWidth =
        Math.rint(
            em * (chosen == Platen.Hood.FULL ? PLATE : chosen == Platen.Hood.LOW ? LOW_PLATE : 0));
    double right = getWidth() - plateWidth;
    double foot = layOutFront(chosen, left, plateWidth);
    double top = chosen == Platen.Hood.FULL ? Math.rint(Math.max(0.4 * em, foot - 46 * em)) : 0;
    body.resizeRelocate(left, top, getWidth() - left - (top > 0 ? 0.4 * em : 0), getHeight() - top);
    double plateTop = chosen == Platen.Hood.FULL ? top + 1.6 * em : 0.4 * em;
    plate.resizeRelocate(
        right + 0.3 * em,
        plateTop,
        plateWidth - (top > 0 ? 1.9 : 0.7) * em,
        knob.getLayoutY() - plateTop - 0.6 * em);
    double keys = layOutKeys(left, right, foot);
    parts.paper().resizeRelocate(left, 0, right - left, Math.max(1, keys));
  }

  /** Returns the top of the front strip, below the keys. */
  private double layOutFront(Platen.Hood chosen, double left, double plateWidth) {
    Region messages = parts.messages();
    double knobWidth = Math.max(plateWidth, Math.ceil(knob.prefWidth(-1)));
    double strip = Math.ceil(knob.prefHeight(-1));
    boolean shares = chosen == Platen.Hood.FULL;
    double width = shares ? getWidth() - left - knobWidth : getWidth();
    double height =
        messages.isVisible()
            ? Math.ceil(Math.max(shares ? strip : 0, messages.prefHeight(width)))
            : 0;
    messages.resizeRelocate(shares ? left : 0, getHeight() - height, width, height);
    double floor = shares ? getHeight() : getHeight() - height;
    strip = shares ? height : strip;
    knob.resizeRelocate(getWidth() - knobWidth, floor - strip, knobWidth, strip);
    plate.front.resizeRelocate(left, floor - strip, getWidth() - left - knobWidth, strip);
    parts.tapes().resizeRelocate(0, 0, left, floor);
    return chosen == Platen.Hood.LOW ? floor : floor - strip;
  }

  /** Returns the top of the keyboard, where the hood ends. */
  private double layOutKeys(double left, double right, double foot) {
    Region keys = parts.keys();
    if (!keys.isVisible()) {
      return foot;
    }
    String font =
        "-fx-font-size: "
            + Math.floor(
                Math.max(
                    6,
                    Math.min(
                        em, Math.min((right - left) / KEYBOARD_WIDTH, getHeight() / FULL_HEIGHT))))
            + "px;";
    if (!font.equals(keys.getStyle())) {
      keys.setStyle(font);
      keys.applyCss();
    }
    double width = Math.ceil(keys.prefWidth(-1));
    double height = Math.ceil(keys.prefHeight(width));
    double top = Math.rint(foot - height - 0.4 * em);
    keys.resizeRelocate(Math.rint((left + right - width) / 2), top, width, height);
    return top;
  }
}
