package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An operator, or a tape, gives lines to a shell over a single loop. */
class TypingOnALoopTest {
  private static final long KEY = 170 * MILLISECOND;

  /** A shell in half duplex. It echoes each line end, prompts, and obeys Ctrl-U. */
  private static final class Shell {
    final List<String> lines = new ArrayList<>();
    final BridgedLoop loop;
    private final StringBuilder line = new StringBuilder();

    Shell(boolean fiveLevel, String settings) {
      loop = new BridgedLoop(fiveLevel, "host=unix " + settings);
      loop.far.onOneLoop();
      loop.delay = 110 * MILLISECOND;
      loop.atHost = this::take;
    }

    private void take(int key) {
      if (key == '\r') {
        lines.add(line.toString().toUpperCase(Locale.ROOT));
        loop.print("\r\nOK. ");
      }
      if (key == '\r' || key == 0x15) {
        line.setLength(0);
      } else {
        line.append((char) key);
      }
    }
  }

  private static String line(Random random) {
    return random
        .ints(2 + random.nextInt(16), 0, 8)
        .mapToObj(at -> "ABEKO 1.".substring(at, at + 1))
        .collect(Collectors.joining("", "L", ""));
  }

  @ParameterizedTest
  @CsvSource({"false,loop", "false,auto", "true,loop", "true,auto"})
  void everyLineArrivesIfNobodyTypesOverThePrinting(boolean fiveLevel, String echo) {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed * 7919L);
      Shell shell = new Shell(fiveLevel, "echo=" + echo);
      shell.loop.print("OK. ").untilQuiet();
      boolean tape = random.nextBoolean();
      List<String> typed = Stream.generate(() -> line(random)).limit(5).toList();
      for (String line : typed) {
        long interval = tape ? KEY : KEY + random.nextInt(300) * MILLISECOND;
        shell.loop.type(line.substring(0, 1), interval);
        // A message that comes in the middle of a line waits for its turn.
        shell
            .loop
            .print(random.nextBoolean() ? "MAIL\r\n" : "")
            .type(line.substring(1) + "\r\n", interval);
        if (!tape) {
          shell.loop.untilQuiet();
        }
      }
      shell.loop.untilQuiet();
      assertThat(shell.lines).as("seed " + seed).isEqualTo(typed);
      assertThat(shell.loop.far.printed()).as("seed " + seed).doesNotContain("\007");
    }
  }

  @ParameterizedTest
  @CsvSource({"false,loop", "false,auto", "true,loop", "true,auto"})
  void theHostsLinesAreAlwaysASubsequenceOfTheTypedOnes(boolean fiveLevel, String echo) {
    int arrived = 0;
    int seeds = Integer.getInteger("cases", 40);
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed * 7919L);
      Shell shell = new Shell(fiveLevel, "echo=" + echo);
      shell.loop.delay = List.of(20, 110, 400).get(random.nextInt(3)) * MILLISECOND;
      shell.loop.keysGarbleEcho = random.nextBoolean();
      shell.loop.print("OK. ").untilQuiet();
      List<String> typed = Stream.generate(() -> line(random)).limit(6).toList();
      for (String line : typed) {
        for (String key : (line + "\r\n").split("")) {
          shell.loop.print(random.nextInt(20) == 0 ? line(random) + "\r\n" : "");
          shell
              .loop
              .type(key, KEY)
              .pass(random.nextInt(9) == 0 ? random.nextInt(4000) * MILLISECOND : 0);
        }
        shell.loop.pass(random.nextInt(9000) * MILLISECOND);
      }
      shell.loop.untilQuiet();
      List<String> lines = shell.lines.stream().filter(line -> !line.isEmpty()).toList();
      if (!lines.isEmpty()) {
        assertThat(typed).as("seed " + seed).containsSubsequence(lines);
      }
      arrived += lines.size();
    }
    assertThat(arrived).isBetween(seeds, 5 * seeds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unix", "raw"})
  void aLineThatLosesAKeyIsDroppedToItsReturnHoweverLongThePause(String host) {
    Shell shell = new Shell(false, "echo=loop host=" + host);
    BridgedLoop loop = shell.loop.type("ECHO ", KEY).print("MESSAGE FROM ROOT").pass(SECOND);
    loop.type("DO NOT ", KEY).untilQuiet().type("REBOOT", KEY).untilQuiet();
    assertThat(loop.far.printed()).isEqualTo("MESSAGE FROM ROOT");
    loop.type("\r\n", KEY).untilQuiet();
    assertThat(loop.far.printed()).endsWith("ROOT\007");
    assertThat(loop.heard()).isEqualTo(host.equals("unix") ? "ECHO \025" : "ECHO ");
    assertThat(loop.notices().contains("host holds the start")).isEqualTo(host.equals("raw"));
    loop.type("DATE\r", KEY).untilQuiet();
    assertThat(shell.lines).containsExactly(host.equals("unix") ? "DATE" : "ECHO DATE");
  }

  @Test
  void aReturnThatIsDroppedTooEndsItsLineAndCostsNoOther() {
    Shell shell = new Shell(false, "echo=loop");
    shell.loop.print("MESSAGE FROM ROOT").pass(SECOND).type("PWD\r\n", KEY).untilQuiet();
    assertThat(shell.loop.far.printed()).containsOnlyOnce("\007");
    shell.loop.type("DATE\r\n", KEY).untilQuiet();
    assertThat(shell.lines).containsExactly("DATE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "loop"})
  void aConverterThatDropsBlanksIsNamedAndTheShellGetsNothingOfItsOwn(String echo) {
    Shell shell = new Shell(false, "echo=" + echo);
    shell.loop.dropsBlanks = true;
    shell
        .loop
        .print("WELCOME TO THIS COMPUTER, OPERATOR\r\nOK. ")
        .untilQuiet()
        .type("LS\r", KEY)
        .untilQuiet();
    assertThat(shell.loop.heard()).isEmpty();
    assertThat(shell.loop.notices()).contains("converter").doesNotContain("echo=none");
    assertThat(shell.loop.rig.results).hasSize(echo.equals("auto") ? 1 : 0);
  }

  @Test
  void returnsThatAreTypedDuringTheTestAreNotTakenForALoop() {
    BridgedLoop loop = new BridgedLoop(false, "echo=auto").print("$").pass(KEY);
    assertThat(loop.type("\r\r\r", KEY).untilQuiet().heard()).isEqualTo("\r\r\r");
    assertThat(loop.rig.results).isEmpty();
  }
}
