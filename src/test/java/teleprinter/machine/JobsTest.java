package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.frame.Symbol;
import teleprinter.tape.Tape;
import teleprinter.testing.Samples;
import teleprinter.text.CodeSource;

/** How each kind of job ends, and what slows it. */
class JobsTest {
  private static final String ROWS = "0123456789";

  private static Rig<Driver> reading() {
    Rig<Driver> rig = Rig.driver("model33-stock frame=8N2 read-wait-s=3");
    rig.it.readTape();
    return rig.pass(SECOND);
  }

  private static String kept(Rig<?> rig) {
    return Samples.codes(rig.it.punched().whole().bytes());
  }

  @Test
  void aStrayByteDoesNotEndAReading() {
    Rig<Driver> rig = reading().receive("?").pass(5 * SECOND).receive(ROWS).pass(5 * SECOND);
    assertThat(kept(rig) + rig.codes()).isEqualTo("?" + ROWS + "\021\023");
    assertThat(rig.endOf("tape")).isEqualTo(JobResult.End.COMPLETE);
    assertThat(rig.notices).singleElement().asString().contains("read 11 rows", "may be noise");
  }

  @Test
  void aStrayByteAloneIsNoTape() {
    Rig<Driver> rig = reading().receive("?").settle();
    assertThat(rig.endOf("tape")).isEqualTo(JobResult.End.INCOMPLETE);
    assertThat(kept(rig)).isEqualTo("?");
  }

  @Test
  void aReadingGoesOnAfterAnOutageAndNamesTheGap() {
    Rig<Driver> rig = reading().receive(ROWS).outage().pass(600 * SECOND);
    assertThat(rig.codes()).isEqualTo("\021");
    rig.it.resume();
    rig.pass(10 * SECOND).receive(ROWS).settle();
    assertThat(kept(rig) + rig.codes()).isEqualTo(ROWS + ROWS + "\021\021\023");
    assertThat(rig.endOf("tape")).isEqualTo(JobResult.End.INCOMPLETE);
    assertThat(rig.notices).singleElement().asString().contains("after row 10", "may be missing");
  }

  @Test
  void aRowThatThePortCalledDamagedSpoilsAReading() {
    Rig<Driver> rig = reading().receive(ROWS + (char) (Symbol.DAMAGED | 'A')).settle();
    assertThat(rig.results).singleElement().asString().contains("INCOMPLETE", "row 11 damaged");
  }

  @Test
  void aCancelledReadingStopsTheReaderAndKeepsItsOverrun() {
    Rig<Driver> rig = reading().receive(ROWS);
    rig.it.cancel();
    rig.pass(200 * MILLISECOND).receive("AB").settle();
    assertThat(kept(rig) + rig.codes()).isEqualTo(ROWS + "AB\021\023");
    assertThat(rig.endOf("tape")).isEqualTo(JobResult.End.INCOMPLETE);
  }

  @Test
  void aPunchIsSwitchedOffAtTheEndOfTheRunThoughADc3HoldsUs() {
    Rig<Driver> rig = Rig.driver("model33");
    rig.it.punchTape("t", new Tape(Samples.latin(ROWS)));
    assertThat(rig.pass(250 * MILLISECOND).receive("\023").pass(SECOND).it.windDown()).isFalse();
    assertThat(rig.settle().it.windDown()).isTrue();
    assertThat(rig.codes()).isEqualTo("\02201\024");
    assertThat(rig.notices)
        .singleElement()
        .asString()
        .contains("--reader-at 3")
        .doesNotContain("by hand");
  }

  @Test
  void anAnswerbackThatAnOutageCutsIsAskedForAgain() {
    Rig<Driver> rig = Rig.driver("model33-stock frame=8N2");
    rig.it.askAnswerback();
    rig.pass(SECOND).receive("TT").outage().settle().it.resume();
    assertThat(rig.pass(SECOND).receive("TTY").settle().notices).containsExactly("answerback: TTY");
  }

  @Test
  void controlsKeepTheirPlaceAmongOverstrikes() {
    assertThat(Rig.driver("model33-stock").sendText("NOTE\022THIS\024").settle().codes())
        .isEqualTo("NOTE\022THIS\024");
    assertThat(Rig.driver("model33-stock").sendText("A\b_\007 B\fC\b_").settle().codes())
        .isEqualTo("A\r\0_\007 B\fC\r\0   _");
  }

  @Test
  void flowControlCrossesABridgeAheadOfTextAndThroughAHold() {
    Rig<Driver> rig = Rig.driver("model33-stock frame=8N2");
    Rig<Machine> far = Rig.machine("model33");
    Inlet host = rig.it.bridgeTo(far, rig.it.device(), Medium.STREAM);
    rig.receive("\023");
    "TEXT\021\023".chars().forEach(code -> host.receive(code, 0));
    assertThat(rig.settle().codes() + far.codes()).isEqualTo("\021\023\023");
    assertThat(rig.receive("\021").settle().codes()).isEqualTo("\021\023TEXT");
  }

  @Test
  void theDc3ThatEndsALineOfTapeIsUndoneByTheHostsDc1() {
    Rig<Driver> rig = Rig.driver("model33-stock frame=8N2");
    Rig<Machine> far = Rig.machine("model33");
    Inlet host = rig.it.bridgeTo(far, rig.it.device(), Medium.STREAM);
    rig.receive("10 END\r\023\177").settle();
    "OK\021".chars().forEach(code -> host.receive(code, 0));
    assertThat(rig.settle().codes() + far.codes()).isEqualTo("\021OK10 END\r\023\177");
  }

  @Test
  void whatAHostThatIsDownWasNotGivenIsKeptOrReported() {
    Rig<Driver> rig = Rig.driver("model33-stock frame=8N2");
    Rig<Machine> far = Rig.machine("model33");
    far.ready = false;
    rig.it.bridgeTo(far, rig.it.device(), Medium.STREAM).lineChanged(false);
    assertThat(rig.receive("ABC").settle().it.status().work())
        .isEqualTo(Status.Work.WAITING_FOR_FAR_END);
    rig.it.finish(0);
    assertThat(rig.endOf("to the host")).isEqualTo(JobResult.End.INCOMPLETE);
  }

  @Test
  void aLineDelayComesOnTopOfFill() {
    Rig<Driver> rig = Rig.driver("model37");
    rig.it.sendText("text", Samples.text("A\nB"), new Pacing(0, SECOND, ""));
    assertThat(rig.settle().codes()).isEqualTo("A\r\n\0\0B");
    assertThat(rig.sentAt.get(5) - rig.sentAt.get(4))
        .isEqualTo(SECOND + rig.it.device().cycleTime());
  }

  @Test
  void tapesArePacedInBothRoles() {
    Tape tape = new Tape(Samples.latin("A\r\n\177B\r\nC"));
    Rig<Machine> machine = Rig.machine("model33");
    machine.it.loadTape("t", tape);
    machine.it.reader().setLever(TapeReader.Lever.START);
    Rig<Driver> driver = Rig.driver("model33-stock");
    driver.it.punchTape("t", tape);
    for (Rig<?> rig : List.of(machine, driver)) {
      rig.it.setPacing(new Pacing(100 * MILLISECOND, SECOND, ">"));
      // The host answers the CR, before the LF has gone.
      assertThat(rig.pass(300 * MILLISECOND).receive(">").settle().codes())
          .isEqualTo("A\r\n\177B\r\n");
      assertThat(rig.sentAt.stream().map(time -> time / MILLISECOND))
          .containsExactly(0L, 200L, 400L, 600L, 1800L, 2000L, 2200L);
      assertThat(rig.receive(">").settle().codes()).endsWith("\nC");
    }
  }

  @Test
  void oneTextWaitsForThePromptAfterAnother() {
    Rig<Machine> rig = Rig.machine("model33");
    rig.it.sendText("one", Samples.text("A\n"), new Pacing(0, 0, ">"));
    rig.it.sendText("two", Samples.text("B\n"), new Pacing(0, 0, ">"));
    assertThat(rig.settle().type("!").settle().codes()).isEqualTo("A\r!");
    assertThat(rig.receive(">").settle().codes()).isEqualTo("A\r!B\r");
    assertThat(rig.it.status().work()).isEqualTo(Status.Work.DONE);
  }

  @Test
  void aTextThatEndsTooSoonIsIncompleteAndNothingFollowsIt() {
    CodeSource start = Samples.text("AB");
    Rig<Machine> rig = Rig.machine("model33");
    rig.it.sendText(
        "short",
        new CodeSource() {
          @Override
          public int next() {
            return start.next();
          }

          @Override
          public long length() {
            return 5;
          }
        },
        Pacing.NONE);
    assertThat(rig.sendText("NEXT").settle().codes()).isEqualTo("AB");
    assertThat(rig.results)
        .extracting(JobResult::end)
        .containsExactly(JobResult.End.INCOMPLETE, JobResult.End.INCOMPLETE);
  }

  @ParameterizedTest
  @CsvSource({
    "01 02 14 15 16 83 F0, true",
    "01 02 03 14 41 42, true",
    "41 42 14 0D 0A 4F 4B 0D 0A, false",
    "01 02 14 00 00 00, false"
  })
  void aDc4CutsATapeShortOnlyIfDataKeepsComing(String rows, boolean cut) {
    Rig<Machine> rig = Rig.machine("model33");
    rig.it.punch().setOn(true);
    rig.receive(new String(Samples.hex(rows), ISO_8859_1)).it.finish(0);
    assertThat(rig.results.stream().anyMatch(result -> result.end() == JobResult.End.INCOMPLETE))
        .isEqualTo(cut);
  }

  @Test
  void aManualReaderIgnoresDc3ThoughTextObeysIt() {
    Rig<Machine> rig = Rig.machine("model33 reader-control=false").receive("\023").sendText("TEXT");
    rig.it.loadTape("t", new Tape(Samples.latin(ROWS)));
    rig.it.reader().setLever(TapeReader.Lever.START);
    assertThat(rig.receive("\023").settle().codes()).isEqualTo(ROWS);
  }
}
