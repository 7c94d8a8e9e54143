package teleprinter.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import teleprinter.demo.Demo;
import teleprinter.demo.Topic;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.files.SessionFiles;
import teleprinter.machine.Machine;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperText;
import teleprinter.recording.RecordingReader;
import teleprinter.testing.Listener;

class ReplayTest {
  /** A recording of format 1. It must open in every later release. */
  private static final String FORMAT_ONE =
      """
      teleprinter-recording 1
      started 2026-01-01T00:00:00Z
      role connect
      line /dev/ttyUSB0
      speed real
      medium wire
      device mine
      set columns=4
      set answerback=\\x0D\\x5C\\x20
      0.100000 rx 41 !C2 break
      0.500000 tx C3
      0.600000 set margin=wrap
      0.700000 do local
      0.800000 local 44 C5 C6
      """;

  @TempDir Path folder;

  private static Station<Machine> playback(String recording) {
    return Playback.station(
        "r", new RecordingReader("r", new StringReader(recording)), Speed.MAX, true);
  }

  private static String paper(Station<?> station) {
    Listener.runToEnd(station);
    return PaperText.of(station.equipment().paper().lines(), true);
  }

  @Test
  void formatOneOpens() {
    assertThat(paper(playback(FORMAT_ONE))).isEqualTo("ABDE\nF\n");
    assertThat(
            new RecordingReader("r", new StringReader(FORMAT_ONE))
                .header()
                .device()
                .get(Keys.ANSWERBACK))
        .isEqualTo("\r\\ ");
  }

  @Test
  void aRecordingThatIsCutAnywhereReplaysItsWholeLines() {
    for (int length = FORMAT_ONE.indexOf('\n') + 1; length < FORMAT_ONE.length(); length++) {
      assertThat(paper(playback(FORMAT_ONE.substring(0, length))))
          .isEqualTo(length > FORMAT_ONE.indexOf("break") + 5 ? "AB\n" : "");
    }
  }

  @Test
  void aLaterFormatAndOtherFilesAreRefused() {
    assertThatThrownBy(() -> playback("teleprinter-recording 4\n"))
        .hasMessageContaining("newer teleprinter");
    assertThatThrownBy(() -> playback("hello\n")).hasMessageContaining("not a recording");
  }

  @Test
  void aDamagedLineIsNamedAfterWhatCameBeforeIsPrinted() {
    Station<?> station = playback(FORMAT_ONE.replace("tx C3", "tx ZZ"));
    Listener listener = new Listener(station);
    station.start();
    assertThat(station.finished().join()).isEqualTo(Outcome.BAD_INPUT);
    assertThat(listener.notices).anyMatch(notice -> notice.startsWith("r, line 11"));
    assertThat(station.equipment().paper().line(0).text()).isEqualTo("AB");
  }

  @ParameterizedTest
  @EnumSource
  void aReplayGivesTheSamePaper(Topic topic) throws IOException {
    Station<?> live =
        new Demo(Profiles.load("model33"), device -> device, Speed.MAX, new Paper(), topic, true)
            .station();
    new SessionFiles(folder.resolve("paper"), true, false, null, folder.resolve("recording"), false)
        .keep(live, false);
    assertThat(paper(live))
        .isNotEmpty()
        .isEqualTo(Files.readString(folder.resolve("paper")))
        .isEqualTo(paper(playback(Files.readString(folder.resolve("recording")))));
  }
}
