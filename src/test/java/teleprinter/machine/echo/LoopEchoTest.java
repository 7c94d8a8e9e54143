package teleprinter.machine.echo;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.SECOND;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.frame.Symbol;

class LoopEchoTest implements LoopEcho.Sink {
  private static final String TEXT = "THE QUICK BROWN FOX JUMPS";

  private final LoopEcho echo = new LoopEcho(this);
  private final StringBuilder typed = new StringBuilder();
  private int bad;
  private long now;

  @Override
  public void fromFarEnd(int symbol, long time) {
    typed.append((char) symbol);
  }

  @Override
  public void spoilt(int count) {
    bad += count;
  }

  @Override
  public void missing(int count) {
    bad += count;
  }

  private void send(String rows) {
    rows.chars().forEach(row -> echo.sent(row, now));
  }

  private void receive(String rows) {
    rows.chars().forEach(row -> echo.receive(row, now));
  }

  private void pass(long time) {
    now += time;
    echo.advance(now);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#", "#%s"})
  void oneFaultAnywhereIsCountedOnceAndIsNoTyping(String instead) {
    for (int at = 0; at < TEXT.length(); at++) {
      LoopEchoTest loop = new LoopEchoTest();
      loop.send(TEXT);
      loop.receive(
          TEXT.substring(0, at) + instead.formatted(TEXT.charAt(at)) + TEXT.substring(at + 1));
      loop.pass(2 * SECOND);
      loop.receive("OK");
      loop.pass(2 * SECOND);
      loop.echo.finish(loop.now);
      assertThat(loop.typed + " " + loop.bad).as("at " + at).isEqualTo("OK 1");
    }
  }

  @Test
  void anEchoThatStallsIsStillAnEcho() {
    send(TEXT);
    receive(TEXT.substring(0, 14));
    pass(60 * SECOND);
    receive(TEXT.substring(14) + "OK");
    assertThat(typed + " " + bad).isEqualTo("OK 0");
  }

  @Test
  void aLongLossIsMadeUp() {
    send(TEXT + "0123456789abcdefghij" + "KLMNOPQRSTUVWXYZ");
    receive(TEXT + "KLMNOPQRSTUVWXYZ" + "ok");
    assertThat(typed + " " + bad).isEqualTo("ok 20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"READY\r\n", "\r\nARE WE\r\n", "Y", "\n", "\r\nARE YOU NOT\r\n"})
  void onTwoPairsOfWiresAnAnswerInOurOwnWordsIsKept(String answer) {
    send("\r\nARE YOU READY\r\n");
    receive(answer);
    pass(SECOND);
    assertThat(typed + " " + bad).isEqualTo(answer + " 0");
  }

  @Test
  void ourOwnBreakDoesNotComeBackAsTheFarEnds() {
    echo.sent(Symbol.BREAK, now);
    assertThat(echo.takesBreak(Symbol.BREAK, now)).isTrue();
    assertThat(echo.takesBreak(Symbol.BREAK, now)).isFalse();
  }
}
