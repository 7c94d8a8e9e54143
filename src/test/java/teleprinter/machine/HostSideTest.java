package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Nanos;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.machine.hooks.HostSide;
import teleprinter.tape.Tape;
import teleprinter.testing.Samples;

/** Our reader and punch toward a bridged host. */
class HostSideTest {
  private static final String TAPE = "\200\200AB\023\005CD\200\200\200\200";

  private final Rig<Machine> host = Rig.machine("model33");
  private Rig<Driver> rig;
  private HostSide side;
  private Machine ours;

  private void bridge(String device, boolean binary) {
    rig = Rig.driver(device);
    side = (HostSide) rig.it.bridgeTo(host, Samples.device("model33 frame=8N1"), Medium.STREAM);
    side.choose(true);
    ours = (Machine) side.equipment();
    ours.operate(binary ? Operation.BINARY_ON : Operation.BINARY_OFF, 0);
  }

  private void start(String rows) {
    ours.loadTape("tape", new Tape(Samples.latin(rows)));
    ours.reader().setLever(TapeReader.Lever.START);
  }

  private void hostSends(String text) {
    text.chars().forEach(bits -> side.receive(bits, rig.now));
  }

  @ParameterizedTest
  @ValueSource(strings = {"model33-stock", "model28 duplex=full", "vt100 speed=10"})
  void keysWaitForTheTapeAndItsEchoIsNotPrinted(String device) {
    bridge(device, true);
    start(TAPE);
    rig.pass(250 * Nanos.MILLISECOND);
    hostSends(TAPE.substring(0, 3) + "NOISE");
    rig.receive(device.startsWith("model28") ? "\037\025" : "Y").settle();
    hostSends(TAPE.substring(3) + "OK");

    assertThat(host.bytes()).isEqualTo(Samples.latin(TAPE + "Y"));
    assertThat(rig.settle().paper().strip()).isEqualTo("OK");
    assertThat(rig.endOf("tape")).isEqualTo(JobResult.End.COMPLETE);
  }

  @Test
  void breakStopsTheTapeForGoodAndDropsTheKeysThatWaited() {
    bridge("model33-stock", false);
    start("A".repeat(100));
    rig.pass(Nanos.SECOND).receive("X").it.receive(Symbol.BREAK, rig.now);
    rig.settle();
    hostSends("\021");
    rig.settle().receive("Y").settle();

    assertThat(host.codes()).matches("A{10,30}Y");
    assertThat(host.breaks).isZero();
    assertThat(rig.notices)
        .anyMatch(notice -> notice.contains("--reader-at"))
        .anyMatch(notice -> notice.contains("Dropped 1 key"));
  }

  @Test
  void theHostsControlsWorkOurReaderAndNotTheTerminals() {
    bridge("model33-stock", false);
    ours.loadTape("tape", new Tape(Samples.latin("ABCDEF")));
    rig.receive("T").settle();
    hostSends("\021");
    rig.pass(250 * Nanos.MILLISECOND);
    hostSends("\023");
    assertThat(rig.receive("\023\021").settle().it.status().work())
        .isEqualTo(Status.Work.WAITING_FOR_FAR_END);
    assertThat(host.codes()).isEqualTo("TABC");
    hostSends("\021");
    assertThat(rig.settle().bytes()).isEmpty();
    assertThat(host.codes()).isEqualTo("TABCDEF");

    side.choose(false);
    hostSends("\021");
    assertThat(rig.settle().codes()).isEqualTo("\021");
  }

  @Test
  void readerRunComesFromTheHostsLine() {
    bridge("model33-stock reader-run=cts", true);
    start("AB");
    rig.it.signalsChanged(Set.of(Signal.CTS));
    rig.settle();
    assertThat(host.bytes()).isEmpty();
    side.signalsChanged(Set.of(Signal.CTS));
    rig.settle();
    assertThat(host.codes()).isEqualTo("AB");
  }

  @Test
  void aLostHostLinePausesTheTapeUntilTheUserGoesOn() {
    bridge("model33-stock", true);
    start("ABCDEF");
    rig.pass(250 * Nanos.MILLISECOND);
    side.lineChanged(false);
    side.lineChanged(true);
    assertThat(rig.settle().it.awaitsResume()).isTrue();
    assertThat(rig.it.status().work()).isEqualTo(Status.Work.WAITING_FOR_USER);
    rig.it.resume();
    rig.settle();
    assertThat(host.codes()).isEqualTo("ABCDEF");
  }

  @ParameterizedTest
  @CsvSource({"true,''", "false,AB"})
  void whatTheHostPunchesIsPrintedOnlyIfItIsText(boolean binary, String printed) {
    bridge("model33-stock", binary);
    ours.punch().setOn(true);
    hostSends("\301B");
    assertThat(rig.settle().paper().strip()).isEqualTo(printed);
    assertThat(rig.it.punched().whole().bytes()).containsExactly(0xC1, 'B');
  }
}
