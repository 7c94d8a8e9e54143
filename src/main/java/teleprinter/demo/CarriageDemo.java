package teleprinter.demo;

import java.util.function.Predicate;
import teleprinter.ascii.Ascii;
import teleprinter.demo.ArrivalsView.Arrival;
import teleprinter.device.Device;
import teleprinter.device.Keys;

/** The two motions of a new line, overstriking, and fill. */
final class CarriageDemo {
  private CarriageDemo() {}

  static Device device(Device base) {
    return base.with(Keys.CARRIAGE_TRAVEL, true);
  }

  static void write(DemoScript demoScript) {
    demoScript.say(
        "A new line takes two moves. CR sends the carriage back, and LF feeds the paper. Each is a"
            + " character that prints nothing.");
    demoScript.print("CR ALONE: FIRST LINE\r\0\0");
    demoScript.askOf(
        is(Ascii.CR), cr -> "A CR has arrived, with no LF. Where will the next characters land?");
    demoScript.print("          XXXXX");
    demoScript.sayOf(
        is(Ascii.CR),
        cr ->
            "The CR took the carriage from column "
                + (cr.fromColumn() + 1)
                + " back to "
                + (cr.toColumn() + 1)
                + ", and the paper did not move. So they land on top of the first line.");
    demoScript.print(DemoScript.NEW_LINE + "\n");
    demoScript.askOf(is(Ascii.LF), lf -> "And what will the lines look like with LF, but no CR?");
    demoScript.print("LF ALONE\nWALKS\nDOWN\nTHE STAIRS");
    demoScript.sayOf(
        is(Ascii.LF),
        lf ->
            "After the last LF the carriage was in column "
                + (lf.toColumn() + 1)
                + ". LF only moves the paper, so the lines walk down the page like stairs.");
    demoScript.print(
        DemoScript.NEW_LINE + "\nBOLD  O  =  C  X\r\0BOLD  /  /  =  O\r\0BOLD           #");
    demoScript.sayOf(
        is(Ascii.CR),
        cr ->
            "Ink cannot be erased. After a CR, striking again makes bold type, and symbols that the"
                + " wheel lacks.");
    demoScript.print(DemoScript.NEW_LINE + "\n");

    String full = "A FULL LINE, SO THAT THE CARRIAGE HAS FAR TO GO. NOW WATCH IT.";
    demoScript.askOf(
        is(Ascii.CR),
        cr -> "After a CR the carriage needs time. What if the next character does not wait?");
    demoScript.print(full + "\r\nNO FILL");
    demoScript.sayOf(
        Arrival::isMisplaced,
        early ->
            "The "
                + early.receivedName(demoScript.machine().device())
                + " was struck while the carriage was still on its way back, so it landed in column"
                + " "
                + (early.struckAt() + 1)
                + ".");
    demoScript.print(DemoScript.NEW_LINE + "\n" + full + DemoScript.NEW_LINE + "TWO NULS OF FILL");
    demoScript.sayOf(
        is(Ascii.NUL),
        nul -> "So hosts sent fill. Each NUL prints nothing, and gives the carriage more time.");
    demoScript.print(DemoScript.NEW_LINE + "\n");
  }

  private static Predicate<Arrival> is(int code) {
    return arrival -> Ascii.code(arrival.received()) == code;
  }
}
