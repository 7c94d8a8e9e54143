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
import org.jline.nativ.CLibrary;
import teleprinter.system.Stty;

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
    // Rule out files and pipes first, which saves loading JLine.
    try {
      Object mode = Files.getAttribute(Path.of("/dev/fd/" + descriptor), "unix:mode");
      if (mode instanceof Integer bits && (bits & 0xF000) != 0x2000) {
        return false;
      }
    } catch (IOException | UnsupportedOperationException unknown) {
      // Fall back on JLine.
    }
    Console.loadLibrary();
    return CLibrary.isatty(descriptor) == 1;
  }

  /** Uses stty, since JLine's native call changes the terminal's line discipline. */
  @Override
  public RawKeys makeRaw() throws IOException {
    String saved = Stty.onOwnTerminal("-g").orElseThrow(() -> new IOException("stty failed"));
    if (Stty.onOwnTerminal(
            "-icanon -echo -isig -iexten -ixon -icrnl -inlcr -igncr min 1 time 0".split(" "))
        .isEmpty()) {
      throw new IOException("stty failed");
    }
    return new RawKeys(
        new InputStreamReader(new FileInputStream(FileDescriptor.in), encoding),
        () -> Stty.onOwnTerminal(saved));
  }

  @Override
  public Charset prepareOutput() {
    return encoding.equals(UTF_8) || isTerminal(1) || isTerminal(2) ? encoding : UTF_8;
  }
}
