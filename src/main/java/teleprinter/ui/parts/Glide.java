package teleprinter.ui.parts;

import java.util.function.DoubleConsumer;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.util.Duration;

/** A number that moves to where it is sent. It costs nothing while at rest. */
public final class Glide {
  private final DoubleProperty value = new SimpleDoubleProperty();
  private final Timeline motion = new Timeline();
  private double target;

  public Glide(DoubleConsumer moved) {
    value.addListener((source, before, now) -> moved.accept(now.doubleValue()));
  }

  public double value() {
    return value.get();
  }

  public double target() {
    return target;
  }

  /** With 0 it jumps. */
  public void to(double newTarget, double millis) {
    if (newTarget == target) {
      return;
    }
    target = newTarget;
    motion.stop();
    if (millis <= 0) {
      value.set(target);
      return;
    }
    motion
        .getKeyFrames()
        .setAll(
            new KeyFrame(
                Duration.millis(millis), new KeyValue(value, target, Interpolator.EASE_OUT)));
    motion.playFromStart();
  }
}
