package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.failure.BadInput;
import teleprinter.frame.Nanos;
import teleprinter.frame.Signal;
import teleprinter.tape.Tape;
import teleprinter.testing.Samples;

class ReaderAndPunchTest {
  private static Rig<Machine> loaded(String device, byte[] rows, TapeReader.Lever lever) {
    Rig<Machine> rig = Rig.machine(device);
    rig.it.loadTape("tape", new Tape(rows));
    rig.it.reader().setLever(lever);
    return rig;
  }

  private static Rig<Machine> running(String device) {
    return loaded(device, Samples.latin("ABCDEFGHIJ"), TapeReader.Lever.START);
  }

  private static String punched(Rig<Machine> rig) {
    return new String(rig.settle().it.punched().whole().bytes(), ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7E2", "7O2", "7M2", "7S1", "8N1", "8E1"})
  void bothCarryAllEightBits(String frame) {
    Rig<Machine> rig =
        loaded("model33 answerback=X frame=" + frame, Samples.allValues(), TapeReader.Lever.START)
            .operate(Operation.BINARY_ON);
    rig.it.punch().setOn(true);
    rig.receive(new String(Samples.allValues(), ISO_8859_1)).settle();
    assertThat(rig.bytes()).isEqualTo(Samples.allValues());
    assertThat(rig.it.punched().whole().bytes()).isEqualTo(Samples.allValues());
  }

  @ParameterizedTest
  @CsvSource({"frame=7N2,--frame 8N2", "parity-by=uart,parity-by=software"})
  void aSevenBitLineRefusesABinaryTape(String setting, String cure) {
    assertThatThrownBy(
            () -> loaded("model33 " + setting, Samples.allValues(), TapeReader.Lever.STOP))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("all 8 bits", cure);
  }

  @ParameterizedTest
  @CsvSource({"model33,19,ABC", "model33-stock,19,ABCDE", "model33-stock,5,ABC"})
  void aControlStopsTheReaderAfterItsOverrun(String device, int control, String sent) {
    Rig<Machine> rig =
        running(device).pass(250 * MILLISECOND).receive(Character.toString(control)).settle();
    assertThat(rig.codes()).isEqualTo(sent);
    assertThat(rig.receive("\021").settle().codes()).isEqualTo("ABCDEFGHIJ");
  }

  @Test
  void freeIgnoresDc1() {
    assertThat(
            loaded("model33", Samples.latin("A"), TapeReader.Lever.FREE)
                .receive("\021")
                .settle()
                .bytes())
        .isEmpty();
  }

  @Test
  void theTapeCanBeMoved() {
    Rig<Machine> rig = running("model33").settle();
    rig.it.reader().setPosition(8);
    assertThat(rig.receive("\021").settle().codes()).isEqualTo("ABCDEFGHIJIJ");
  }

  @Test
  void itStopsBetweenSectionsAndGoesOn() {
    String tape = "\0\0ONE" + "\0".repeat(20) + "TWO\0";
    Rig<Machine> rig = loaded("model33", Samples.latin(tape), TapeReader.Lever.START);
    rig.it.reader().setStopsAtSections(true);
    assertThat(rig.settle().codes()).isEqualTo("\0\0ONE" + "\0".repeat(10));
    assertThat(rig.receive("\021").settle().codes()).isEqualTo(tape);
  }

  @Test
  void aModemSignalStepsItRowByRow() {
    Rig<Machine> rig = running("model33 reader-run=cts").settle();
    for (int pulses = 0; pulses < 3; pulses++) {
      assertThat(rig.bytes()).hasSize(pulses);
      rig.it.signalsChanged(Set.of(Signal.CTS));
      rig.it.signalsChanged(Set.of());
      rig.settle();
    }
  }

  @Test
  void itsOwnEchoedDc3IsExplained() {
    Rig<Machine> rig =
        loaded("model33 duplex=half", Samples.latin("A\023B"), TapeReader.Lever.START).settle();
    assertThat(rig.it.status().work()).isEqualTo(Status.Work.STUCK);
    assertThat(rig.notices).singleElement().asString().contains("DC3", "--binary");
  }

  @Test
  void afterALostLineARunningTapeWaitsForTheUser() {
    Rig<Machine> rig = running("model33").pass(250 * MILLISECOND);
    rig.it.lineChanged(false);
    rig.it.lineChanged(true);
    assertThat(rig.receive("\021").settle().codes()).isEqualTo("ABC");
    rig.it.resume();
    assertThat(rig.settle().codes()).isEqualTo("ABCDEFGHIJ");
  }

  @Test
  void dc2AndDc4WorkThePunchWhereTheProfileSaysSo() {
    assertThat(punched(Rig.machine("model33").receive("A\022B\024C"))).isEqualTo("B\024");
    assertThat(punched(Rig.machine("model33 punch-dc4=false").receive("A\022B\024C")))
        .isEqualTo("B");
    assertThat(punched(Rig.machine("model33-stock").receive("A\022B\024C"))).isEmpty();
  }

  @Test
  void punchingOverARowAddsHoles() {
    Rig<Machine> rig = Rig.machine("model33").operate(Operation.LOCAL);
    rig.it.punch().setOn(true);
    rig.type("AB").settle().it.punch().backspace();
    rig.it.punch().backspace();
    rig.type("D\u007F").settle().it.punch().backspace();
    rig.it.punch().release();
    rig.it.punch().feedLeader(2);
    assertThat(punched(rig)).isEqualTo("E\u00FF\0\0");
  }

  @Test
  void inLocalTheReaderCopiesATapeWithPrintingOff() {
    Rig<Machine> rig =
        loaded("model33", Samples.allValues(), TapeReader.Lever.STOP)
            .operate(Operation.LOCAL)
            .operate(Operation.BINARY_ON)
            .operate(Operation.PRINTING_OFF);
    rig.it.punch().setOn(true);
    rig.it.reader().setLever(TapeReader.Lever.START);
    assertThat(Samples.latin(punched(rig))).isEqualTo(Samples.allValues());
    assertThat(rig.paper() + rig.codes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,100", "50,20"})
  void theReaderMayHaveASpeedOfItsOwn(int rowsASecond, long millis) {
    Rig<Machine> rig = Rig.machine("model33 reader-speed=" + rowsASecond);
    rig.it.loadTape("tape", new Tape(new byte[5]));
    rig.it.reader().setLever(TapeReader.Lever.START);
    rig.settle().type("AB").settle();
    assertThat(rig.sentAt.get(4) - rig.sentAt.get(3)).isEqualTo(millis * Nanos.MILLISECOND);
    assertThat(rig.sentAt.get(6) - rig.sentAt.get(5)).isEqualTo(100 * Nanos.MILLISECOND);
  }

  @Test
  void binaryModeIsNotAdvisedWhileItIsOn() {
    Rig<Machine> rig = Rig.machine("model33").receive("C").operate(Operation.BINARY_ON).settle();
    rig.it.finish(rig.now);
    assertThat(rig.notices)
        .singleElement()
        .asString()
        .contains("1 parity error")
        .doesNotContain("--binary");
  }
}
