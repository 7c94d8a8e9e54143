package teleprinter.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.failure.BadInput;

class ProfilesTest {
  @Test
  void ourOwnProfilesReadAsTheTomlParserReadsThem() {
    for (String name : Profiles.BUILT_IN) {
      assertThat(Profiles.parse(name, Profiles.source(name), name)).isEqualTo(Profiles.load(name));
    }
  }

  @TempDir Path folder;

  private Device load(String text, Charset charset) throws IOException {
    return Profiles.load(Files.writeString(folder.resolve("mine.toml"), text, charset).toString());
  }

  @Test
  void theBuiltInDevicesAreTheFilesInDevices() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("devices"))) {
      assertThat(files.map(file -> file.getFileName().toString().replace(".toml", "")))
          .containsExactlyInAnyOrderElementsOf(Profiles.BUILT_IN);
    }
  }

  @Test
  void whatDevicesShowsLoadsAgain() throws IOException {
    for (String name : Profiles.BUILT_IN) {
      Device device = Profiles.load(name).with(Keys.ANSWERBACK, "\r\n\"\\\0\177 A");
      assertThat(load(String.join("\n", device.toToml()), UTF_8).renamed(name)).isEqualTo(device);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aProfileFromWindowsExtendsOneBesideIt(Charset charset) throws IOException {
    Files.writeString(folder.resolve("base.toml"), "extends = 'la36'\ncolumns = 80");
    Device device = load("\uFEFFextends = \"base\"\r\nbaud = 150\r\n", charset);
    assertThat(List.of(device.get(Keys.BAUD), device.get(Keys.COLUMNS), device.get(Keys.SPEED)))
        .isEqualTo(List.of(150, 80, 30.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "colums = 80|columns",
        "margin = \"fold\"|pile-up, wrap, auto-return",
        "columns = 0|from 1 to 255",
        "frame = \"9N1\"|7E2",
        "columns = [1]|a list",
        "columns 80|setting = value",
        "extends = \"nope\"|model33-stock",
        "extends = \"mine\"|circle",
        "buffer = 10|high-water",
        "answerback = \"123456789012345678901\"|up to 20"
      })
  void aMistakeNamesTheFileTheLineAndWhatIsAllowed(String line, String allowed) {
    assertThatThrownBy(() -> load("# mine\n" + line, UTF_8))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("mine.toml, line 2", allowed);
  }
}
