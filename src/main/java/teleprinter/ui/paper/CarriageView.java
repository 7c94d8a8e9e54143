package teleprinter.ui.paper;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import teleprinter.device.Keys;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.AnimatedValue;
import teleprinter.ui.parts.AnimationFrames;
import teleprinter.ui.parts.Theme;

/** The carriage: it steps along its rail and glides back, and its typewheel lifts to strike. */
final class CarriageView extends Group {
  private static final double STEP_MILLIS = 85;
  private static final double DROP_MILLIS = 45;
  private static final long STEADY = 170 * MILLISECOND;
  private static final double HALF_WIDTH = 9;
  private static final int CHATTER_TURNS = 6;

  private final Group wheel = new Group();

  /** The wheel as it is turned for each character, painted when that is first struck. */
  private final Map<Character, Canvas> faces = new HashMap<>();

  private final Canvas body = new Canvas();
  private final AnimatedValue lift = new AnimatedValue(this::raise);
  private final AnimatedValue column;
  private Platen at;
  private TypeStyle style = new TypeStyle(false, false);
  private Snapshot.Motions motions = new Snapshot.Motions(0, 'A', 0, 0);

  private long lastStrike = System.nanoTime() - STEADY;

  /** {@code moved} is told where the carriage is, in pixels. */
  CarriageView(Platen first, DoubleConsumer moved) {
    at = first;
    setId("carriage");
    wheel.setId("typewheel");
    getChildren().addAll(wheel, body);

    column =
        new AnimatedValue(
            place -> {
              setTranslateX(Math.rint(at.middleOf(place)));
              moved.accept(getTranslateX());
            });
  }

  private void raise(double height) {
    wheel.setTranslateY(-Math.rint(height * (0.6 * at.unit() + 0.6 * at.line())));
  }

  private void bounce(double height, int times) {
    lift.to(height, 0);
    AnimationFrames.next(() -> lift.to(0, DROP_MILLIS));
    if (times > 1) {
      AnimationFrames.after(100 * MILLISECOND, () -> bounce(height, times - 1));
    }
  }

  void show(Snapshot snapshot) {
    int target = Math.min(snapshot.status().column(), at.columns() - 1);
    double distance = column.target() - target;
    column.to(
        target,
        distance > 1
            ? STEP_MILLIS
                + Math.max(120, snapshot.device().get(Keys.RETURN_MS)) * distance / at.columns()
            : STEP_MILLIS);
    Snapshot.Motions before = motions;
    motions = snapshot.motions();
    if (motions.lastGlyph() != before.lastGlyph()) {
      turnWheel();
    }
    if (motions.strikes() > before.strikes()) {
      long now = System.nanoTime();
      // With software drawing, skip the bounce in steady printing, where it would double the number
      // of frames.
      if (!AnimationFrames.ARE_SLOW || now - lastStrike > STEADY) {
        bounce(1, 1);
      }
      lastStrike = now;
    }
    if (motions.chatters() > before.chatters()) {
      bounce(0.25, CHATTER_TURNS);
    }
  }

  void resize(Platen platen, TypeStyle newStyle) {
    style = newStyle;
    at = platen;
    setTranslateX(Math.rint(at.middleOf(column.value())));
    faces.clear();
    wheel.getChildren().clear();
    turnWheel();
    GraphicsContext pen = prepare(body, HALF_WIDTH);
    pen.setFill(Theme.down("#8e9297", "#5c6065", "#33363a"));
    pen.fillRoundRect(-4.4, 3.3, 8.8, 4.4, 1, 1);
    // The ribbon runs from a spool at each side, and passes behind the wheel.
    for (int side : new int[] {-1, 1}) {
      pen.setStroke(Color.web("#050508"));
      pen.setLineWidth(0.5);
      pen.strokeLine(side * 2.4, 1.5, side * 6.6, 4.4);
      paintSpool(pen, side * 5.2, 5.5);
      pen.setFill(Theme.across("#8d9299", "#f4f6f8", "#777c83"));
      pen.fillRoundRect(side * 2.4 - 0.2, 0.9, 0.4, 3, 0.4, 0.4);
    }
    // The hammer, whose rubber pad drives the wheel against the paper.
    pen.setFill(Theme.across("#6c7076", "#e6e8ea", "#62666c"));
    pen.fillPolygon(
        new double[] {-0.9, 0.9, 0.4, 0, -0.4}, new double[] {3.7, 3.7, 6.4, 7.2, 6.4}, 5);
  }

  private static void paintSpool(GraphicsContext pen, double x, double y) {
    pen.setFill(Color.web("#0a0a0c"));
    pen.fillOval(x - 3, y - 1.5, 6, 3.8);
    pen.setFill(Theme.across("#4a3a22", "#a58650", "#6a5430", "#3a2d1a"));
    pen.fillOval(x - 3, y - 1.9, 6, 3.6);
    pen.setFill(Color.web("#15120e"));
    for (int hole = 0; hole < 4; hole++) {
      double angle = 0.6 + hole * Math.PI / 2;
      pen.fillOval(x + 1.8 * Math.cos(angle) - 0.5, y - 0.4 + 1.05 * Math.sin(angle), 1, 0.6);
    }
    pen.setFill(Color.web("#d3d5d6"));
    pen.fillOval(x - 0.4, y - 0.4, 0.8, 0.55);
  }

  private void turnWheel() {
    Canvas face = faces.computeIfAbsent(motions.lastGlyph(), glyph -> paintWheel());
    wheel.getChildren().forEach(each -> each.setVisible(each.equals(face)));
  }

  /** The wheel has four rings of type, and turns the last character to the front of the top one. */
  private Canvas paintWheel() {
    Canvas face = new Canvas();
    wheel.getChildren().add(face);
    GraphicsContext pen = prepare(face, 2.4);
    pen.setFill(Theme.across("#55585d", "#d9dce0", "#55585d"));
    pen.fillRect(-0.4, 3.5, 0.8, 2.2);
    pen.setFill(Theme.across("#4d4a44", "#cfc9ba", "#fbf8ee", "#b3ad9e", "#45423c"));
    pen.fillRoundRect(-1.85, 0.5, 3.7, 3.4, 0.7, 0.7);
    pen.setFill(Color.web("#24221e"));

    pen.scale(1 / at.unit(), 1 / at.unit());
    double cell = 0.56 * at.unit();
    pen.setFont(Theme.type(cell / Theme.ADVANCE));
    for (int ring = 0; ring < 4; ring++) {
      for (int turn = -2; turn <= 2; turn++) {
        char glyph = (char) ('!' + Math.floorMod(motions.lastGlyph() - '!' + turn + 16 * ring, 62));
        pen.save();
        pen.translate(1.75 * Math.sin(turn * 0.52) * at.unit(), (1.35 + 0.78 * ring) * at.unit());
        pen.scale(Math.cos(turn * 0.52), 1);
        style.draw(pen, glyph, -cell / 2, 0, cell, 1);
        pen.restore();
      }
    }
    return face;
  }

  /**
   * Returns a graphics context whose origin is the printing point, scaled in {@link Platen#unit}s.
   */
  private GraphicsContext prepare(Canvas canvas, double halfWidth) {
    // Whole pixels with a clear rim, or a moving canvas leaves specks behind.
    double half = Math.ceil(halfWidth * at.unit());
    canvas.setWidth(2 * half);
    canvas.setHeight(Math.ceil(Math.min(8.4, at.hood().depth - 1) * at.unit()));
    canvas.relocate(-half, at.printLine());
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.setTransform(1, 0, 0, 1, 0, 0);
    pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    pen.setTransform(at.unit(), 0, 0, at.unit(), half, 0);
    return pen;
  }
}
