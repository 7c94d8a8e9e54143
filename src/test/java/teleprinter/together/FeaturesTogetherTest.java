package teleprinter.together;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.machine.JobResult;
import teleprinter.station.Outcome;

/**
 * Role, code, host, bridge, script, job, screen, program, login and interruption, in every company.
 */
class FeaturesTogetherTest {
  @TempDir Path folder;

  /** {@code -Dcases=N} runs more. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whateverIsCombinedThePromisesHold(boolean moreModes) throws IOException {
    SoftAssertions softly = new SoftAssertions();
    for (long seed = 0; seed < Long.getLong("cases", moreModes ? 600 : 1500); seed++) {
      long chosen = seed;
      softly.check(() -> check(chosen, moreModes));
    }
    softly.assertAll();
  }

  private void check(long seed, boolean moreModes) throws IOException {
    Scenario scenario = Scenario.of(seed, moreModes);

    Performance whole = perform(scenario, seed, 4096);
    String name = "seed " + seed + " " + scenario + " " + whole.notices;
    aTapeGoesRowForRow(scenario, whole, name);
    aHostGetsOnlyWhatWasTyped(scenario, whole, name);
    noPasswordIsKept(scenario, whole, name);
    aProgramGoesInOnePieceOrFails(scenario, whole, name);
    if (scenario.isEchoKnowable()) {
      aScreenGetsItsOutputAndItsTabStops(scenario, whole, name);
      exitZeroMeansWhole(scenario, whole, name);
      paperPunchAndExpectAgree(scenario, whole, name);
    }
    assertThat(perform(scenario, seed, 1 + (int) seed % 3).seen()).as(name).isEqualTo(whole.seen());
  }

  private Performance perform(Scenario scenario, long seed, int longestRead) throws IOException {
    try {
      return new Performance(scenario, folder, longestRead);
    } catch (CompletionException e) {
      throw new AssertionError("seed " + seed + " " + scenario + " " + e.getCause(), e);
    }
  }

  private static void aHostGetsOnlyWhatWasTyped(Scenario scenario, Performance run, String name) {
    String got = run.host.printed().toUpperCase(Locale.ROOT).replace(Scenario.PASSWORD, "");
    String typed = keysForHost(scenario);
    // A tape has the terminal to itself, and trouble may cut off early keys.
    if (scenario.job() == Scenario.Job.TAPE || scenario.trouble() != Scenario.Trouble.NONE) {
      typed = typed.substring(scenario.earlyKeys().length());
      got = got.replaceFirst("^[A-F12]{0," + scenario.earlyKeys().length() + "}", "");
    }
    if (scenario.bridged() && scenario.trouble() == Scenario.Trouble.NONE) {
      assertThat(got).as(name).isEqualTo(typed);
    }
    assertThat(typed).as(name).startsWith(got);
  }

  /** What follows GO is a script's tape. */
  private static String keysForHost(Scenario scenario) {
    return scenario.earlyKeys() + (scenario.scripted() ? "GO" : "GO" + scenario.theirs() + " END");
  }

  private static void noPasswordIsKept(Scenario scenario, Performance run, String name) {
    boolean login = scenario.modes().login();
    assertThat(run.paper + run.recorded + new String(run.punched, ISO_8859_1) + run.notices)
        .as(name)
        .doesNotContainIgnoringCase(Scenario.PASSWORD);
    if (login && scenario.trouble() == Scenario.Trouble.NONE) {
      assertThat((scenario.driving() ? run.host : run.far).printed())
          .as(name)
          .containsIgnoringCase(Scenario.PASSWORD);
    }
    assertThat(run.notices)
        .as(name)
        .filteredOn(notice -> notice.contains("will hold any password"))
        .hasSize(scenario.modes().recorded() && scenario.unix() && !login ? 1 : 0);
  }

  private static void aProgramGoesInOnePieceOrFails(
      Scenario scenario, Performance run, String name) {
    if (scenario.modes().program()
        && scenario.job() == Scenario.Job.TEXT
        && !scenario.scripted()
        && run.outcome == Outcome.DONE
        && scenario.trouble() != Scenario.Trouble.OFF_AND_ON) {
      assertThat(run.far.printed().replace("\r", ""))
          .as(name)
          .contains(scenario.ours().replace("\r", ""));
      assertThat(run.notices).as(name).noneMatch(notice -> notice.contains("goes on after"));
    }
  }

  private static void aScreenGetsItsOutputAndItsTabStops(
      Scenario scenario, Performance run, String name) {
    if (scenario.modes().screen()
        && scenario.bridged()
        && scenario.trouble() == Scenario.Trouble.NONE
        && scenario.job() != Scenario.Job.TAPE) {
      assertThat(run.far.printed()).as(name).contains(scenario.hostOutput()).endsWith(" X");
      // Keys that cross the printing on their way to us leave the column unknown.
      if (scenario.habit() == Scenario.Habit.NONE) {
        assertThat(run.far.column() % 8).as(name).isOne();
      }
    }
  }

  private static void aTapeGoesRowForRow(Scenario scenario, Performance run, String name) {
    for (JobResult result : run.results) {
      if (result.name().endsWith("tape") && !result.name().contains("terminal")) {
        assertThat(new String(run.far.wire(), ISO_8859_1))
            .as(name)
            .contains(new String(scenario.tape(), 0, (int) result.position(), ISO_8859_1));
      }
    }
  }

  private static void exitZeroMeansWhole(Scenario scenario, Performance run, String name) {
    Scenario.Trouble trouble = scenario.trouble();
    // A tape that is read after a bad echo is rightly doubted.
    boolean harmless =
        trouble.name().startsWith("ECHO") && !(scenario.driving() && scenario.scripted());
    if (trouble == Scenario.Trouble.NONE || harmless) {
      assertThat(run.outcome).as(name).isEqualTo(Outcome.DONE);
    }
    if (run.outcome != Outcome.DONE) {
      return;
    }
    if (scenario.job() == Scenario.Job.TAPE) {
      assertThat(new String(run.far.wire(), ISO_8859_1))
          .as(name)
          .contains(new String(scenario.tape(), ISO_8859_1));
    }
    // Nothing tells us that a machine is off, and a host's listing may come between two keys.
    // In full duplex, our echo of the terminal's early keys comes between them too.
    boolean echoesKeys =
        scenario.terminal() == Scenario.Terminal.ASCII
            && scenario.driving()
            && !scenario.bridged()
            && scenario.habit() != Scenario.Habit.NONE;
    if (scenario.job() == Scenario.Job.TEXT
        && trouble != Scenario.Trouble.OFF_AND_ON
        && !echoesKeys) {
      assertThat(run.far.printed().replaceAll("[^A-GNO12]", ""))
          .as(name)
          .startsWith(scenario.ours().replaceAll("\\s", ""));
    }
    assertThat(!scenario.scripted() || run.hasSpoken()).as(name).isTrue();
  }

  private static void paperPunchAndExpectAgree(Scenario scenario, Performance run, String name) {
    if (!scenario.scripted() || run.outcome != Outcome.DONE) {
      return;
    }
    String text = scenario.theirs() + " END";
    assertThat(run.punched)
        .as(name)
        .isEqualTo(scenario.unix() && !scenario.driving() ? text.getBytes(UTF_8) : run.said);
    if (!scenario.driving() && scenario.job() != Scenario.Job.TAPE) {
      String own =
          scenario.job() == Scenario.Job.TEXT && !scenario.terminal().isAscii()
              ? scenario.ours().replace("\r", "")
              : "";
      if (scenario.habit() == Scenario.Habit.NONE) {
        assertThat(run.paper).as(name).isEqualTo(own + "GO" + text + "\n");
      } else {
        assertThat(run.paper).as(name).endsWith("GO" + text + "\n");
      }
    }
  }
}
