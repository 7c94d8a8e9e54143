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
        "A new line takes two moves. CR sends the carriage back, and LF feeds the paper. Each is a"
            + " character that prints nothing.");
    demoScript.print("CR ALONE: FIRST LINE\r\0\0");
    demoScript.ask("A CR has arrived, with no LF. Where will the next characters land?");
    demoScript.print("          XXXXX");
    demoScript.say("The paper has not moved, so they land on top of the first line.");
    demoScript.print(DemoScript.NEW_LINE + "\n");
    demoScript.ask("And what will the lines look like with LF, but no CR?");
    demoScript.print("LF ALONE\nWALKS\nDOWN\nTHE STAIRS");
    demoScript.say("LF only moves the paper, so the lines walk down the page like stairs.");
    demoScript.print(DemoScript.NEW_LINE + "\n");
    demoScript.say(
        "Ink cannot be erased. Striking again makes bold type, and symbols that the wheel lacks.");
    demoScript.print(
        "BOLD  O  =  C  X\r\0BOLD  /  /  =  O\r\0BOLD           #" + DemoScript.NEW_LINE + "\n");
    String full = "A FULL LINE, SO THAT THE CARRIAGE HAS FAR TO GO. NOW WATCH IT.";
    demoScript.ask("The carriage needs time to return. What if the next character does not wait?");
    demoScript.print(full + "\r\nNO FILL");
    demoScript.say(
        "The N was struck while the carriage was still on its way back, so it landed in mid-line.");
    demoScript.print(DemoScript.NEW_LINE + "\n");
    demoScript.say(
        "So hosts sent fill. Two NULs after CR LF print nothing, and give the carriage its time.");
    demoScript.print(full + DemoScript.NEW_LINE + "TWO NULS OF FILL" + DemoScript.NEW_LINE + "\n");
  }
}
