package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Samples;

/** A host never gets its own output from a loop, and gets every key from a line with no echo. */
class LoopGuardTest {
  private static final int SEEDS = 150;
  private static final long KEY = 200 * MILLISECOND;
  private static final String TEXT = "THE QUICK BROWN FOX JUMPS OVER 10 DOGS";

  private static String text(Random random, int longest) {
    return random
        .ints(1 + random.nextInt(longest), 0, 12)
        .mapToObj(at -> "AABCEST 120-".substring(at, at + 1))
        .collect(Collectors.joining());
  }

  private static long upTo(Random random, int milliseconds) {
    return random.nextInt(milliseconds) * MILLISECOND;
  }

  private static BridgedLoop loop(boolean fiveLevel, String settings) {
    BridgedLoop line = new BridgedLoop(fiveLevel, settings);
    line.far.onOneLoop();
    return line;
  }

  /** Shows that the host was silent for the right reason, and not because nothing can reach it. */
  private static void assertOnlyLaterKeysAreHeard(BridgedLoop line, int seed) {
    assertThat(line.heard()).as("seed " + seed).isEmpty();
    // A damaged echo may have been a key, and then its line is dropped up to this RETURN.
    line.type("\r", KEY).untilQuiet().type("OK", KEY).pass(SECOND + line.delay);
    assertThat(line.heard()).as("seed " + seed).matches("\r?OK");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKnownLoopGivesTheHostNoOutputWhateverTheDelayOrTheDamage(boolean fiveLevel) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      BridgedLoop line = loop(fiveLevel, "echo=loop");
      for (int burst = 0; burst < 5; burst++) {
        for (int fault = random.nextInt(3); fault > 0; fault--) {
          line.far.spoiling(random.nextInt(20), FarEnd.Fault.values()[random.nextInt(3)]);
        }
        line.print(text(random, 20));
        for (int change = 0; change < 3; change++) {
          line.delay = random.nextBoolean() ? upTo(random, 100) : upTo(random, 9000);
          line.pass(upTo(random, 2500));
        }
      }
      line.delay = 0;
      assertOnlyLaterKeysAreHeard(line.print(TEXT).pass(40 * SECOND), seed);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void autoGivesTheHostNoOutputOnALoopEvenIfTheLoopIsSwitchedOnLate(boolean fiveLevel) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      BridgedLoop line = loop(fiveLevel, "echo=auto");
      line.delay = upTo(random, 1000);
      line.far.setOff(seed % 2 == 0);
      line.print(text(random, seed % 3 == 0 ? 1 : 30)).pass(upTo(random, 6000));
      line.far.setOff(false);
      line.pass(upTo(random, 3000)).print(text(random, 3)).pass(25 * SECOND);
      // A marker's last row alone cannot be told from a key, and is no output of the host.
      assertThat(line.heard()).as("seed " + seed).matches("\177?");
      line.host.clear();
      assertOnlyLaterKeysAreHeard(line, seed);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void autoLosesNoKeyOnALineWithNoEcho(boolean fiveLevel) {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Random random = new Random(seed);
      BridgedLoop line = new BridgedLoop(fiveLevel, "echo=auto");
      StringBuilder typed = new StringBuilder();
      StringBuilder printed = new StringBuilder();
      for (int turn = 0; turn < 5; turn++) {
        String keys = text(random, 8).strip() + "E";
        String output = random.nextBoolean() ? keys : text(random, 5).strip() + "T";
        line.print(output).pass(upTo(random, 2500));
        // A printer and a keyboard in half duplex share their shift, so they take turns.
        line.type(keys, fiveLevel ? 0 : upTo(random, 400));
        typed.append(keys);
        printed.append(output);
      }
      line.pass(20 * SECOND);
      assertThat(line.heard()).as("seed " + seed).isEqualTo(typed.toString());
      assertThat(line.far.printed()).as("seed " + seed).matches("\r+" + printed);
      assertThat(line.rig.notices)
          .singleElement()
          .asString()
          .contains("does not return", fiveLevel ? "A test" : "--set echo=none");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPromptOfOneCharacterWaitsForTheTestWhichPrintsNothing(boolean fiveLevel) {
    BridgedLoop line = loop(fiveLevel, "echo=auto").print("$").pass(3 * SECOND);
    assertThat(line.far.printed()).isEqualTo("\r\r\r$");
    assertThat(line.rig.paper()).isEqualTo("$\n");
    assertThat(line.rig.notices)
        .singleElement()
        .asString()
        .contains("line returns", "--set echo=loop");
    assertOnlyLaterKeysAreHeard(line, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLineTypedOverThePrintingIsDroppedToItsEndWithABell(boolean fiveLevel) {
    BridgedLoop line = loop(fiveLevel, "echo=loop");
    line.delay = KEY;
    line.far.spoiling(3, FarEnd.Fault.ADDED);
    line.print("ABCDEFGH");
    line.pass(SECOND).type("XYZXYZXYZXYZXYZXYZXYZ", 2 * KEY).pass(5 * SECOND);
    assertThat(line.far.printed()).isEqualTo("ABCDEFGH");
    assertThat(line.notices()).contains("Dropped " + (fiveLevel ? 23 : 22) + " characters");
    assertOnlyLaterKeysAreHeard(line, 0);
    assertThat(line.far.printed()).isEqualTo("ABCDEFGH\007");
  }

  @Test
  void ifNoMarkerReturnsTheCureIsNamedAndAKeyTriesAgain() {
    BridgedLoop line = new BridgedLoop(false, "echo=loop").print("$ ").pass(60 * SECOND);
    assertThat(line.rig.notices)
        .singleElement()
        .asString()
        .contains("nothing that is typed", "--set echo=none");
    assertThat(line.rig.sentAt).last().matches(time -> time < 10 * SECOND);
    line.far.onOneLoop();
    assertOnlyLaterKeysAreHeard(line.type("X", KEY).pass(5 * SECOND), 0);
  }

  @Test
  void theFinalCountsAddUp() {
    BridgedLoop line = loop(false, "echo=loop");
    line.far.spoiling(3, FarEnd.Fault.LOST).spoiling(5, FarEnd.Fault.CHANGED);
    line.print("ABCDEFGH").pass(10 * SECOND).rig.it.finish(line.rig.now);
    assertThat(line.notices())
        .contains("Dropped 1 character", "bad for 2 characters of the " + line.far.wire().length);
  }

  @Test
  void keysThatAreStillHeldAtTheEndAreReported() {
    BridgedLoop line = new BridgedLoop(false, "echo=auto").print("$").pass(KEY).type("LS", KEY);
    assertThat(line.rig.it.status().work()).isEqualTo(Status.Work.BUSY);
    line.rig.it.finish(line.rig.now);
    assertThat(line.notices()).contains("Dropped 2 characters");
  }

  @Test
  void aTestThatMeetsAnOutageIsMadeAgain() {
    BridgedLoop line = loop(false, "echo=auto");
    line.far.setOff(true);
    line.print("$").pass(SECOND).rig.it.lineChanged(false);
    line.pass(5 * SECOND).rig.it.lineChanged(true);
    line.far.setOff(false);
    assertOnlyLaterKeysAreHeard(line.pass(5 * SECOND), 0);
    assertThat(line.notices()).doesNotContain("does not return");
  }

  @Test
  void inFullDuplexALoopIsNamedOnceAndNothingIsAddedOrDropped() {
    BridgedLoop line =
        loop(false, "duplex=full").print(TEXT + TEXT.substring(0, 20)).pass(10 * SECOND);
    assertThat(Samples.codes(line.far.wire()))
        .isEqualTo(TEXT + TEXT.substring(0, 20))
        .isEqualTo(line.heard());
    assertThat(line.rig.notices)
        .singleElement()
        .asString()
        .contains("--set duplex=half", "--set echo=loop");
  }

  @Test
  void withNoneEvenAnExactRepeatGoesAtOnce() {
    BridgedLoop line = loop(false, "echo=none").print("HELLO").pass(4 * SECOND);
    assertThat(Samples.codes(line.far.wire())).isEqualTo("HELLO").isEqualTo(line.heard());
    assertThat(line.rig.notices).isEmpty();
  }
}
