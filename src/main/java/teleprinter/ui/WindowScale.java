package teleprinter.ui;

import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import teleprinter.ui.cabinet.Cabinet;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Settings;

/** Chooses the size of the window's font, on which all its other sizes depend. */
final class WindowScale {
  /** With the usual font, every part fits in a window of this size. */
  private static final Dimension2D LEAST = new Dimension2D(900, 515);

  /** Beyond this size of window, everything in it grows. */
  private static final Dimension2D PLAIN = new Dimension2D(1340, 730);

  private static final double FONT_SIZE = 13;
  private static final double ZOOM_STEP = 1.15;

  /** With less than this height, the drawer shrinks to leave the paper and the tapes some room. */
  private static final double SHORT_HEIGHT = 680;

  private static final double SHORT_DRAWER = 0.77;

  private final Stage stage;
  private final Scene scene;
  private final Settings settings;
  private final Drawer drawer;
  private final Cabinet cabinet;
  private final SessionControl control;

  WindowScale(
      Stage stage,
      Scene scene,
      Settings settings,
      Drawer drawer,
      Cabinet cabinet,
      SessionControl control) {
    this.cabinet = cabinet;
    this.control = control;
    this.stage = stage;
    this.scene = scene;
    this.settings = settings;
    this.drawer = drawer;
    scene.widthProperty().subscribe(this::apply);
    scene.heightProperty().subscribe(this::apply);
    stage.fullScreenProperty().subscribe(this::apply);
    settings.zoom.subscribe(this::apply);
    control.feed().onChange(Snapshot::hasPicture, any -> apply());
  }

  private double times(Dimension2D size) {
    return Math.min(scene.getWidth() / size.getWidth(), scene.getHeight() / size.getHeight());
  }

  /**
   * A demonstration on a full screen is for a whole room, so it gets the largest font that fits.
   */
  private void apply() {
    double most = Math.max(1, times(LEAST));
    double unzoomed =
        stage.isFullScreen() && control.snapshot().hasPicture() ? most : Math.max(1, times(PLAIN));
    int font = (int) (FONT_SIZE * Math.min(most, unzoomed * settings.zoom.get()) + 0.1);
    scene.getRoot().setStyle("-fx-font-size: " + font + "px;");
    cabinet.setEm(font);
    boolean isShort = scene.getHeight() / font < SHORT_HEIGHT / FONT_SIZE;
    drawer.setTallFont(isShort ? Math.floor(font * SHORT_DRAWER) : font);
  }

  /** A window that is too small for the new size grows, as far as its screen allows. */
  void zoomIn() {
    settings.zoom.set(Math.min(4, settings.zoom.get() * ZOOM_STEP));
    if (stage.isFullScreen() || stage.isMaximized()) {
      return;
    }
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double wider = Math.max(0, LEAST.getWidth() * settings.zoom.get() - scene.getWidth());
    double taller = Math.max(0, LEAST.getHeight() * settings.zoom.get() - scene.getHeight());
    stage.setWidth(
        Math.max(stage.getWidth(), Math.min(screen.getWidth(), stage.getWidth() + wider)));
    stage.setHeight(
        Math.max(stage.getHeight(), Math.min(screen.getHeight(), stage.getHeight() + taller)));
  }

  void zoomOut() {
    settings.zoom.set(Math.max(0.5, settings.zoom.get() / ZOOM_STEP));
  }
}
