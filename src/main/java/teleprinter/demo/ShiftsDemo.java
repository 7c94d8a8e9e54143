package teleprinter.demo;

import teleprinter.code.Code;
import teleprinter.code.Encoder;
import teleprinter.code.FiveLevel;
import teleprinter.demo.ArrivalsView.Arrival;
import teleprinter.device.Device;
import teleprinter.device.Profiles;
import teleprinter.line.simulated.Wire;

/** The two shifts of a five-level code, and the loss of one. */
final class ShiftsDemo {
  private static final String ORDER = "SEND 25 CASES BY 9 MAY";

  /** LTRS is 11111, and FIGS is 11011. */
  private static final int BIT_BETWEEN_SHIFTS = 3;

  private ShiftsDemo() {}

  /** A Telex machine, which stays in figures after a space. */
  static Device device() {
    return Profiles.load("t100");
  }

  static void write(DemoScript demoScript) {
    demoScript.ask(
        "Five bits make only 32 codes. How can they carry 26 letters, 10 digits and punctuation?");
    demoScript.announce(
        "Most codes have two meanings. The codes LTRS and FIGS shift the machine from one set to"
            + " the other. Here are the same ten codes, twice.");
    String twice = rows("QWERTYUIOP\r\r\n1234567890\r\r\n\n");
    int figures = twice.indexOf(FiveLevel.FIGS);
    demoScript.printSlowly(twice, place -> place == 1 || place == figures || place == figures + 1);

    demoScript.sayOf(
        arrival -> arrival.sent() == FiveLevel.FIGS,
        figs ->
            "This FIGS changed the second line. The sender puts in a shift wherever one is needed,"
                + " and a shift prints nothing.");
    String order = rows(ORDER + "\r\r\n");
    int shift = order.indexOf(FiveLevel.LTRS, 1);
    demoScript.printSlowly(
        order, place -> place == order.indexOf(FiveLevel.FIGS) || place == shift);

    demoScript.askOf(
        arrival -> arrival.sent() == FiveLevel.LTRS,
        letters ->
            "Now noise will flip one bit of a LTRS, and make it a FIGS. What will be printed?");
    demoScript.print(order.substring(0, shift));
    Channel line = demoScript.host().toMachine();
    demoScript.script().act(() -> line.setFault(levels -> levels[BIT_BETWEEN_SHIFTS] = false));
    demoScript.print(order.substring(shift, shift + 1));
    demoScript.sayOf(
        Arrival::isDamaged,
        hit ->
            "The host sent "
                + hit.sentName(device())
                + ", but "
                + hit.receivedName(device())
                + " arrived, and there is no parity to notice it. The machine stays in figures.");
    demoScript.script().act(() -> line.setFault(Wire.Fault.NONE));
    demoScript.printSlowly(order.substring(shift + 1) + rows("\n"), place -> place == 0);
    demoScript.sayOf(
        arrival -> !arrival.sentName(device()).equals(arrival.receivedName(device())),
        last ->
            "One wrong bit spoiled two whole words. Each letter came out as the figure that shares"
                + " its code, as “"
                + last.sentName(device())
                + "” became “"
                + last.receivedName(device())
                + "”.");
  }

  static String rows(String text) {
    StringBuilder rows = new StringBuilder();
    Encoder writer = Code.of(device()).encoder();
    text.chars().forEach(code -> writer.write(code, rows::appendCodePoint));
    return rows.toString();
  }
}
