package teleprinter.headless;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.ByteArrayOutputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingPumpReader;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

/** The branches that Linux with UTF-8 does not take. Windows itself has not run them. */
class ConsoleTest {
  private final WindowsConsole.Calls windows = mock(WindowsConsole.Calls.class);

  @Test
  void aWindowsConsoleShowsUtf8AndIsPutBack() {
    when(windows.isConsole(2)).thenReturn(true);
    when(windows.codePage()).thenReturn(437);
    Console console = new WindowsConsole(windows);
    assertThat(console.prepareOutput()).isEqualTo(UTF_8);
    verify(windows).setCodePage(65_001);
    console.restoreOutput();
    verify(windows).setCodePage(437);
  }

  @Test
  void onWindowsKeysComeSinglyAndUnchanged() throws IOException {
    PipedOutputStream keyboard = new PipedOutputStream();
    Terminal terminal =
        Mockito.spy(
            new ExternalTerminal(
                "test",
                "dumb",
                new PipedInputStream(keyboard),
                OutputStream.nullOutputStream(),
                UTF_8));
    Mockito.doNothing().when(terminal).close();

    when(windows.open()).thenReturn(terminal);
    Console.RawKeys raw = new WindowsConsole(windows).makeRaw();
    char[] buffer = new char[64];
    for (String key : List.of("a", "\003", "\r", "é")) {
      keyboard.write(key.getBytes(UTF_8));
      keyboard.flush();
      assertThat(new String(buffer, 0, raw.keys().read(buffer))).isEqualTo(key);
    }
    assertThat(terminal.echo()).isFalse();
    raw.restorer().close();
    assertThat(terminal.echo()).isTrue();
    verify(terminal).close();
  }

  @Test
  void aTerminalInAnotherEncodingGetsThat() throws IOException {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    new Recoder(shown, ISO_8859_1).write("A£↑←␦".getBytes(UTF_8));
    assertThat(shown.toString(ISO_8859_1)).isEqualTo("A£^_?");
    assertThat(new UnixConsole("ANSI_X3.4-1968").prepareOutput()).isEqualTo(UTF_8);
  }

  /** JLine's reader on Windows gives one character to each read. */
  @Test
  void keysAreToldApartThoughEachCharacterIsReadAlone() throws IOException {
    NonBlockingPumpReader console = NonBlocking.nonBlockingPumpReader();
    Keystrokes keys = new Keystrokes(console);
    String paste = "a long paste ".repeat(9);
    console.getWriter().write(paste + Keystrokes.BREAK + Keystrokes.LETTERS + "\033");
    for (String expected : List.of(paste, Keystrokes.BREAK, Keystrokes.LETTERS, "\033")) {
      assertThat(keys.next()).isEqualTo(expected);
    }
  }

  @Test
  void theRestOfAFunctionKeyIsWaitedFor() throws IOException {
    Reader late =
        new FilterReader(new StringReader(Keystrokes.BREAK)) {
          private int asked;

          @Override
          public int read(char[] into, int start, int most) throws IOException {
            return super.read(into, start, 1);
          }

          /** Never at the first asking. */
          @Override
          public boolean ready() {
            return ++asked % 3 != 1 && asked < 13;
          }
        };
    assertThat(new Keystrokes(late).next()).isEqualTo(Keystrokes.BREAK);
  }
}
