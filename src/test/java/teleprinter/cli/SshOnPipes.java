package teleprinter.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Set;
import java.util.stream.IntStream;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Parity;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.line.ProcessEnded;
import teleprinter.line.TerminalKind;
import teleprinter.line.process.ProcessAddress;
import teleprinter.system.Os;

/** Opens an ssh line as on Windows, answers two reads, and prints what happens. */
final class SshOnPipes {
  private SshOnPipes() {}

  public static void main(String[] arguments) throws IOException {
    LineAddress address = ProcessAddress.parse(arguments[0], Os.WINDOWS).orElseThrow();
    short[] symbols = new short[512];
    try (Line line =
        address.open(
            new LineSettings(110, new Frame(8, Parity.NONE, 1), false, false),
            TerminalKind.dumb(arguments[1].equals("unix")),
            Set.of())) {
      for (boolean typed = false; ; ) {
        IntStream.range(0, line.read(symbols)).forEach(i -> System.out.print((char) symbols[i]));
        if (line.isEstablished() && !typed) {
          typed = true;
          System.out.print("[logged in]");
          line.writeAll(
              "read a; read b; echo \"<$a><$b>\" $(stty size); exit\rone\rtwo\r".getBytes(UTF_8));
        }
      }
    } catch (ProcessEnded ended) {
      System.out.println(ended.getMessage());
    }
  }
}
