package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.SECOND;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Parity;
import teleprinter.tape.Punched;
import teleprinter.testing.Samples;

/** A terminal's reader that stops in mid-tape. */
class ReadingTest {
  private static final String HALF = new String(Punched.prose(Parity.EVEN, 204), ISO_8859_1);
  private static final String TRAILER = "\0".repeat(20);

  private final Rig<Driver> rig = Rig.driver("model33-stock");

  private void read(String rows, int thenSeconds) {
    rig.receive(rows).pass(thenSeconds * SECOND);
  }

  @BeforeEach
  void start() {
    rig.it.readTape();
    rig.pass(SECOND);
  }

  @Test
  void aTrailerEndsItSoon() {
    read(HALF + TRAILER, 5);
    assertThat(rig.endOf("the terminal's tape")).isEqualTo(JobResult.End.COMPLETE);
    assertThat(rig.notices.toString()).doesNotContain("no trailer", "gap");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 19, 100})
  void rowsAfterAPauseAreKeptAndTheGapIsReported(int seconds) {
    read(HALF, seconds);
    assertThat(rig.notices.toString()).contains("stopped after row 204 with no trailer");
    read(HALF + TRAILER, 5);
    assertThat(rig.it.punched().whole().bytes()).isEqualTo(Samples.latin(HALF + HALF + TRAILER));
    assertThat(rig.notices.toString())
        .contains("read 428 rows", "after row 204. If the tape was moved");
    assertThat(rig.bytes()).hasSizeLessThan(seconds < 20 ? 3 : 14);
  }

  @Test
  void leaderIsNoTrailer() {
    read(TRAILER, 10);
    read(HALF + TRAILER, 5);
    assertThat(rig.bytes()).isEqualTo(Samples.hex("11 93"));
  }

  @Test
  void whatIsTypedAfterwardsIsNoPartOfTheTape() {
    read(HALF, 30);
    assertThat(rig.notices.toString()).contains("It ended with no trailer");
    "THE QUICK BROWN FOX"
        .chars()
        .forEach(key -> rig.receive(Character.toString(key)).pass(SECOND / 5));
    assertThat(rig.it.punched().length()).isEqualTo(204);
  }
}
