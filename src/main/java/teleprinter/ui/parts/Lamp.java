package teleprinter.ui.parts;

import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** An indicator with its name beside it. */
public final class Lamp extends Label {
  private final Flash light;
  private long count;

  /** {@code colour} is green, amber or red; {@code millis} is how long a flash lasts. */
  public Lamp(String name, String colour, double millis, String tip) {
    super(name, Controls.styled(new Region(), "bulb"));
    light = new Flash(this, millis);
    setId("lamp-" + name.toLowerCase(Locale.ROOT));
    Controls.unshrinking(Controls.described(Controls.styled(this, "lamp", colour), tip));
  }

  public void set(boolean on) {
    light.set(on);
    setAccessibleText(getText() + (on ? " on" : " off"));
  }

  /** Flashes when a count has grown. */
  public void follow(long newCount) {
    if (newCount > count) {
      light.flash();
    }
    count = newCount;
  }
}
