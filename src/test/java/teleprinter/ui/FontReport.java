package teleprinter.ui;

import javafx.application.Platform;
import teleprinter.ui.parts.Look;

/** Run in a process of its own: prints the faces that the paper and the controls get. */
final class FontReport {
  private FontReport() {}

  public static void main(String[] arguments) {
    Platform.startup(
        () -> {
          if (arguments.length > 0) {
            Look.loadFonts();
          }
          System.out.println(Look.type(12).getFamily() + "," + Look.label(12).getFamily());
          Runtime.getRuntime().halt(0);
        });
  }
}
