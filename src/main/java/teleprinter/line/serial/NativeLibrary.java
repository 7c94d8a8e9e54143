package teleprinter.line.serial;

import static teleprinter.frame.Nanos.SECOND;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import teleprinter.failure.LineFailure;
import teleprinter.system.Os;
import teleprinter.system.Resources;
import teleprinter.system.Threads;
import teleprinter.system.UserFolder;

/** Loads jSerialComm safely, and creates its port objects without letting it scan for ports. */
final class NativeLibrary {
  static final String VERSION = "2.11.4";

  private static final long SHUTDOWN_PATIENCE = 10 * SECOND;
  private static final Set<SerialPort> IN_USE = new HashSet<>();
  private static boolean loaded;

  private NativeLibrary() {}

  /**
   * A port object for exactly this path. {@code getCommPort} would first open every UART in the
   * computer, which can pulse DTR on someone's other equipment.
   */
  static SerialPort port(String path) {
    load();
    try {
      Constructor<SerialPort> constructor = SerialPort.class.getDeclaredConstructor();
      Field name = SerialPort.class.getDeclaredField("comPort");
      constructor.setAccessible(true);
      name.setAccessible(true);
      SerialPort port = constructor.newInstance();
      name.set(port, path);
      return port;
    } catch (ReflectiveOperationException e) {
      throw new LineFailure(
          "this program needs jSerialComm "
              + VERSION
              + " exactly. Restore its lib folder from the package.",
          e);
    }
  }

  /**
   * Gives the library a private, complete copy of its native code. By default it unpacks into a
   * world-writable folder, where processes that start together corrupt each other's files.
   */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      System.setProperty("jSerialComm.library.path", unpack().toString());
      // The library empties the folder of this name, following links, so give it a name that does
      // not exist.
      System.setProperty(
          "fazecast.jSerialComm.appid",
          "teleprinter-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
      SerialPort.addShutdownHook(
          Threads.unstarted(
              "serial-shutdown", Throwable::printStackTrace, NativeLibrary::awaitPorts));
      loaded = true;
    } catch (IOException | LinkageError e) {
      throw new LineFailure(
          "the serial driver could not be loaded from "
              + UserFolder.CACHE.path()
              + ": "
              + e.getMessage()
              + ". Set "
              + UserFolder.CACHE.variable()
              + " to a folder of yours from which programs may run.",
          e);
    }
  }

  /** The library's own list. On Linux it would open ports. */
  static List<SerialPort> ports() {
    load();
    return List.of(SerialPort.getCommPorts());
  }

  static void claim(SerialPort port) {
    synchronized (IN_USE) {
      IN_USE.add(port);
    }
  }

  static void release(SerialPort port) {
    synchronized (IN_USE) {
      IN_USE.remove(port);
      IN_USE.notifyAll();
    }
  }

  /**
   * Delays shutdown until our ports are drained and closed. The library would close them and
   * discard their output.
   */
  private static void awaitPorts() {
    long deadline = System.nanoTime() + SHUTDOWN_PATIENCE;
    synchronized (IN_USE) {
      while (!IN_USE.isEmpty() && System.nanoTime() < deadline) {
        Threads.await(IN_USE, deadline - System.nanoTime());
      }
    }
  }

  private static Path unpack() throws IOException {
    try {
      return unpackInto(UserFolder.CACHE.privateFolder("jSerialComm-" + VERSION));
    } catch (IOException noCache) {
      return unpackInto(Files.createTempDirectory("teleprinter"));
    }
  }

  private static Path unpackInto(Path folder) throws IOException {

    for (String name : candidates()) {
      Resources.unpack("/" + name, folder.resolve(name));
    }
    return folder;
  }

  /** The builds that may suit this computer, as the library lays them out. It picks among them. */
  private static List<String> candidates() {
    String pattern =
        switch (Os.CURRENT) {
          case WINDOWS -> "Windows/*/jSerialComm.dll";
          case MAC -> "OSX/*/libjSerialComm.jnilib";
          case LINUX, OTHER -> System.getProperty("os.name") + "/*/libjSerialComm.so";
        };
    Stream<String> processors =
        switch (System.getProperty("os.arch", "")) {
          case "amd64", "x86_64" -> Stream.of("x86_64", "amd64");
          case "aarch64" -> Stream.of("armv8_64", "aarch64", "arm64");
          default ->
              Stream.of("armv5", "armv6hf", "armv7hf", "armv8_32", "armv7", "ppc64le", "x86");
        };
    return processors
        .map(processor -> pattern.replace("*", processor))
        .filter(name -> NativeLibrary.class.getResource("/" + name) != null)
        .toList();
  }
}
