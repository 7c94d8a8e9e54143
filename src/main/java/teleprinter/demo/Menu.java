package teleprinter.demo;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;

import java.util.Locale;
import java.util.function.Consumer;
import teleprinter.ascii.Ascii;
import teleprinter.machine.TapeReader;

/** What the host does between demonstrations: it offers them, and echoes what is typed. */
final class Menu {
  private final DemoScript scene;
  private final Consumer<Topic> choose;
  private boolean lineEmpty = true;
  private boolean afterReturn;

  Menu(DemoScript scene, Consumer<Topic> choose) {
    this.scene = scene;
    this.choose = choose;
    scene.host().onCode(this::heard);
  }

  void print() {
    StringBuilder menu = new StringBuilder("TELEPRINTER. TYPE A NUMBER:" + DemoScript.NEW_LINE);
    for (Topic topic : Topic.ALL) {
      menu.append(Topic.ALL.indexOf(topic) + 1)
          .append(' ')
          .append(topic.title().toUpperCase(Locale.ROOT))
          .append("\r\n");
    }
    scene.host().print(menu + "\n");
  }

  private void heard(int code) {
    boolean byHand =
        scene.machine().reader().lever() != TapeReader.Lever.START
            && scene.machine().status().unsent() == 0;
    if (byHand && lineEmpty && code >= '1' && code < '1' + Topic.ALL.size()) {
      choose.accept(Topic.ALL.get(code - '1'));
    } else if (code == CR) {
      scene.host().print("\r\n");
      if (byHand && lineEmpty && scene.host().unsent() == 2) {
        print();
      }
    } else if (Ascii.isForPrinter(code) && !(code == LF && afterReturn)) {
      scene.host().print(Character.toString(code));
    }
    lineEmpty = code == CR || (lineEmpty && !Ascii.isSpacing(code));
    afterReturn = code == CR;
  }
}
