package teleprinter.headless;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import org.jline.nativ.CLibrary;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.InputFlag;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.jline.terminal.impl.jni.linux.LinuxNativePty;
import org.jline.terminal.impl.jni.osx.OsXNativePty;
import org.jline.terminal.spi.Pty;
import org.jline.terminal.spi.SystemStream;
import teleprinter.system.Os;

/** A terminal on Linux or macOS. */
final class UnixConsole implements Console {
  private final Charset encoding;

  /** A locale that claims only ASCII, as C does, is nearly always on a UTF-8 terminal. */
  UnixConsole(String localesEncoding) {
    boolean known = !localesEncoding.isEmpty() && Charset.isSupported(localesEncoding);
    Charset named = known ? Charset.forName(localesEncoding) : UTF_8;
    encoding = named.equals(US_ASCII) ? UTF_8 : named;
  }

  @Override
  public boolean isTerminal(int descriptor) {
    // A file or a pipe can be told at once, which spares a start the loading of JLine.
    try {
      Object mode = Files.getAttribute(Path.of("/dev/fd/" + descriptor), "unix:mode");
      if (mode instanceof Integer bits && (bits & 0xF000) != 0x2000) {
        return false;
      }
    } catch (IOException | UnsupportedOperationException unknown) {
      // Then JLine is asked.
    }
    Console.loadLibrary();
    return CLibrary.isatty(descriptor) == 1;
  }

  @Override
  public RawKeys makeRaw() throws IOException {
    // JLine's usual ways want an output on the terminal too, and `> log` has none.
    JniTerminalProvider jni = new JniTerminalProvider();
    Pty terminal =
        Os.CURRENT == Os.MAC
            ? new OsXNativePty(jni, SystemStream.Input, -1, null, 0, FileDescriptor.in, "stdin")
            : new LinuxNativePty(jni, SystemStream.Input, -1, null, 0, FileDescriptor.in, "stdin");
    Attributes saved = terminal.getAttr();
    Attributes raw = new Attributes(saved);
    raw.setLocalFlags(
        EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.ISIG, LocalFlag.IEXTEN), false);
    raw.setInputFlags(
        EnumSet.of(InputFlag.IXON, InputFlag.ICRNL, InputFlag.INLCR, InputFlag.IGNCR), false);
    raw.setControlChar(ControlChar.VMIN, 1);
    raw.setControlChar(ControlChar.VTIME, 0);
    terminal.setAttr(raw);
    return new RawKeys(
        new InputStreamReader(new FileInputStream(FileDescriptor.in), encoding),
        () -> terminal.setAttr(saved));
  }

  @Override
  public Charset prepareOutput() {
    return encoding.equals(UTF_8) || isTerminal(1) || isTerminal(2) ? encoding : UTF_8;
  }
}
