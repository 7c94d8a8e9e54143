package teleprinter.testing;

/**
 * JUnit's resource locks. Slow test classes run beside the others, and those that share a lock take
 * turns, so that at most three classes run at once.
 */
public final class Locks {
  /** For tests that run QEMU or Wine, which keep a processor busy. */
  public static final String EMULATOR = "emulator";

  /** For tests that spend most of their time waiting. */
  public static final String WAITING = "waiting";

  /** For tests that use the display's keyboard, pointer or focus. */
  public static final String WINDOWS_ON_DISPLAY = "windows on the display";

  private Locks() {}
}
