package teleprinter.system;

import java.util.Locale;

/** The families of operating system that need different handling. */
public enum Os {
  LINUX,
  MAC,
  WINDOWS,
  OTHER;

  public static final Os CURRENT =
      named(System.getProperty("os.name", "").toLowerCase(Locale.ROOT));

  private static Os named(String name) {
    if (name.contains("linux")) {
      return LINUX;
    }
    if (name.contains("mac")) {
      return MAC;
    }
    return name.contains("windows") ? WINDOWS : OTHER;
  }
}
