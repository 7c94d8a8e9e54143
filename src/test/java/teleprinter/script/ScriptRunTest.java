package teleprinter.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.line.simulated.Loop;
import teleprinter.machine.Driver;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Notice;
import teleprinter.machine.Pacing;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.session.TextFiles;
import teleprinter.station.IdleExit;
import teleprinter.station.LiveSettings;
import teleprinter.station.Outcome;
import teleprinter.station.Simulation;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.tape.Tape;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Samples;

/** Scripts on a simulated line and clock. */
class ScriptRunTest {
  @TempDir Path folder;

  private final Simulation simulation = new Simulation(1, 3);
  private final FarEnd host = FarEnd.ascii();
  private final Simulation.Cord cord = simulation.cordTo(host, 0);
  private final Device device = Samples.device("model33");
  private final Station<Machine> station =
      new Station<>(
          "host",
          cord,
          simulation,
          effects -> new Machine(device, Speed.REAL, Medium.VIRTUAL, new Paper(), cord, effects));
  private final List<String> notices = new ArrayList<>();

  private Script parse(String text) {
    return Script.parse(
        "steps",
        text,
        folder,
        new ScriptContext(
            new ScriptContext.Side(
                station.equipment().rules(),
                new Loop(),
                (file, line, current) ->
                    new TextFiles(null, false, false, false, "")
                        .open(file, line, current, warning -> {})),
            null,
            false));
  }

  private Outcome run(String text) {
    ScriptRun run = new ScriptRun(parse(text), station, Pacing.NONE, true);
    station.watch(run);
    station.watch(new IdleExit(station, 5 * SECOND, run::isRunning));
    station.watch(
        new Watcher() {
          @Override
          public void notice(Notice notice) {
            notices.add(notice.text());
          }
        });
    return simulation.run(station);
  }

  @Test
  void theEndOfAnotherJobWithASimilarNameDoesNotEndAStep() throws IOException {
    Path text = Files.writeString(folder.resolve("a.txt"), "A".repeat(50) + "\n");
    Machine machine = station.equipment();
    simulation.after(
        SECOND,
        () -> {
          machine.loadTape(text + ".ptp", new Tape(new byte[10]));
          machine.reader().unload();
        });
    assertThat(run("send \"a.txt\"\ntype \"Z\"\nquit")).isEqualTo(Outcome.DONE);
    assertThat(host.printed()).isEqualTo("A".repeat(50) + "\rZ");
    assertThat(notices).containsExactly("steps has run to its end.");
  }

  @Test
  void cancellingTheStepsOwnJobStopsTheScript() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "A".repeat(50) + "\n");
    simulation.after(SECOND, station.equipment()::cancel);
    assertThat(run("send \"a.txt\"\ntype \"Z\"")).isEqualTo(Outcome.DONE);
    assertThat(host.printed()).doesNotContain("Z");
    assertThat(notices)
        .anyMatch(notice -> notice.endsWith("a.txt was cancelled. The script stops here."));
  }

  @Test
  void aStepWaitsForItsTextThroughFillAndInEitherCase() {
    simulation.after(
        2 * SECOND,
        () -> {
          assertThat(host.printed()).isEmpty();
          host.type("log\0\177in:");
        });
    assertThat(run("expect \"LOGIN:\"\ntype \"ADA\\r\"\nquit")).isEqualTo(Outcome.DONE);
    assertThat(host.printed()).isEqualTo("ADA\r");
  }

  @Test
  void aTextThatNeverComesFailsTheRunAndQuotesWhatCame() {
    simulation.after(SECOND, () -> host.type("ERROR 7\r\n"));
    assertThat(run("expect \"READY\" 4\ntype \"RUN\"")).isEqualTo(Outcome.FAULT);
    assertThat(host.printed()).isEmpty();
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("line 1", "within 4 s", "\"ERROR 7\\r\\n\"");
  }

  @Test
  void aTapeIsSentFromTheRowThatTheStepNames() throws IOException {
    Files.write(folder.resolve("rows"), new byte[] {1, 2, 0x13, (byte) 0xFF});
    assertThat(run("reader \"rows\" binary at 2\nquit")).isEqualTo(Outcome.DONE);
    assertThat(host.wire()).containsExactly(2, 0x13, 0xFF);
  }

  @Test
  void aTextIsSentFromTheLineThatTheStepNames() throws IOException {
    Files.writeString(folder.resolve("text"), "ONE\nTWO\nTHREE\n");
    assertThat(run("send \"text\" at 2\nquit")).isEqualTo(Outcome.DONE);
    assertThat(host.printed()).startsWith("TWO").contains("THREE");
  }

  @Test
  void punchingStartsRightAfterTheMatchEvenWithinOneRead() {
    simulation.after(SECOND, () -> host.type("GO12345END!"));
    assertThat(run("expect \"GO\"\npunch \"out\"\nexpect \"END\"\npunch off\nquit"))
        .isEqualTo(Outcome.DONE);
    assertThat(folder.resolve("out")).hasBinaryContent(host.rowsOf("12345END"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dial 5|there is no step",
        "type HELLO|write this step as type",
        "wait soon|is not a number of seconds",
        "expect \"\"|nothing to expect",
        "set columns|write this step as set KEY=VALUE",
        "send \"absent\"|absent"
      })
  void aMistakeIsRefusedBeforeAnyStepIsTaken(String line, String complaint) {
    assertThatThrownBy(() -> parse("# remark\n" + line))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("line 2", complaint);
  }

  @Test
  void aFailedExpectNeverQuotesTheKeysOfALogin() {
    FarEnd terminal = FarEnd.ascii();
    Simulation.Cord line = simulation.cordTo(terminal, 0);
    Station<Driver> driving =
        new Station<>(
            "terminal",
            line,
            simulation,
            effects -> new Driver(device, Speed.REAL, Medium.VIRTUAL, new Paper(), line, effects));
    Simulation.bridge(driving, cord.toLogin(true), device);
    driving.watch(new ScriptRun(parse("expect \"GO\" 5"), driving, Pacing.NONE, true));
    driving.watch(
        new Watcher() {
          @Override
          public void notice(Notice notice) {
            notices.add(notice.text());
          }
        });
    terminal.type("SESAME\r");
    assertThat(simulation.run(driving)).isEqualTo(Outcome.FAULT);
    assertThat(host.printed()).contains("SESAME");
    assertThat(notices).singleElement().asString().contains("expected").doesNotContain("SESAME");
  }

  @Test
  void aSpeedThatIsSetReplacesTheOneThatTheRunBeganWith() {
    Machine fast = new Machine(device, new Paper());
    LiveSettings.apply(fast, device, "columns", 0);
    assertThat(fast.speed()).isEqualTo(Speed.MAX);
    LiveSettings.apply(fast, device, "speed", 0);
    assertThat(fast.rules().timing.send()).isEqualTo(SECOND / 10);
  }

  @Test
  void aReaderStepGivesUpWhenTheFarEndStopsTakingRows() throws IOException {
    Files.write(folder.resolve("rows"), new byte[100]);
    simulation.after(SECOND, () -> host.type("\023"));
    assertThat(run("reader \"rows\" at 1 5\ntype \"Z\"")).isEqualTo(Outcome.FAULT);
    assertThat(simulation.now()).isBetween(6 * SECOND, 7 * SECOND);
    assertThat(notices)
        .anyMatch(
            notice ->
                notice.contains("line 1") && notice.contains("no row") && notice.contains("5 s"));
  }

  @Test
  void aTapeThatWasJustPunchedCanBeRead() {
    simulation.after(SECOND, () -> host.type("12345END"));
    assertThat(run("punch \"t\"\nexpect \"END\"\npunch off\nreader \"t\" at 2\nquit"))
        .isEqualTo(Outcome.DONE);
    assertThat(host.printed()).isEqualTo("2345END");
  }
}
