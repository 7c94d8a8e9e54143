package teleprinter.ui.screen;

import com.sun.glass.ui.Pixels;
import com.sun.javafx.geom.RectBounds;
import com.sun.javafx.geom.Rectangle;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.prism.impl.QueuedPixelSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queue between JavaFX's painter and the screen. It sends a frame's changed parts itself. */
final class ChangedPixels extends QueuedPixelSource {
  private final Gdk gdk;
  private final NativeLong window;
  private final Painter painter;
  private final List<Rectangle> unsent = new ArrayList<>();

  /** The only one, so that it always has all but the latest changes. */
  private @Nullable Pixels frame;

  private List<Rectangle> changes = List.of();

  ChangedPixels(Gdk gdk, long window, Painter painter) {
    super(true);
    this.gdk = gdk;
    this.window = new NativeLong(window);
    this.painter = painter;
  }

  /** The painter has drawn a frame, and wants somewhere to copy it to. */
  @Override
  public synchronized Pixels getUnusedPixels(int width, int height, float scaleX, float scaleY) {
    List<RectBounds> regions = painter.takeRegions();
    Rectangle whole = new Rectangle(width, height);
    if (frame == null || frame.getWidthUnsafe() != width || frame.getHeightUnsafe() != height) {
      frame = super.getUnusedPixels(width, height, scaleX, scaleY);
      regions.clear();
      unsent.clear();
    }
    changes = new ArrayList<>(regions.isEmpty() ? List.of(whole) : List.of());
    for (RectBounds region : regions) {
      Rectangle part =
          new Rectangle(
              new RectBounds(
                  region.getMinX() * scaleX,
                  region.getMinY() * scaleY,
                  region.getMaxX() * scaleX,
                  region.getMaxY() * scaleY));
      part.intersectWith(whole);
      if (!part.isEmpty()) {
        changes.add(part);
      }
    }
    painter.copyOnly(width, height, () -> changes);
    return frame;
  }

  /** It has been copied. */
  @Override
  public synchronized void enqueuePixels(Pixels copied) {
    unsent.addAll(changes);
  }

  @Override
  public synchronized void skipLatestPixels() {
    unsent.clear();
  }

  /** On the JavaFX thread, which is left nothing to send. */
  @Override
  public synchronized @Nullable Pixels getLatestPixels() {
    Pointer target = gdk.gdkX11WindowLookupForDisplay(gdk.gdkDisplayGetDefault(), window);
    if (target != null && frame != null && !unsent.isEmpty()) {
      send(frame, target);
    }
    unsent.clear();
    return null;
  }

  private void send(Pixels latest, Pointer target) {
    Pointer pen = gdk.gdkCairoCreate(target);
    // A view of its own, since the painter may be moving the buffer's position.
    Pointer picture =
        gdk.cairoImageSurfaceCreateForData(
            latest.getBuffer().duplicate().rewind(),
            Gdk.FORMAT_RGB24,
            latest.getWidth(),
            latest.getHeight(),
            Integer.BYTES * latest.getWidth());
    gdk.cairoSetSourceSurface(pen, picture, 0, 0);
    gdk.cairoSetOperator(pen, Gdk.OPERATOR_SOURCE);
    for (Rectangle part : unsent) {
      gdk.cairoRectangle(pen, part.x, part.y, part.width, part.height);
      gdk.cairoFill(pen);
    }
    gdk.cairoSurfaceFlush(gdk.cairoGetTarget(pen));
    gdk.cairoDestroy(pen);
    gdk.cairoSurfaceDestroy(picture);
  }
}
