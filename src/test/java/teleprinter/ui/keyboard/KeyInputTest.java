package teleprinter.ui.keyboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import teleprinter.system.Os;

class KeyInputTest {
  private static Optional<String> command(KeyCode key, Os os) {
    return KeyInput.asOurShortcut(
            new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, true), os)
        .map(
            event ->
                (event.isControlDown() ? "Ctrl+" : "")
                    + (event.isShiftDown() ? "Shift+" : "")
                    + (event.isMetaDown() ? "Meta+" : "")
                    + event.getCode());
  }

  @Test
  void commandStandsForControlAndShiftOnAMacAloneAndNeverMakesAControlCode() {
    assertThat(command(KeyCode.V, Os.MAC)).contains("Ctrl+Shift+V");
    assertThat(command(KeyCode.V, Os.LINUX)).isEmpty();
    assertThat(command(KeyCode.DIGIT2, Os.MAC)).isEmpty();
    assertThat(command(KeyCode.SPACE, Os.MAC)).isEmpty();
  }
}
