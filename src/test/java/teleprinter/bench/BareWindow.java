package teleprinter.bench;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/** The least that a JavaFX program can be: one label, in a window as large as ours. */
public final class BareWindow {
  private BareWindow() {}

  public static void main(String[] arguments) {
    Platform.startup(
        () -> {
          Stage stage = new Stage();
          stage.setTitle("Teleprinter peer");
          stage.setScene(new Scene(new Label("bare"), 1180, 800));
          stage.show();
        });
  }
}
