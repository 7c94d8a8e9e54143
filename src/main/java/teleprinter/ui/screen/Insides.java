package teleprinter.ui.screen;

import java.lang.reflect.Field;

/** JavaFX's private fields. Whoever asks for one must be able to do without it. */
final class Insides {
  /** The user's way out, should any use of them ever leave the window stale. */
  static final boolean ALLOWED = !Boolean.getBoolean("teleprinter.wholeFrames");

  private Insides() {}

  static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /** Of one of the toolkit's classes, most of which are private themselves. */
  static Field field(String owner, String name) throws ReflectiveOperationException {
    return field(Class.forName("com.sun.javafx.tk.quantum." + owner), name);
  }
}
