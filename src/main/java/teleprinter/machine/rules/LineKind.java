package teleprinter.machine.rules;

import teleprinter.machine.Outlet;

/** What a line is known to lead to, beyond what its {@code Medium} says. */
public enum LineKind {
  OTHER,
  /**
   * A socket, which may end at a device server that takes a file far faster than it passes it on.
   */
  NETWORK,
  /** A Unix shell, here or through ssh. */
  SHELL,
  /** The system's login, whose keys include passwords, and whose sessions follow one another. */
  LOGIN;

  /** An outlet that knows its kind. */
  public interface Known {
    LineKind kind();
  }

  public static LineKind of(Outlet outlet) {
    return outlet instanceof Known known ? known.kind() : outlet.isLogin() ? LOGIN : OTHER;
  }
}
