package teleprinter.testing;

/**
 * JUnit's resource locks. The classes that share a lock take turns, and so do those that have none,
 * so that at most three run at once. The three queues should take about as long as each other.
 */
public final class Locks {
  /** For tests that use the display's keyboard, pointer or focus, which those under Wine do. */
  public static final String WINDOWS_ON_DISPLAY = "windows on the display";

  /** For the tests that share the guest, and for those that spend most of their time waiting. */
  public static final String GUEST_OR_WAITING = "guest or waiting";

  private Locks() {}
}
