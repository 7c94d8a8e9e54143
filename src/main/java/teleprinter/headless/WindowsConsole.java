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
  /** What is asked of the system. */
  interface Calls {
    boolean isConsole(int descriptor);

    /** 0 if there is no console. */
    int codePage();

    void setCodePage(int page);

    Terminal open() throws IOException;
  }

  /** The system itself, through JLine. */
  static final class Win32 implements Calls {
    @Override
    public boolean isConsole(int descriptor) {
      Console.loadLibrary();
      long handle = Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE - descriptor);
      return Kernel32.GetConsoleMode(handle, new int[1]) != 0;
    }

    @Override
    public int codePage() {
      Console.loadLibrary();
      return Kernel32.GetConsoleOutputCP();
    }

    @Override
    public void setCodePage(int page) {
      Kernel32.SetConsoleOutputCP(page);
    }

    @Override
    public Terminal open() throws IOException {
      return TerminalBuilder.builder()
          .system(true)
          .provider("jni")
          .dumb(false)
          .nativeSignals(false)
          .build();
    }
  }

  private static final int UTF_8_PAGE = 65_001;

  private final Calls system;
  private int usersPage;

  WindowsConsole(Calls system) {
    this.system = system;
  }

  @Override
  public boolean isTerminal(int descriptor) {
    return system.isConsole(descriptor);
  }

  @Override
  public RawKeys makeRaw() throws IOException {
    Terminal terminal = system.open();
    Attributes saved = terminal.enterRawMode();
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
    raw.setControlChar(Attributes.ControlChar.VMIN, 1);
    raw.setControlChar(Attributes.ControlChar.VTIME, 0);
    terminal.setAttributes(raw);
    return new RawKeys(
        terminal.reader(),
        () -> {
          terminal.setAttributes(saved);
          terminal.close();
        });
  }

  @Override
  public Charset prepareOutput() {
    if (isTerminal(1) || isTerminal(2)) {
      usersPage = system.codePage();
      system.setCodePage(UTF_8_PAGE);
    }
    return UTF_8;
  }

  @Override
  public void restoreOutput() {
    if (usersPage != 0) {
      system.setCodePage(usersPage);
    }
  }
}
