package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.tape.Tape;
import teleprinter.testing.Samples;

class SendingTest {
  @ParameterizedTest
  @CsvSource({"7E2,41 C3 8D", "7M2,C1 C3 8D", "7O1,C1 43 0D", "7S2,41 43 0D", "8N1,41 43 0D"})
  void keysCarryTheFramesParity(String frame, String wire) {
    assertThat(Rig.machine("model33 frame=" + frame).type("ac\n").settle().bytes())
        .isEqualTo(Samples.hex(wire));
  }

  @ParameterizedTest
  @CsvSource({"cr,0D", "crlf,0D 0A", "lf,0A", "crnul,0D 00"})
  void whatReturnSendsIsASetting(String key, String wire) {
    assertThat(Rig.machine("model33 frame=8N1 return-key=" + key).type("\n").settle().bytes())
        .isEqualTo(Samples.hex(wire));
  }

  @Test
  void theAnswerbackGoesAsGivenOnEnqAndHereIs() {
    Rig<Machine> rig = Rig.machine("model33 answerback=tty\r").receive("\005").settle();
    rig.it.hereIs();
    assertThat(rig.settle().codes()).isEqualTo("tty\rtty\r");
  }

  @Test
  void aFloodOfEnqIsAnsweredOnlySoFarAhead() {
    Rig<Machine> rig = Rig.machine("model33 answerback=ABCDEFGHIJ flow=none");
    rig.receive("\005".repeat(100_000)).operate(Operation.CATCH_UP).type("!").settle();
    assertThat(rig.codes()).startsWith("!ABCDEFGHIJ").hasSizeLessThan(300);
  }

  @Test
  void halfDuplexAlsoPrints() {
    assertThat(Rig.machine("model33").type("A").settle().paper()).isEmpty();
    Rig<Machine> half = Rig.machine("model33 duplex=half").type("A").settle();
    assertThat(half.paper() + half.codes()).isEqualTo("A\nA");
  }

  @Test
  void inLocalAndOffTheLineWaitsAndLosesNothing() {
    Rig<Machine> rig =
        Rig.machine("model33")
            .operate(Operation.OFF)
            .receive("1")
            .type("X")
            .settle()
            .operate(Operation.LOCAL)
            .receive("2")
            .type("A")
            .settle();
    assertThat(rig.paper()).isEqualTo("A\n");
    assertThat(rig.operate(Operation.LINE).settle().paper()).isEqualTo("A12\n");
    assertThat(rig.bytes()).isEmpty();
  }

  @Test
  void lateWakingDoesNotAddUpToDrift() {
    Rig<Machine> rig = Rig.machine("model33").sendText("A".repeat(36_001));
    Random lateness = new Random(1);
    for (long deadline = rig.it.advance(0); deadline != NEVER; ) {
      deadline = rig.it.advance(deadline + lateness.nextInt(3_000_000));
    }
    assertThat(rig.sentAt.get(36_000)).isCloseTo(3600 * SECOND, within(3 * MILLISECOND));
  }

  @Test
  void maxNeverOutrunsARealPort() {
    assertThat(Rig.machine("model33", Speed.MAX, Medium.WIRE).sendText("ABC").settle().sentAt)
        .containsExactly(0L, SECOND / 10, SECOND / 5);
    assertThat(Rig.machine("model33", Speed.MAX, Medium.VIRTUAL).sendText("ABC").settle().sentAt)
        .containsOnly(0L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\023", "\u0093"})
  void dc3HoldsTextAtOnceHoweverMuchWaitsToPrint(String xoff) {
    Rig<Machine> rig =
        Rig.machine("model33")
            .sendText("ABCDEF")
            .pass(150 * MILLISECOND)
            .receive("X".repeat(500) + xoff)
            .pass(5 * SECOND);
    assertThat(rig.codes()).isEqualTo("AB");
    assertThat(rig.type("!").pass(SECOND).codes()).isEqualTo("AB!");
    assertThat(rig.receive("\021").pass(SECOND).codes()).isEqualTo("AB!CDEF");
  }

  @Test
  void weSendDc3AtTheHighMarkAndDc1AtTheLow() {
    Rig<Machine> rig = Rig.machine("model33").receive("A".repeat(1024)).pass(0);
    assertThat(rig.bytes()).isEmpty();
    assertThat(rig.receive("A").pass(0).bytes()).isEqualTo(Samples.hex("93"));
    assertThat(rig.settle().bytes()).isEqualTo(Samples.hex("93 11"));
    assertThat(rig.sentAt.get(1)).isEqualTo((1024 - 256) * SECOND / 10);
  }

  @Test
  void otherKindsOfFlowControlAddNoByte() {
    String flood = "A".repeat(2000);
    Rig<Machine> hardware = Rig.machine("model33 flow=rts-cts").receive(flood).settle();
    assertThat(hardware.requests).containsExactly(false, true);
    for (Rig<Machine> rig :
        List.of(
            hardware,
            Rig.machine("model33", Speed.REAL, Medium.STREAM),
            Rig.machine("model33 flow=none"),
            Rig.machine("model33").operate(Operation.BINARY_ON))) {
      assertThat(rig.receive(flood).settle().bytes()).isEmpty();
    }
  }

  @Test
  void aFullBufferStopsTheReading() {
    assertThat(Rig.machine("model33 buffer=2000").receive("A".repeat(2001)).it.room()).isZero();
  }

  @Test
  void aLineThatTakesNothingLosesNothing() {
    Rig<Machine> rig = Rig.machine("model33").sendText("ABC");
    rig.ready = false;
    assertThat(rig.pass(60 * SECOND).it.status().unsent()).isEqualTo(3);
    rig.ready = true;
    assertThat(rig.settle().codes()).isEqualTo("ABC");
  }

  @Test
  void delaysAreSilenceOnTheWire() {
    Rig<Machine> rig = Rig.machine("model33");
    rig.it.sendText("text", Samples.text("A\nB"), new Pacing(50 * MILLISECOND, SECOND, ""));
    assertThat(rig.settle().sentAt).containsExactly(0L, 150 * MILLISECOND, 1300 * MILLISECOND);
  }

  @Test
  void aPromptIsWaitedForAndItsEchoIsNotOne() {
    Rig<Machine> rig = Rig.machine("model33");
    rig.it.sendText("text", Samples.text("A>5\nB\n"), new Pacing(0, 0, ">"));
    assertThat(rig.settle().receive("A>5\r\n").settle().codes()).isEqualTo("A>5\r");
    assertThat(rig.receive(">").settle().codes()).isEqualTo("A>5\rB\r");
  }

  @Test
  void aTransferShowsItsTimeLeftAndCancelsAtOnce() {
    Rig<Machine> rig = Rig.machine("model33").sendText("A".repeat(1000)).pass(9950 * MILLISECOND);
    assertThat(rig.it.status().transfer()).hasToString("text: 10%, 1 min 30 s left");
    rig.it.cancel();
    assertThat(rig.settle().bytes()).hasSize(100);
  }

  @Property(seed = "33")
  void underAnyDc1AndDc3NothingIsLostOrRepeated(
      @ForAll @Size(max = 40) List<@IntRange(max = 999) Integer> gaps, @ForAll boolean stock) {
    String device = stock ? "model33-stock" : "model33";
    String text = "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG";
    Rig<Machine> typing = Rig.machine(device).sendText(text);
    Rig<Machine> reading = Rig.machine(device);
    reading.it.loadTape("tape", new Tape(Samples.allValues()));
    for (Rig<Machine> rig : List.of(typing, reading)) {
      for (int gap : gaps) {
        boolean stop = gap % 2 == 0;
        int before = rig.sentAt.size();
        rig.receive(stop ? "\u0093" : "\021").pass(gap * MILLISECOND);
        if (stop) {
          assertThat(rig.sentAt.size() - before)
              .isLessThanOrEqualTo(stock && rig == reading ? 2 : 0);
        }
      }
      rig.receive("\021").settle();
    }
    assertThat(typing.codes()).isEqualTo(text);
    assertThat(reading.bytes()).isEqualTo(Samples.allValues());
  }
}
