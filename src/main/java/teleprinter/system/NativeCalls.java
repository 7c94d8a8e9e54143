package teleprinter.system;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Loads a library of the system through JNA. */
public final class NativeCalls {
  private NativeCalls() {}

  /** Maps camel-case methods to C's names, as {@code posixOpenpt} to {@code posix_openpt}. */
  public static <T extends Library> T load(String library, Class<T> calls) throws IOException {
    return load(library, calls, name -> name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT));
  }

  /** Maps methods to Win32 names by capitalising the first letter. */
  static <T extends Library> T loadWin32(String library, Class<T> calls) throws IOException {
    return load(library, calls, name -> Character.toUpperCase(name.charAt(0)) + name.substring(1));
  }

  private static synchronized <T extends Library> T load(
      String library, Class<T> calls, UnaryOperator<String> nativeName) throws IOException {
    try {
      // JNA unpacks its native part in a private folder, and deletes it once it is loaded.
      System.setProperty("jna.tmpdir", UserFolder.CACHE.privateFolder("jna").toString());
      System.setProperty("jna.nosys", "true");
      // Otherwise JNA runs ldconfig to look for a library that the process already has.
      System.setProperty("jna.platform.library.path", "");
      FunctionMapper names = (unused, method) -> nativeName.apply(method.getName());
      return Native.load(
          library,
          calls,
          Map.of(
              Library.OPTION_FUNCTION_MAPPER,
              names,
              Library.OPTION_STRING_ENCODING,
              SystemText.ENCODING.name()));
    } catch (LinkageError e) {
      throw new IOException(
          "JNA could not be loaded from " + UserFolder.CACHE.path() + " (" + e.getMessage() + ")",
          e);
    }
  }
}
