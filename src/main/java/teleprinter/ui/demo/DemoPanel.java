package teleprinter.ui.demo;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.Demo;
import teleprinter.demo.Presenter;
import teleprinter.demo.Topic;
import teleprinter.ui.line.LineActions;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Controls;

/** The buttons that choose a demonstration, and set its pace. */
public final class DemoPanel extends VBox {
  private final SessionControl control;
  private final Map<Topic, ToggleButton> topics = new EnumMap<>(Topic.class);
  private final Label warning =
      Controls.paragraph(
          "A demonstration leaves this line, and runs the machine on a simulated one.");
  private final Button pause;
  private final ToggleButton asking;
  private final HBox pacing;

  public DemoPanel(SessionControl control, LineActions lines) {
    this.control = control;
    getStyleClass().addAll("column", "demo-panel");
    pause =
        pacing("Pause", "Hold the demonstration, or go on (Ctrl+Shift+U)", Presenter::togglePause);
    pause.setId("pause");
    pacing =
        Controls.styled(
            Controls.row(
                pause,
                pacing("◀", "The previous step (Left or Page Up)", Presenter::previousStep),
                pacing("▼", "One character (Down)", Presenter::stepCharacter),
                pacing("▶", "The next step (Right or Page Down)", Presenter::nextStep)),
            "pacing");
    asking =
        Controls.lever("Questions", "Stop at each question, before its answer", this::toggleAsking);

    HBox choices =
        Controls.row(pacing, Controls.unshrinking(asking), Controls.growing(new Region()));
    for (Topic topic : Topic.ALL) {
      topics.put(
          topic,
          Controls.unshrinking(
              Controls.lever(
                  (Topic.ALL.indexOf(topic) + 1) + "  " + topic.title(),
                  topic.summary(),
                  () -> lines.showDemo(topic))));
    }
    choices.getChildren().addAll(topics.values());
    choices
        .getChildren()
        .add(
            Controls.unshrinking(
                Controls.button(
                    "Menu", "Leave the demonstration (Esc)", () -> lines.showDemo(null))));
    getChildren().addAll(choices, warning);
    control.feed().onSnapshot(snapshot -> show(snapshot.demo()));
  }

  private Button pacing(String text, String tip, Consumer<Presenter> action) {
    return Controls.unshrinking(
        Controls.button(text, tip, () -> DemoKeys.present(control, action)));
  }

  private void toggleAsking() {
    boolean wanted = !asking.isSelected();
    DemoKeys.present(control, presenter -> presenter.setAsking(wanted));
  }

  private void show(Demo.@Nullable View demo) {
    topics.forEach((topic, button) -> button.setSelected(demo != null && demo.topic() == topic));
    Controls.setPresent(warning, demo == null);
    Controls.setPresent(pacing, demo != null);
    Controls.setPresent(asking, demo != null && !control.session().isKiosk());
    if (demo != null) {
      pacing.setDisable(demo.picture() == null);
      pause.setText(demo.paused() ? "Continue" : "Pause");
      asking.setSelected(demo.asks());
    }
  }
}
