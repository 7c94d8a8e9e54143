package teleprinter.ui.screen;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.nio.Buffer;
import org.jspecify.annotations.Nullable;

/** The calls of GDK and Cairo that put pixels in a window. For the JavaFX thread. */
interface Gdk extends Library {
  String LIBRARY = "libgdk-3.so.0";
  int FORMAT_RGB24 = 1;
  int OPERATOR_SOURCE = 1;

  Pointer gdkDisplayGetDefault();

  @Nullable Pointer gdkX11WindowLookupForDisplay(Pointer display, NativeLong window);

  Pointer gdkCairoCreate(Pointer window);

  Pointer cairoImageSurfaceCreateForData(
      Buffer data, int format, int width, int height, int stride);

  void cairoSetSourceSurface(Pointer pen, Pointer surface, double x, double y);

  void cairoSetOperator(Pointer pen, int operator);

  void cairoRectangle(Pointer pen, double x, double y, double width, double height);

  void cairoFill(Pointer pen);

  Pointer cairoGetTarget(Pointer pen);

  void cairoSurfaceFlush(Pointer surface);

  void cairoDestroy(Pointer pen);

  void cairoSurfaceDestroy(Pointer surface);
}
