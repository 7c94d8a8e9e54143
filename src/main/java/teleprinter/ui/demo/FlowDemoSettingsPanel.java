package teleprinter.ui.demo;

import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.FlowDemoSettings;
import teleprinter.ui.parts.Controls;

/** The settings of the XON/XOFF demonstration. */
final class FlowDemoSettingsPanel extends HBox {
  private final Consumer<FlowDemoSettings> onChange;
  private final CheckBox flowControl =
      Controls.described(
          new CheckBox("Flow control"),
          "Without flow control, characters that reach a full buffer are lost (Ctrl+Shift+W)");
  private final Slider sender;
  private final Slider printer;
  private final Slider buffer;
  private final Slider reaction;
  private @Nullable FlowDemoSettings shown;
  private boolean updating;

  FlowDemoSettingsPanel(Consumer<FlowDemoSettings> onChange) {
    this.onChange = onChange;
    getStyleClass().add("knobs");
    setAlignment(Pos.CENTER);
    getChildren().add(Controls.unshrinking(flowControl));
    flowControl.setOnAction(event -> changed());
    sender = addSlider("Sender", 5, FlowDemoSettings.FASTEST, 5, " cps", "How fast the host sends");
    printer =
        addSlider("Printer", 5, FlowDemoSettings.FASTEST, 5, " cps", "How fast the machine prints");
    buffer = addSlider("Buffer", 8, 256, 8, "", "How many characters can wait to print");
    reaction =
        addSlider(
            "Delay",
            0,
            2000,
            100,
            " ms",
            "How long a character takes to cross the line and come back");
  }

  private Slider addSlider(String name, int least, int most, int step, String unit, String tip) {
    Slider slider = Controls.described(new Slider(least, most, least), tip);
    slider.setId("knob-" + name.toLowerCase(Locale.ROOT));
    slider.setBlockIncrement(step);
    Label value = new Label();
    value.setStyle("-fx-min-width: " + (unit.isEmpty() ? 2 : 4.3) + "em;");
    slider.valueProperty().subscribe(number -> value.setText(number.intValue() + unit));
    slider.valueProperty().subscribe(this::changed);
    getChildren()
        .add(
            Controls.growing(
                Controls.row(
                    Controls.unshrinking(new Label(name)), Controls.growing(slider), value)));
    return slider;
  }

  private void changed() {
    if (!updating) {
      onChange.accept(
          new FlowDemoSettings(
              flowControl.isSelected(),
              (int) sender.getValue(),
              (int) printer.getValue(),
              (int) buffer.getValue(),
              (int) reaction.getValue()));
    }
  }

  void show(FlowDemoSettings settings) {
    if (settings.equals(shown)) {
      return;
    }
    shown = settings;
    updating = true;
    flowControl.setSelected(settings.flowControl());
    Map.of(
            sender,
            settings.senderSpeed(),
            printer,
            settings.printerSpeed(),
            buffer,
            settings.buffer(),
            reaction,
            settings.reactionMillis())
        .forEach(
            (slider, value) -> {
              if (!slider.isValueChanging()) {
                slider.setValue(value);
              }
            });
    updating = false;
  }
}
