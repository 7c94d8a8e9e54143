package teleprinter.ui.screen;

import com.sun.javafx.geom.Rectangle;
import com.sun.prism.RTTexture;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands in for the painter's own picture, so that only its changed parts are copied out. */
final class ChangedRows implements InvocationHandler {
  private final RTTexture picture;
  private final Supplier<List<Rectangle>> changes;

  private ChangedRows(RTTexture picture, Supplier<List<Rectangle>> changes) {
    this.picture = picture;
    this.changes = changes;
  }

  static RTTexture of(RTTexture picture, Supplier<List<Rectangle>> changes) {
    return (RTTexture)
        Proxy.newProxyInstance(
            RTTexture.class.getClassLoader(),
            new Class<?>[] {RTTexture.class},
            new ChangedRows(picture, changes));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    try {
      // With no array to copy whole, the painter asks for the pixels to be read.
      return switch (method.getName()) {
        case "getPixels" -> null;
        case "readPixels" -> copyInto((IntBuffer) arguments[0]);
        default -> method.invoke(picture, arguments);
      };
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private boolean copyInto(IntBuffer frame) {
    int[] pixels = picture.getPixels();
    int width = picture.getContentWidth();
    for (Rectangle part : changes.get()) {
      for (int row = part.y; row < part.y + part.height; row++) {
        frame.put(row * width + part.x, pixels, row * width + part.x, part.width);
      }
    }
    return true;
  }
}
