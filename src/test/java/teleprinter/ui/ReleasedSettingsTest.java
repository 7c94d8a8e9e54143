package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import teleprinter.release.Surface;
import teleprinter.ui.parts.Settings;

class ReleasedSettingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource("teleprinter.release.Surface#RELEASES")
  void theSettingsThatAReleaseWroteOpenWholeAndAreSavedWhole(String release) throws IOException {
    Path file =
        Files.write(
            folder.resolve("window.properties"),
            Surface.releasedFile(release, "window.properties"));
    Settings settings = Settings.load(folder);
    assertThat(settings.trouble()).isEmpty();
    assertThat(settings.light.get() && settings.plainInk.get() && settings.mute.get()).isTrue();
    assertThat(settings.plainType.get())
        .isEqualTo(Surface.released(release, "window.properties").contains("plain-type=true"));
    assertThat(settings.showTapes.get()).isFalse();
    assertThat(
            new double[] {
              settings.volume.get(),
              settings.zoom.get(),
              settings.width.get(),
              settings.height.get()
            })
        .containsExactly(0.3, 1.5, 1000, 700);
    assertThat(settings.text("folder")).isEqualTo("/home/åsa/my tapes");
    assertThat(settings.recent())
        .containsExactly(
            new Settings.Recent("/dev/ttyUSB0", "model33-stock", "110", "7M2", true),
            new Settings.Recent("telnet://localhost:2323", "la36", "", "", false));
    settings.save();
    assertThat(Files.readAllLines(file))
        .containsAll(
            Surface.released(release, "window.properties").stream()
                .filter(line -> !line.startsWith("#"))
                .toList());
  }
}
