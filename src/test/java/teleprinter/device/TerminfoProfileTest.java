package teleprinter.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.failure.BadInput;
import teleprinter.system.Terminfo;
import teleprinter.testing.Tools;

class TerminfoProfileTest {
  @BeforeEach
  void needsOldTerminals() {
    Tools.path("infocmp");
    Tools.need(Terminfo.of("wy50").isPresent(), "ncurses-term");
  }

  @ParameterizedTest
  @CsvSource({
    "wy50,80,24,8,=,false",
    "tvi950,80,24,8,=,false",
    "adm5,80,24,0,=,false",
    "h19,80,24,8,Y,false",
    "hp2621,80,24,8,'',false",
    "vt100-w,132,24,8,'',true",
    "sun,80,34,8,'',true"
  })
  void aNameWithNoProfileIsLookedUp(
      String name, int columns, int rows, int tabs, String address, boolean ansi) {
    Device device = Profiles.load(name);
    assertThat(
            Stream.of(
                    Keys.TERM,
                    Keys.SCREEN,
                    Keys.COLUMNS,
                    Keys.ROWS,
                    Keys.TAB_COLUMNS,
                    Keys.CURSOR_ADDRESS,
                    Keys.ANSI,
                    Keys.FLOW)
                .<Object>map(device::get))
        .containsExactly(name, true, columns, rows, tabs, address, ansi, Keys.Flow.XON_XOFF);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wyse5O", "-V", "../w/wy50"})
  void aMistakeAnOptionAndAPathAreRefused(String name) {
    assertThatThrownBy(() -> Profiles.load(name))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("terminfo has no terminal of that name");
  }

  @Test
  void aProfileMayExtendOne() {
    assertThat(Profiles.parse("mine", "extends = 'wy50'\nbaud = 19200", "mine").get(Keys.TERM))
        .isEqualTo("wy50");
  }

  @ParameterizedTest
  @CsvSource({"ti703,80,true", "la120,132,true", "tty33,72,false"})
  void anEntryForPaperGivesAPrinter(String name, int columns, boolean backspace) {
    Device device = Profiles.load(name);
    assertThat(
            Stream.of(Keys.TERM, Keys.SCREEN, Keys.COLUMNS, Keys.BACKSPACE)
                .<Object>map(device::get))
        .containsExactly(name, false, columns, backspace);
  }
}
