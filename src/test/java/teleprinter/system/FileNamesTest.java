package teleprinter.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.failure.BadInput;

class FileNamesTest {
  @ParameterizedTest
  @CsvSource({
    "COM3,COM3",
    "com3:,COM3",
    "lpt1,LPT1",
    "tapes\\aux.ptp,AUX",
    "C:/tapes/con.tar.gz,CON",
    "C:prn,PRN",
    "nul .txt,NUL",
    "\\\\.\\COM10,COM10"
  })
  void windowsKeepsSomeNamesForDevicesInEveryFolder(String name, String device) {
    assertThat(FileNames.windowsDevice(name)).contains(device);
  }

  @ParameterizedTest
  @ValueSource(strings = {"COM10", "com0", "console.txt", "my.aux", "com3-log.txt", "C:\\null"})
  void namesThatOnlyResembleThoseAreFiles(String name) {
    assertThat(FileNames.windowsDevice(name)).isEmpty();
  }

  @Test
  void aNameThatNoSystemAllowsGetsAPlainMessage() {
    assertThatThrownBy(() -> FileNames.parse("a\0b"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("cannot be used");
  }
}
