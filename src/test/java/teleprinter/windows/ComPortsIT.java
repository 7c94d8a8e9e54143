package teleprinter.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import teleprinter.testing.Child;
import teleprinter.testing.Eventually;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;

/** The main jobs on COM ports, which Wine makes of pseudo-terminals. */
class ComPortsIT extends WineTest {
  private static final String FAST = " --headless --baud 9600 --speed max";

  @Test
  void portsAreListedInNumericOrder() {
    assertThat(teleprinter("ports").exits(0).out()).containsSubsequence("COM3", "COM10", "COM12");
  }

  /** A pseudo-terminal returns the bytes at once, which the test must notice as a wrong rate. */
  @Test
  void loopbackEndsWithEveryByteBackUnderAnotherSpellingOfTheName() throws IOException {
    owned(new Pty(wine.port("COM10"), FarEnd.ascii().onOneLoop()));
    assertThat(teleprinter("loopback \\\\.\\com10 --baud 9600 --frame 8N1").exits(1).out())
        .contains(" 0 errors", "wrong-rate");
  }

  @Test
  void probeFindsTheParityAndEnds() throws IOException {
    FarEnd terminal = onCom3(FarEnd.ascii());
    Child probe = teleprinter("probe com3: --baud 110");
    Eventually.holds(
        () -> {
          terminal.type("THE QUICK BROWN FOX ");
          assertThat(probe.out()).contains("teleprinter drive COM3 --baud 110 --frame 7E2");
        });
    probe.exits(0);
  }

  @Test
  void connectCarriesTextAndEveryValueBothWaysAndDrawsAPdf() throws IOException {
    Pty host = com3();
    write("all.ptp", Samples.allValues());
    write(
        "run.txt",
        """
        type "HI"
        expect "READY"
        punch "copy.ptp" binary
        reader "all.ptp" binary
        expect "END"
        quit
        """);
    Child product = teleprinter("connect COM3 --script run.txt --paper paper.pdf" + FAST);
    assertThat(host.heard().await(2)).isEqualTo(Samples.hex("48 C9"));
    host.write("READY");
    assertThat(host.heard().await(258)).endsWith(Samples.allValues());
    host.write(Samples.allValues());
    host.write("END");
    assertThat(product.exits(0).err()).contains("connected to COM3", "which byte was damaged");
    assertThat(bytes("copy.ptp")).startsWith(Samples.allValues());
    assertThat(Tools.output("pdftotext", folder.resolve("paper.pdf").toString(), "-"))
        .contains("READY");
  }

  @Test
  void drivePunchesAndReadsEveryValue() throws IOException {
    Pty terminal = com3();
    write("all.ptp", Samples.allValues());
    teleprinter("drive COM3 --punch-tape all.ptp --exit-idle 0" + FAST).exits(0);
    Eventually.holds(
        () -> assertThat(terminal.heard().bytes()).containsSequence(Samples.allValues()));

    int before = terminal.heard().bytes().length;
    Child reading = teleprinter("drive COM3 --read-tape copy.ptp --exit-idle 0" + FAST);
    terminal.heard().await(before + 1);
    terminal.write(Samples.allValues());
    reading.exits(0);
    assertThat(bytes("copy.ptp")).isEqualTo(Samples.allValues());
  }

  @Test
  void dc3HoldsATextAndDc1LetsItGoOn() throws IOException {
    FarEnd terminal = onCom3(FarEnd.ascii());
    String text = "0123456789".repeat(6);
    write("a.txt", (text + "\n").repeat(5));
    Child product =
        teleprinter(
            "drive COM3 --send a.txt --set flow=xon-xoff --headless --baud 9600 --speed 100"
                + " --exit-idle 0");
    terminal.awaitPrinted("0");
    terminal.type("\023");
    product.awaitErr("held by the far end's DC3");
    assertThat(terminal.printed()).hasSizeLessThan(200);
    terminal.type("\021");
    product.exits(0);
    Eventually.holds(
        () ->
            assertThat(terminal.printed().lines().filter(line -> !line.isEmpty()))
                .hasSize(5)
                .containsOnly(text));
  }

  @Test
  void aFiveLevelMachinePrintsAndIsHeard() throws IOException {
    FarEnd machine = onCom3(FarEnd.usFiveLevel().onOneLoop());
    write("run.txt", "type \"RY 73\"\nexpect \"QSL 599\"\nquit\n");
    Child product =
        teleprinter("drive COM3 --device model15 --set echo=loop --script run.txt --headless");
    machine.awaitPrinted("RY 73");
    machine.type("QSL 599");
    product.exits(0);
  }

  @Test
  void anUnpluggedPortIsWaitedForAndUsedAgain() throws IOException {
    Pty first = com3();
    write("run.txt", "expect \"BACK\" 90\nquit\n");
    Child product = teleprinter("connect COM3 --script run.txt" + FAST).connected();
    first.close();
    product.awaitLines("disconnected", 1);
    Pty second = com3();
    product.awaitLines("connected", 2);
    second.write("BACK");
    product.exits(0);
  }

  @Test
  void aPortThatIsNotThereIsExit3() {
    assertThat(teleprinter("connect COM7" + FAST).exits(3).err()).contains("COM7 does not exist");
  }

  @Test
  void aPortIsChosenInTheWindow() throws IOException {
    needDisplay();
    FarEnd host = onCom3(FarEnd.ascii());
    Child product = teleprinter("demo");
    focus("Teleprinter");
    Tools.output("xdotool", "key", "ctrl+shift+l");
    focus("Choose a line");
    Tools.output("xdotool", "sleep", "1", "key", "ctrl+a", "type", "COM3\r");
    focus("Teleprinter.*COM3");
    Tools.output("xdotool", "type", "hello");
    host.awaitPrinted("HELLO");

    Tools.output("xdotool", "key", "ctrl+shift+q");
    product.exits(0);
  }
}
