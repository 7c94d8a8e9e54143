package teleprinter.ui;

import javafx.application.Platform;
import teleprinter.ui.parts.Theme;

/** Run in a process of its own: prints the faces that the paper and the controls get. */
final class FontReport {
  private FontReport() {}

  public static void main(String[] arguments) {
    Platform.startup(
        () -> {
          if (arguments.length > 0) {
            Theme.loadFonts();
          }
          System.out.println(Theme.type(12).getFamily() + "," + Theme.label(12).getFamily());
          Runtime.getRuntime().halt(0);
        });
  }
}
