package teleprinter.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import org.jline.nativ.Kernel32;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** A console window on Windows. */
final class WindowsConsole implements Console {
  private static final int UTF_8_PAGE = 65_001;

  private int usersPage;

  @Override
  public boolean isTerminal(int descriptor) {
    Console.loadLibrary();
    long handle = Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE - descriptor);
    return Kernel32.GetConsoleMode(handle, new int[1]) != 0;
  }

  @Override
  public RawKeys makeRaw() throws IOException {
    // The type is named here, since JLine prints a stack trace for a TERM that it does not know.
    Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .provider("jni")
            .type("windows-vtp")
            .dumb(false)
            .nativeSignals(false)
            .build();
    Attributes saved = terminal.enterRawMode();
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
    raw.setControlChar(Attributes.ControlChar.VMIN, 1);
    raw.setControlChar(Attributes.ControlChar.VTIME, 0);
    terminal.setAttributes(raw);
    return new RawKeys(terminal.reader(), () -> restore(terminal, saved));
  }

  private static void restore(Terminal terminal, Attributes saved) throws IOException {
    try {
      terminal.setAttributes(saved);
      terminal.close();
    } catch (IllegalStateException closed) {
      // After a signal, JLine's own shutdown hook has restored the console and closed the terminal.
    }
  }

  @Override
  public Charset prepareOutput() {
    if (isTerminal(1) || isTerminal(2)) {
      usersPage = Kernel32.GetConsoleOutputCP();
      Kernel32.SetConsoleOutputCP(UTF_8_PAGE);
    }
    return UTF_8;
  }

  @Override
  public void restoreOutput() {
    if (usersPage != 0) {
      Kernel32.SetConsoleOutputCP(usersPage);
    }
  }
}
