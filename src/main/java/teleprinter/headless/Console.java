package teleprinter.headless;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jline.nativ.JLineNativeLoader;
import org.jline.nativ.OSInfo;
import teleprinter.system.Os;
import teleprinter.system.Resources;
import teleprinter.system.UserFolder;

/** The user's own terminal or console window, as each platform has it. */
interface Console {
  /** Unbuffered keys. Closing {@code restorer} puts the terminal back as it was. */
  record RawKeys(Reader keys, Closeable restorer) {}

  /** Whether a standard stream, by its number, is a terminal. */
  boolean isTerminal(int descriptor);

  /** Puts the terminal in raw mode. Call only if standard input is a terminal. */
  RawKeys makeRaw() throws IOException;

  /** Switches the terminal to UTF-8 if possible, and returns its encoding. */
  Charset prepareOutput();

  /** Undoes {@link #prepareOutput}. */
  default void restoreOutput() {}

  static Console of(Os os) {
    return os == Os.WINDOWS
        ? new WindowsConsole()
        : new UnixConsole(System.getProperty("native.encoding", ""));
  }

  /**
   * Unpacks JLine's native library into our cache. By default JLine copies it to the temporary
   * folder at every start.
   */
  static void loadLibrary() {
    String path = "library.jline.path";
    if (System.getProperty(path) == null) {
      String name = System.mapLibraryName("jlinenative").replace(".dylib", ".jnilib");
      String platform = OSInfo.getNativeLibFolderPathForCurrentOS();
      String packed = "/org/jline/nativ/" + platform + "/" + name;
      try {
        if (Console.class.getResource(packed) != null) {
          Path folder = UserFolder.CACHE.privateFolder("jline").resolve(platform);
          Resources.unpack(packed, folder.resolve(name));
          System.setProperty(path, folder.toString());
        }
      } catch (IOException noRoom) {
        // Let JLine try its default.
      }
    }
    JLineNativeLoader.initialize();
  }
}
