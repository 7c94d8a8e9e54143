package teleprinter.ui.device;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import teleprinter.device.Key;
import teleprinter.device.Keys;

class KeyNoteTest {
  @Test
  void everyKeyHasItsOwnDescription() {
    assertThat(KeyNote.all())
        .allMatch(note -> note.text().endsWith(".") && !note.text().contains("This file"));
    assertThat(KeyNote.all().stream().<Key<?>>map(KeyNote::key))
        .containsExactlyInAnyOrderElementsOf(Keys.all());
  }
}
