package teleprinter.demo;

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
        "CR only sends the carriage home. With no LF, the second line lands on the first.");
    demoScript.print("CR ALONE: FIRST LINE\r\0\0          XXXXX" + DemoScript.NEW_LINE + "\n");
    demoScript.say(
        "LF only moves the paper. With no CR, the lines walk down the page like stairs.");
    demoScript.print("LF ALONE\nWALKS\nDOWN\nTHE STAIRS" + DemoScript.NEW_LINE + "\n");
    demoScript.say(
        "Ink cannot be erased. Striking again makes bold type, and symbols that the wheel lacks.");
    demoScript.print(
        "BOLD  O  =  C  X\r\0BOLD  /  /  =  O\r\0BOLD           #" + DemoScript.NEW_LINE + "\n");
    String full = "A FULL LINE, SO THAT THE CARRIAGE HAS FAR TO GO. NOW WATCH IT.";
    demoScript.say(
        "The carriage needs time to return. The next character does not wait, and lands in"
            + " mid-line.");
    demoScript.print(full + "\r\nNO FILL" + DemoScript.NEW_LINE + "\n");
    demoScript.say(
        "So hosts sent fill: two NULs after CR LF print nothing, and give the carriage its time.");
    demoScript.print(full + DemoScript.NEW_LINE + "TWO NULS OF FILL" + DemoScript.NEW_LINE + "\n");
  }
}
