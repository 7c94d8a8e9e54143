package teleprinter.ui.demo;

import java.util.EnumMap;
import java.util.Map;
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
public final class DemoPanel extends VBox {
  private final Map<Topic, ToggleButton> topics = new EnumMap<>(Topic.class);
  private final Label narration = Controls.styled(Controls.paragraph(""), "narration");
  private final FlowPlot plot = new FlowPlot();
  private final FlowDemoSettingsPanel sliders;
  private final HBox flow;

  public DemoPanel(SessionControl control, LineActions lines) {
    getStyleClass().add("column");
    narration.setId("narration");
    HBox choices = Controls.row();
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

    sliders = new FlowDemoSettingsPanel(lines::changeDemoSettings);
    flow = Controls.growing(Controls.row(Controls.growing(plot), Controls.unshrinking(sliders)));
    flow.getStyleClass().add("flow");
    getChildren().addAll(choices, narration, flow);
    control.feed().onSnapshot(snapshot -> show(snapshot.demo()));
  }

  private void show(Demo.@Nullable View demo) {
    topics.forEach((topic, button) -> button.setSelected(demo != null && demo.topic() == topic));
    narration.setText(
        demo == null
            ? "A demonstration leaves this line, and runs the machine on a simulated one."
            : demo.narration());
    FlowView view = demo == null ? null : demo.flow();
    Controls.setPresent(flow, view != null);
    if (view != null) {
      plot.show(view);
      sliders.show(view.settings());
    }
  }
}
