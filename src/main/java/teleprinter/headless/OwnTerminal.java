package teleprinter.headless;

import org.jspecify.annotations.Nullable;
import teleprinter.system.Stty;

/**
 * The user's own terminal, set so that every key reaches us as it is pressed, until this is closed.
 */
public final class OwnTerminal implements AutoCloseable {
  private final @Nullable String saved;

  private OwnTerminal(@Nullable String saved) {
    this.saved = saved;
  }

  /** Changes nothing unless {@code wanted}, and standard input is a terminal. */
  public static OwnTerminal take(boolean wanted) {
    String saved = wanted && Streams.isTerminal(0) ? Stty.onStandardInput("-g").orElse(null) : null;
    if (saved != null) {
      Stty.onStandardInput(
          "-icanon", "-echo", "-isig", "-iexten", "-ixon", "-icrnl", "-inlcr", "-igncr", "min", "1",
          "time", "0");
    }
    return new OwnTerminal(saved);
  }

  public boolean isRaw() {
    return saved != null;
  }

  @Override
  public void close() {
    if (saved != null) {
      Stty.onStandardInput(saved);
    }
  }
}
