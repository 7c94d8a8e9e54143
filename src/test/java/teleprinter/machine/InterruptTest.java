package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.failure.Words;
import teleprinter.tape.Tape;

/** Ctrl-C in a long listing, for our own machine and for a bridged terminal alike. */
class InterruptTest {
  private static final String FLOOD = "old\r\n".repeat(2000);
  private static final String DEVICE = "model43 host=unix frame=8N1";

  private Rig<?> rig;
  private Rig<?> hostsEnd;
  private Inlet fromHost;
  private boolean bridged;

  private void startListing(boolean withBridge, boolean lineFlushes) {
    bridged = withBridge;
    if (bridged) {
      Rig<Driver> driver = Rig.driver(DEVICE);
      hostsEnd = Rig.machine("model33");
      fromHost = driver.it.bridgeTo(hostsEnd, driver.it.device(), Medium.STREAM);
      rig = driver;
    } else {
      rig = Rig.machine(DEVICE);
      hostsEnd = rig;
      fromHost = rig.it;
    }
    hostsEnd.flushes = lineFlushes;
    hostSends(FLOOD);
  }

  private void hostSends(String text) {
    text.chars().forEach(code -> fromHost.receive(code, rig.now));
    rig.pass(0);
  }

  private void type(String keys) {
    (bridged ? rig.receive(keys) : rig.type(keys)).pass(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLineThatFlushesLosesAllFromBeforeAndNothingFromAfter(boolean withBridge) {
    startListing(withBridge, true);
    type("\003ls");
    hostSends(FLOOD + "\033]0;cut");
    fromHost.flushed(rig.now);
    hostSends("^C\r\n$ ls\r\n" + "new\r\n".repeat(1000));
    assertThat(rig.settle().paper()).isEqualTo("o^C\n$ ls\n" + "new\n".repeat(1000));
    assertThat(rig.notices).containsExactly("The interrupt dropped 19,999 characters of output.");
  }

  @ParameterizedTest
  @CsvSource({"false,'STOP AT LINE 10\r\nREADY\r\n'", "true,'?\r\n'"})
  void anotherHostsAnswerEndsTheFloodAndIsPrinted(boolean withBridge, String answer) {
    startListing(withBridge, false);
    type("\003");
    hostSends(FLOOD + answer);
    assertThat(rig.settle().paper())
        .endsWith("old\n" + answer.replace("\r", ""))
        .hasSizeLessThan(200);
    assertThat(rig.notices)
        .containsExactly(
            "The interrupt dropped "
                + Words.count(19_799 + answer.length(), "character")
                + " of output.");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anAnswerThatIsNoFloodIsPrintedWhole(boolean withBridge) {
    startListing(withBridge, false);
    type("\003");
    hostSends("trace\r\n".repeat(200));
    assertThat(rig.settle().paper()).isEqualTo("o" + "trace\n".repeat(200));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theNextKeyEndsTheDropping(boolean withBridge) {
    startListing(withBridge, false);
    type("\003");
    hostSends(FLOOD);
    type("ls");
    hostSends("ls\r\n" + "new\r\n".repeat(1000));
    assertThat(rig.settle().paper()).endsWith("ls\n" + "new\n".repeat(1000));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itWorksOnceTheProgramHasEnded(boolean withBridge) {
    startListing(withBridge, false);
    hostsEnd.ready = false;
    fromHost.lineEnded();
    type("\003");
    assertThat(rig.pass(SECOND).it.status().waiting()).isZero();
  }

  @Test
  void aRowOfATapeDropsNothing() {
    Rig<Machine> machine = Rig.machine(DEVICE).receive("ABCDEFGH");
    machine.it.loadTape("tape", new Tape(new byte[] {3, 3}));
    machine.it.reader().setLever(TapeReader.Lever.START);
    assertThat(machine.settle().paper() + machine.codes()).isEqualTo("ABCDEFGH\n\003\003");
  }

  @Test
  void aHostThatWasPassedDc3GetsDc1() {
    startListing(true, false);
    type("\023");
    rig.pass(100 * MILLISECOND);
    type("\003");
    assertThat(hostsEnd.codes()).isEqualTo("\023\003\021");
  }
}
