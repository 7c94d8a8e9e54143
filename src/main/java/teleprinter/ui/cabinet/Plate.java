package teleprinter.ui.cabinet;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import teleprinter.device.Key;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.paper.Platen;
import teleprinter.ui.parts.Controls;

/**
 * The grey plate on the right, which holds the line's state, the lamps and the main buttons. When
 * the paper needs its room, those move to the top bar and the front strip.
 */
final class Plate extends VBox {
  final HBox front = Controls.styled(new HBox(), "front");
  private final Indicators indicators;
  private final Cabinet.Buttons buttons;
  private final HBox top;
  private final List<Region> screws = List.of(screw(), screw());

  Plate(SessionControl control, Cabinet.Buttons buttons, HBox top) {
    this.buttons = buttons;
    this.top = top;
    indicators = new Indicators(control);
    indicators.rate.setMinHeight(USE_PREF_SIZE);
    indicators.remarks.setWrapText(true);
    setMinSize(0, 0);
  }

  private static Region screw() {
    Region screw = Controls.styled(new Region(), "screw");
    screw.setManaged(false);
    return screw;
  }

  private static <T extends Pane> T group(T pane, List<? extends Node> parts) {
    pane.getChildren().addAll(parts);
    return Controls.styled(pane, "group");
  }

  void arrange(Platen.Hood hood) {
    List.of(this, front, top).forEach(place -> place.getChildren().clear());
    getStyleClass().setAll("plate", Key.spell(hood));
    setVisible(hood != Platen.Hood.SLIM);
    front.setVisible(hood == Platen.Hood.SLIM);
    Region remarks = Controls.isolated(indicators.remarks);
    indicators.remarks.setAlignment(hood == Platen.Hood.SLIM ? Pos.CENTER_LEFT : Pos.TOP_LEFT);
    if (hood == Platen.Hood.FULL) {
      getChildren()
          .addAll(
              group(new VBox(), List.of(indicators.state, indicators.line, indicators.rate)),
              group(new VBox(), indicators.lamps),
              remarks,
              group(new VBox(), buttons.ofLine()),
              group(new VBox(), buttons.ofPages()));
      getChildren().addAll(screws);
      return;
    }
    top.getChildren()
        .addAll(indicators.state, Controls.unshrinking(group(new HBox(), buttons.ofLine())));
    if (hood == Platen.Hood.LOW) {
      getChildren().addAll(group(new VBox(), indicators.lamps));
    } else {
      front
          .getChildren()
          .addAll(Controls.unshrinking(group(new HBox(), indicators.lamps)), remarks);
      top.getChildren().add(1, indicators.line);
    }
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    double size = getPadding().getTop() / 2.6;
    screws.get(0).resizeRelocate((getWidth() - size) / 2, size, size, size);
    screws.get(1).resizeRelocate((getWidth() - size) / 2, getHeight() - 2 * size, size, size);
  }
}
