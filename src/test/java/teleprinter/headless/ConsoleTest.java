package teleprinter.headless;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingPumpReader;
import org.junit.jupiter.api.Test;

/** Other encodings, and keys that arrive a character at a time. */
class ConsoleTest {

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
