package teleprinter.machine.hooks;

/**
 * A host whose terminal is ours, so that its mode can carry a token which no printed text can set.
 */
public interface PrivateMode {
  /** The token that a process has put in the terminal's mode at present; empty if none has. */
  String token();
}
