package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.frame.Signal;
import teleprinter.testing.Samples;

/** A terminal that is bridged to a login, and shows by a modem signal that it is switched on. */
class HangUpTest {
  private final Rig<Machine> host = Rig.machine("model33");
  private Rig<Driver> rig;
  private Inlet fromHost;

  private void bridge(String device) {
    host.isLogin = true;
    rig = Rig.driver(device + " host=unix");
    fromHost = rig.it.bridgeTo(host, Samples.device("model33 frame=8N1"), Medium.STREAM);
  }

  private void hostSends(String text) {
    text.chars().forEach(code -> fromHost.receive(code, rig.now));
  }

  @ParameterizedTest
  @CsvSource({"vt100 speed=100 hang-up=dcd,DCD", "model33-stock hang-up=dsr,DSR"})
  void aDropDiscardsOutputKeysAndAHoldOnce(String device, Signal signal) {
    bridge(device);
    rig.it.signalsChanged(Set.of(signal));
    hostSends("OLD\r\n".repeat(100) + "\033[1");
    host.ready = false;
    rig.pass(450 * MILLISECOND).receive("RM\\\023").pass(0);

    rig.it.signalsChanged(Set.of(Signal.CTS));
    rig.it.signalsChanged(Set.of());
    rig.clear();
    host.ready = true;
    rig.receive("NOISE").settle();
    assertThat(host.hangUps).isOne();
    assertThat(fromHost.room()).isZero();

    fromHost.lineEnded();
    fromHost.lineChanged(true);
    rig.it.signalsChanged(Set.of(signal));
    hostSends("NEW");
    assertThat(rig.receive("a").settle().codes().replace("\0", "")).isEqualTo("NEW");
    assertThat(host.codes().replace("\023", "")).isEqualTo("a");
    rig.it.finish(rig.now);
    assertThat(rig.results).allMatch(result -> result.end() == JobResult.End.COMPLETE);
  }

  @Test
  void aSignalThatIsNeverOnIsNamedOnce() {
    bridge("vt100 hang-up=dcd");
    assertThat(rig.pass(60 * SECOND).notices)
        .singleElement()
        .asString()
        .contains("DCD is off", "hang-up=none");
    assertThat(host.hangUps).isZero();
  }

  @Test
  void keysForOneSessionNeverReachTheNext() {
    bridge("vt100");
    host.ready = false;
    rig.receive("secret\r").pass(0);
    fromHost.lineEnded();
    fromHost.lineChanged(true);
    host.ready = true;
    rig.receive("ada").settle();
    assertThat(host.codes()).isEqualTo("ada");
  }

  @ParameterizedTest
  @CsvSource({"vt100,1,OLDNEW", "vt100,3,''", "model33-stock,1,OLDNEW", "model33-stock,3,''"})
  void aHoldEndsSoonAfterItsSessionAndTakesThatOutputWithIt(
      String device, int seconds, String printed) {
    bridge(device);
    rig.receive("\023").pass(60 * SECOND);
    hostSends("OLD");
    fromHost.lineEnded();
    fromHost.lineChanged(true);
    hostSends("NEW");
    rig.pass(seconds * SECOND).receive("\021").settle();
    assertThat(rig.codes().replace("\0", "")).isEqualTo(printed);
    assertThat(host.hangUps).isEqualTo(printed.isEmpty() ? 1 : 0);
  }
}
