package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import teleprinter.testing.Child;
import teleprinter.testing.FarEnd;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;

class ProbeIT extends ProductTest {
  private Child teleprinter(String words) {
    return shell("XDG_CONFIG_HOME=$PWD exec $T " + words);
  }

  @Test
  void anOrdinaryTerminalIsFoundSavedAndUsedByName() throws IOException {
    Pty terminal = port();
    Child probe = teleprinter("probe port --baud 9600 --save desk").awaitErr("QUICK BROWN FOX");
    terminal.write("the quick brown fox jumps ".repeat(3));
    assertThat(probe.exits(0).out())
        .contains("cannot be told apart", "--frame 8N1")
        .doesNotContain("always safe");

    assertThat(teleprinter("devices desk").exits(0).out())
        .contains("baud = 9600", "frame = \"8N1\"", "screen = true");
    assertThat(teleprinter("probe port --save desk").exits(2).err()).contains("--force");
    assertThat(teleprinter("probe port --save vt100").exits(2).err())
        .contains("no built-in device");
    assertThat(teleprinter("probe port --save desk --force --listen 0.2").exits(1).err())
        .contains("no profile was saved");
    assertThat(text("teleprinter/devices/desk.toml")).contains("9600");
  }

  @Test
  void aPrinterIsSavedWithItsLowerCaseAndItsSpeed() throws IOException {
    FarEnd terminal = onPort(FarEnd.ascii());
    Child probe = teleprinter("probe port --baud 300 --save desk").awaitErr("QUICK BROWN FOX");
    terminal.type("the quick brown fox jumps ".repeat(3));
    probe.exits(0);
    assertThat(teleprinter("devices desk").exits(0).out())
        .contains("lower-case = true", "speed = 30");
  }
}
