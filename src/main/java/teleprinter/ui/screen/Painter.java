package teleprinter.ui.screen;

import static java.util.Objects.requireNonNull;

import com.sun.javafx.geom.DirtyRegionContainer;
import com.sun.javafx.geom.RectBounds;
import com.sun.javafx.geom.Rectangle;
import com.sun.javafx.scene.SceneHelper;
import com.sun.prism.RTTexture;
import com.sun.prism.impl.QueuedPixelSource;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Scene;

/** The private parts of the object that draws a scene in software. For the thread that draws. */
final class Painter {
  private final Object painter;
  private final Field picture = Insides.field("UploadingPainter", "rttexture");
  private final Field queue = Insides.field("UploadingPainter", "pixelSource");
  private final DirtyRegionContainer regions;

  /** It is set only in a frame that is drawn by regions, and not whole. */
  private final Rectangle lastRegion;

  Painter(Scene scene) throws ReflectiveOperationException {
    painter = Insides.field("ViewScene", "painter").get(SceneHelper.getPeer(scene));
    regions =
        (DirtyRegionContainer)
            requireNonNull(Insides.field("ViewPainter", "dirtyRegionContainer").get(painter));
    lastRegion = (Rectangle) Insides.field("ViewPainter", "dirtyRect").get(painter);
  }

  void setQueue(QueuedPixelSource ours) throws IllegalAccessException {
    queue.set(painter, ours);
  }

  /** The painter makes a new picture for each size, so this is asked in every frame. */
  void copyOnly(int width, int height, Supplier<List<Rectangle>> changes) {
    try {
      // One that is not the size of the screen's is scaled first, by code that takes no stand-in.
      if (picture.get(painter) instanceof RTTexture own
          && !Proxy.isProxyClass(own.getClass())
          && own.getPixels() != null
          && own.getContentWidth() == width
          && own.getContentHeight() == height) {
        picture.set(painter, ChangedRows.of(own, changes));
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("it was made accessible", e);
    }
  }

  /** What the frame that has just been drawn changed, in the scene's measures; none for all. */
  List<RectBounds> takeRegions() {
    List<RectBounds> drawn = new ArrayList<>();
    for (int i = 0; !lastRegion.isEmpty() && i < regions.size(); i++) {
      drawn.add(regions.getDirtyRegion(i));
    }
    lastRegion.setBounds(0, 0, 0, 0);
    return drawn;
  }
}
