package teleprinter.ui.demo;

import java.util.EnumMap;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.Demo;
import teleprinter.demo.FlowView;
import teleprinter.demo.Topic;
import teleprinter.ui.line.LineActions;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;

/** The demonstrations, and what the running one has to say. */
public final class DemoPanel extends HBox {
  private final Map<Topic, ToggleButton> topics = new EnumMap<>(Topic.class);
  private final Label narration = Controls.styled(Controls.paragraph(""), "narration");
  private final FlowPlot plot = new FlowPlot();
  private final KnobPanel knobs;
  private final HBox flow;

  public DemoPanel(SessionControl control, LineActions lines) {
    setStyle("-fx-spacing: 1.2em;");
    narration.setId("narration");
    VBox choices = Controls.unshrinking(Controls.column());
    for (Topic topic : Topic.ALL) {
      topics.put(
          topic,
          Controls.lever(
              (Topic.ALL.indexOf(topic) + 1) + "  " + topic.title(),
              topic.summary(),
              () -> lines.showDemo(topic)));
    }
    choices.getChildren().addAll(topics.values());
    choices
        .getChildren()
        .add(
            Controls.button(
                "The host's menu", "Leave the demonstration (Esc)", () -> lines.showDemo(null)));
    for (Node choice : choices.getChildren()) {
      Controls.growing((ButtonBase) choice).setAlignment(Pos.CENTER_LEFT);
      ((ButtonBase) choice).setMaxHeight(Double.MAX_VALUE);
    }
    knobs = new KnobPanel(lines::turnKnobs);
    flow = Controls.growing(Controls.row(Controls.growing(plot), Controls.unshrinking(knobs)));
    VBox stage = Controls.growing(Controls.column(narration, flow));
    stage.setAlignment(Pos.CENTER_LEFT);
    stage.setPrefWidth(0);
    getChildren().addAll(choices, stage);
    control.onSnapshot(snapshot -> show(snapshot.demo()));
  }

  private void show(Demo.@Nullable View demo) {
    topics.forEach((topic, button) -> button.setSelected(demo != null && demo.topic() == topic));
    narration.setText(
        demo == null
            ? "A demonstration leaves this line, and runs the machine on a simulated one."
            : demo.narration());
    FlowView view = demo == null ? null : demo.flow();
    if (flow.isVisible() != (view != null)) {
      Controls.setPresent(flow, view != null);
      getStyleClass().setAll(view == null ? "spacious" : "compact");
    }
    if (view != null) {
      plot.show(view);
      knobs.show(view.knobs());
    }
  }
}
