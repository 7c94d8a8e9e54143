package teleprinter.demo;

import teleprinter.code.Code;
import teleprinter.code.Encoder;
import teleprinter.code.FiveLevel;
import teleprinter.device.Device;
import teleprinter.device.Profiles;

/** The two shifts of a five-level code, and the loss of one. */
final class ShiftsDemo {
  private static final String ORDER = "SEND 25 CASES BY 9 MAY";

  private ShiftsDemo() {}

  /** A Telex machine, which stays in figures after a space. */
  static Device device() {
    return Profiles.load("t100");
  }

  static void write(DemoScript demoScript) {
    demoScript.say(
        "Five bits make only 32 codes. FIGS and LTRS choose between two sets of type: these are the"
            + " same ten codes, twice.");
    demoScript.print(rows("QWERTYUIOP\r\r\n1234567890\r\r\n\n"));
    demoScript.say("The sender puts in a shift wherever one is needed. Watch the FIGS lamp.");
    String order = rows(ORDER + "\r\r\n");
    demoScript.print(order);
    demoScript.say(
        "Now noise takes one LTRS away. There is no parity to notice, and everything prints as"
            + " figures until the next shift.");
    int lost = order.indexOf(FiveLevel.LTRS, 1);
    demoScript.print(order.substring(0, lost) + order.substring(lost + 1) + rows("\n"));
    demoScript.say("Operators learnt to read such lines by the keyboard: : is C, and - is A.");
  }

  static String rows(String text) {
    StringBuilder rows = new StringBuilder();
    Encoder writer = Code.of(device()).encoder();
    text.chars().forEach(code -> writer.write(code, rows::appendCodePoint));
    return rows.toString();
  }
}
