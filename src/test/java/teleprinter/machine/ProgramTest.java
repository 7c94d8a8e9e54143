package teleprinter.machine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Symbol;
import teleprinter.tape.Tape;
import teleprinter.testing.FarEnd;
import teleprinter.text.CodeSource;

/** The rules for sending and receiving a program. */
class ProgramTest {
  private static final String DC1 = "\021";
  private static final String DC3 = "\223";
  private static final String PROGRAM = "%\nN1 x1.\nN2 {X2.}\n%\n";

  private static String even(String text) {
    return new String(FarEnd.ascii().rowsOf(text), ISO_8859_1);
  }

  /** It has sent five characters, at ten a second. */
  private static Rig<Machine> underWay() {
    return Rig.machine("cnc speed=10").sendText(PROGRAM).pass(450 * MILLISECOND);
  }

  @Test
  void onlyLineEndsAndParityChangeInBothRoles() {
    for (Rig<?> rig :
        List.of(
            Rig.machine("model33 transfers=program return-key=crlf"),
            Rig.driver("model33 transfers=program"))) {
      String text = "a\t{b}\b" + "x".repeat(100) + "  \n";
      rig.sendText(text).settle();
      assertThat(rig.bytes()).isEqualTo(FarEnd.ascii().rowsOf(text.replace("\n", "\r\n")));
      assertThat(rig.endOf("text")).isEqualTo(JobResult.End.COMPLETE);
    }
  }

  @Test
  void keysAndTheAnswerbackStayOutAndTheUserIsToldOnce() {
    Rig<Machine> rig = underWay().type("77");
    rig.it.hereIs();
    assertThat(rig.settle().codes()).isEqualTo(PROGRAM.replace("\n", "\r\n"));
    assertThat(rig.notices).containsExactly("Keys are not sent while text has the line.");
    assertThat(rig.type("8").settle().codes()).endsWith("8");
  }

  @Test
  void onlyASoundDc1LiftsDc3() {
    Rig<Machine> rig = underWay().receive(DC3);
    rig.it.resume();
    rig.it.receive(0x11 | Symbol.DAMAGED, rig.now);
    assertThat(rig.receive("\221").settle().codes()).hasSize(5);
    assertThat(rig.notices).anyMatch(notice -> notice.contains("DC1 with the wrong parity"));
    assertThat(rig.receive(DC1).settle().endOf("text")).isEqualTo(JobResult.End.COMPLETE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SYN", "NAK", "BREAK", "lost", "cancelled", "settings"})
  void itNeverResumesAndNothingFollowsIt(String cause) {
    Rig<Machine> rig = underWay().sendText("NEXT\n");
    switch (cause) {
      case "SYN" -> rig.receive(DC3 + "\226");
      case "NAK" -> rig.receive(DC3 + "\225");
      case "BREAK" -> rig.it.receive(Symbol.BREAK, rig.now);
      case "lost" -> rig.outage();
      case "cancelled" -> rig.it.cancel();
      default -> rig.operate(Operation.BINARY_ON);
    }
    assertThat(rig.settle().receive(DC1).type("7\n").settle().codes()).isEqualTo("%\r\nN1");
    assertThat(rig.results).hasSize(2).allMatch(result -> result.end() == JobResult.End.INCOMPLETE);
    assertThat(rig.results.get(0).cause()).contains(cause);
    assertThat(rig.it.awaitsResume()).isTrue();
    rig.it.resume();
    assertThat(rig.type("8").settle().codes()).isEqualTo("%\r\nN18");
  }

  @Test
  void aControlThatIsSwitchedOnOrResetBeforeTheStartGetsTheWholeProgram() {
    Rig<Machine> rig = Rig.machine("cnc");
    rig.it.awaitDc1();
    rig.sendText(PROGRAM).settle().outage().it.receive(Symbol.BREAK, 0);
    assertThat(rig.receive(DC3 + "\226").settle().it.status().work())
        .isEqualTo(Status.Work.WAITING_FOR_FAR_END);
    assertThat(rig.receive(DC1).settle().endOf("text")).isEqualTo(JobResult.End.COMPLETE);
  }

  @ParameterizedTest
  @CsvSource({"450,'',COMPLETE", "550,'',COMPLETE", "450,\226,INCOMPLETE", "650,\225,INCOMPLETE"})
  void aDc3AtTheLastLineEndIsTheEndUnlessACancelCodeFollows(
      int millis, String after, JobResult.End end) {
    Rig<Machine> rig = Rig.machine("cnc speed=10").sendText("M2\n%\n").pass(millis * MILLISECOND);
    assertThat(rig.receive(DC3).pass(100 * MILLISECOND).receive(after).settle().endOf("text"))
        .isEqualTo(end);
  }

  @Test
  void aPauseBeforeTheLastLineEndStillGetsIt() {
    Rig<Machine> rig = Rig.machine("cnc speed=10").sendText("RUN\n").pass(250 * MILLISECOND);
    assertThat(rig.receive(DC3).pass(SECOND).receive(DC1).settle().codes()).isEqualTo("RUN\r\n");
  }

  @ParameterizedTest
  @CsvSource({"250,NEXT", "350,NEXT", "250,keys", "350,keys", "250,''"})
  void aLineEndThatAClosingDc3HeldBackGoesBeforeAnythingElse(int millis, String following) {
    for (Rig<?> rig : List.of(Rig.machine("cnc speed=10"), Rig.driver("cnc speed=10"))) {
      rig.sendText("X10\n").pass(millis * MILLISECOND).receive(DC3);
      if (following.equals("NEXT")) {
        rig.sendText(following);
      }
      assertThat(rig.pass(3 * SECOND).codes()).doesNotContain("\n");
      assertThat(rig.endOf("text")).isEqualTo(JobResult.End.COMPLETE);
      if (following.equals("keys")) {
        rig.type(following);
      } else {
        rig.receive(DC1);
      }
      assertThat(rig.settle().codes()).isEqualTo("X10\r\n" + following);
    }
  }

  @Test
  void aCancelCodeFailsAProgramUntilTheNextTransferStarts() {
    Rig<Machine> rig = Rig.machine("cnc").sendText(PROGRAM).pass(60 * SECOND).receive(DC3);
    assertThat(rig.endOf("text")).isEqualTo(JobResult.End.COMPLETE);
    rig.sendText("NEXT\n").receive("\226\226").settle().receive(DC1).type("7").settle();
    assertThat(rig.codes()).isEqualTo(PROGRAM.replace("\n", "\r\n"));
    assertThat(rig.results)
        .filteredOn(result -> result.end() == JobResult.End.INCOMPLETE)
        .hasSize(2);
    assertThat(rig.notices.get(0)).contains("sent to its end", "SYN", "never resumed");

    Rig<Machine> later =
        Rig.machine("cnc").sendText(PROGRAM).settle().receive(even("\022%\nA\024\026"));
    assertThat(later.endOf("text")).isEqualTo(JobResult.End.COMPLETE);
    assertThat(later.endOf("received")).isEqualTo(JobResult.End.INCOMPLETE);
  }

  @Test
  void theEchoOfAnyByteAbove7fIsNoControl() {
    Rig<Machine> rig = Rig.machine("cnc frame=8N1 speed=10 answerback=ME");
    int[] listing = IntStream.range(0x80, 0x100).toArray();
    rig.it.sendText("text", CodeSource.of(listing), Pacing.NONE);
    for (int bits : listing) {
      rig.receive(Character.toString(bits)).pass(200 * MILLISECOND);
    }
    assertThat(rig.settle().receive("\226").settle().bytes()).hasSize(listing.length);
    assertThat(rig.results)
        .singleElement()
        .matches(result -> result.end() == JobResult.End.COMPLETE);
    assertThat(rig.it.punched().length()).isZero();
    assertThat(rig.notices).isEmpty();
  }

  @Test
  void withNoSuchBytes93IsStillDc3OnEightBits() {
    Rig<Machine> rig =
        Rig.machine("cnc frame=8N1 speed=10").sendText(PROGRAM).pass(450 * MILLISECOND);
    assertThat(rig.receive(DC3).settle().codes()).hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SYN", "lost", "cancelled"})
  void aProgramForATerminalsPunchIsNeverResumedEither(String cause) {
    Rig<Driver> rig = Rig.driver("cnc speed=10");
    rig.it.punchTape("prog.ptp", new Tape(FarEnd.ascii().rowsOf(PROGRAM)));
    rig.pass(450 * MILLISECOND);
    switch (cause) {
      case "SYN" -> rig.receive("\226");
      case "lost" -> rig.outage();
      default -> rig.it.cancel();
    }
    rig.settle().it.resume();
    assertThat(rig.settle().codes()).isEqualTo("\022%\nN1\024");
    assertThat(rig.endOf("prog.ptp")).isEqualTo(JobResult.End.INCOMPLETE);
    assertThat(rig.notices)
        .singleElement()
        .asString()
        .contains(cause, "never resumed")
        .doesNotContain("--reader-at");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%SYSTEM-I-OK\r\n", "OK", "OK\r\n% ", "50%\r\n"})
  void aReplyToOurProgramIsNotJudgedEvenIfTheLineThenCloses(String reply) {
    for (long wait : List.of(100 * MILLISECOND, 5 * SECOND)) {
      Rig<Machine> rig = Rig.machine("cnc").receive(even("READY")).sendText("RUN\n").pass(wait);
      rig.receive(even(reply)).outage().settle().it.finish(rig.now);
      assertThat(rig.notices).isEmpty();
      assertThat(rig.results).allMatch(result -> result.end() == JobResult.End.COMPLETE);
    }
  }

  @Test
  void theEchoOfOurProgramIsAReplyToo() {
    Rig<Machine> rig = Rig.machine("cnc speed=10 cancel-codes=").sendText(PROGRAM).pass(SECOND);
    rig.receive(even("%\r\nN1")).settle().receive(even(" x1.\r\n%\r\nOK")).it.finish(rig.now);
    assertThat(rig.notices).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\022A", "%\nA", "OK\r\n%\r\nA"})
  void aProgramThatFollowsOursIsJudged(String bytes) {
    Rig<Machine> rig = Rig.machine("cnc").sendText("RUN\n").settle().receive(even(bytes));
    rig.it.finish(rig.now);
    assertThat(rig.endOf("received program")).isEqualTo(JobResult.End.INCOMPLETE);
  }

  @Test
  void aTapeIsNotRestartedInTheMiddleAfterAReset() {
    Rig<Machine> rig = Rig.machine("cnc speed=10");
    rig.it.loadTape("prog.ptp", new Tape(FarEnd.ascii().rowsOf(PROGRAM)));
    rig.receive(DC1).pass(250 * MILLISECOND).type("7").receive(DC3 + "\226").settle();
    assertThat(rig.receive(DC1).settle().codes()).isEqualTo("%\nN");
    assertThat(rig.endOf("prog.ptp")).isEqualTo(JobResult.End.INCOMPLETE);
  }

  private static Rig<Machine> received(String bytes) {
    Rig<Machine> rig = Rig.machine("cnc").receive(bytes).settle();
    rig.it.finish(rig.now);
    return rig;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\022\0%\nA\n%\0\024",
        "%\nA\n%\n\0",
        "\022A\n\024",
        ":00000001FF\r\n",
        "%1\nA\n\003",
        "%\nA (FEED 50%)\nB ; AT 50%\n%\n",
        "BEGIN PGM 1 MM\n1 L X+5 ; 50%\nEND PGM 1 MM\n\003",
        "10 PRINT A%\n",
        "TITLE\n%\nA\n%\n",
        "%\nA\n%\n%\nB\n%\n",
        "\022%\nA\n%\024\022%\nB\n%\024"
      })
  void aSoundProgramIsNoFault(String program) {
    Rig<Machine> rig = received(even(program));
    assertThat(rig.results).allMatch(result -> result.end() == JobResult.End.COMPLETE);
    assertThat(rig.notices).isEmpty();
  }

  static Stream<Arguments> unsound() {
    return Stream.of(
        Arguments.of(
            even("%\n\r\rA\n\r\rX1") + "2" + even("0.5\n%"), "line 3: a character arrived damaged"),
        Arguments.of(even("\022A\rB\r"), "line 2: it ended with neither DC4 nor %"),
        Arguments.of(even("%\r\nA (50%"), "line 2: it ended with neither DC4 nor %"),
        Arguments.of(even("%\nA\n%\n%\n"), "line 4: it ended with neither DC4 nor %"),
        Arguments.of(even("\022%\nA\n\022%\nA\n%\024"), "line 2: it ended with neither DC4 nor %"),
        Arguments.of(even("\022%\nA\nB\024\026"), "line 3: the far end cancelled it with SYN"),
        Arguments.of(
            even("%\nA\nB X1%\nA\nB X12\n%\n"), "line 3: it was cut off there, and starts again"),
        Arguments.of(
            even("%\nA\nB (PA\0\0%\n\r\rA\nB (PART)\n%\n"),
            "line 3: it was cut off there, and starts again"),
        Arguments.of(
            even("\022%\nA\nB X1\024\022%\nA\nB X12\n%\024"),
            "line 3: DC4 ended it with no closing %"),
        Arguments.of(even("\022%\nA\nB X1\024"), "line 3: DC4 ended it with no closing %"),
        Arguments.of(even("%\nA\n%\nA\nB\n%\n"), "line 6: it has a closing % but no opening one"),
        Arguments.of(even("X5\nM30\n%\n"), "line 3: it has a closing % but no opening one"),
        Arguments.of(even("X5\nM30\n%\024"), "line 3: it has a closing % but no opening one"));
  }

  @ParameterizedTest
  @MethodSource("unsound")
  void anUnsoundProgramIsAFaultThatNamesItsLine(String bytes, String message) {
    Rig<Machine> rig = received(bytes);
    assertThat(rig.endOf("received program")).isEqualTo(JobResult.End.INCOMPLETE);
    assertThat(rig.notices)
        .filteredOn(notice -> notice.contains("not sound"))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void anOutageIsAFaultOnlyInsideAProgram() {
    assertThat(Rig.machine("cnc").outage().receive(even("%\nA\n%")).outage().results).isEmpty();
    assertThat(Rig.driver("cnc").receive(even("%\nA\nB")).outage().notices)
        .singleElement()
        .asString()
        .contains("line 3: the line was lost");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\n", "\r\n", "\n\r\r", "\r\r\n"})
  void thePaperHasOneLineForEachOfTheProgram(String end) {
    assertThat(received(even("A\n\nB\n".replace("\n", end))).paper()).isEqualTo("A\n\nB\n");
  }

  @Test
  void aTextThatWaitsForTheUserIgnoresDc1AndWarnsAsItGoesOn() {
    Rig<Machine> rig = Rig.machine("model33").sendText("ABCDEF").pass(250 * MILLISECOND);
    assertThat(rig.receive(DC3).outage().receive(DC1).settle().codes()).isEqualTo("ABC");
    assertThat(rig.it.status().work()).isEqualTo(Status.Work.WAITING_FOR_USER);
    rig.it.resume();
    assertThat(rig.pass(MILLISECOND).notices)
        .singleElement()
        .asString()
        .contains("goes on after 3 characters", "may be missing");
  }
}
