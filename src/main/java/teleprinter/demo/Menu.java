package teleprinter.demo;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;

import java.util.Locale;
import java.util.function.Consumer;
import teleprinter.ascii.Ascii;
import teleprinter.machine.TapeReader;

/** What the host does between demonstrations: it offers them, and echoes what is typed. */
final class Menu {
  static final String INTRODUCTION =
      "This is a teleprinter: a typewriter that sends its keys down a wire, and prints what comes"
          + " back. Before there were screens, people used computers through machines like this"
          + " one.";

  private final DemoScript demoScript;
  private final Consumer<Topic> choose;
  private boolean lineEmpty = true;
  private boolean afterReturn;

  Menu(DemoScript demoScript, Consumer<Topic> choose) {
    this.demoScript = demoScript;
    this.choose = choose;
    demoScript.host().onCode(this::heard);
  }

  /** With nobody there, the machine introduces itself in place of the menu. */
  void open(boolean unattended) {
    if (unattended) {
      demoScript.type(
          "HELLO. THIS IS A TELEPRINTER.\r"
              + "EACH KEY GOES DOWN A WIRE, AND IS PRINTED WHEN IT COMES BACK.\r"
              + "PRESS ANY KEY TO TRY IT.\r");
    } else {
      print();
    }
  }

  private void print() {
    StringBuilder menu = new StringBuilder("TELEPRINTER. TYPE A NUMBER:" + DemoScript.NEW_LINE);
    for (Topic topic : Topic.ALL) {
      menu.append(Topic.ALL.indexOf(topic) + 1)
          .append(' ')
          .append(topic.title().toUpperCase(Locale.ROOT))
          .append("\r\n");
    }
    demoScript.host().print(menu + "\n");
  }

  private void heard(int code) {
    boolean byHand =
        demoScript.machine().reader().lever() != TapeReader.Lever.START
            && demoScript.machine().status().unsent() == 0;
    if (byHand && lineEmpty && code >= '1' && code < '1' + Topic.ALL.size()) {
      choose.accept(Topic.ALL.get(code - '1'));
    } else if (code == CR) {
      demoScript.host().print("\r\n");
      if (byHand && lineEmpty && demoScript.host().unsent() == 2) {
        print();
      }
    } else if (Ascii.isForPrinter(code) && !(code == LF && afterReturn)) {
      demoScript.host().print(Character.toString(code));
    }
    lineEmpty = code == CR || (lineEmpty && !Ascii.isSpacing(code));
    afterReturn = code == CR;
  }
}
