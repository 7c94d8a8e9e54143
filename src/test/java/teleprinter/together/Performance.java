package teleprinter.together;

import static java.nio.charset.StandardCharsets.UTF_8;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BooleanSupplier;
import teleprinter.files.SessionFiles;
import teleprinter.line.simulated.Loop;
import teleprinter.machine.Attendant;
import teleprinter.machine.Driver;
import teleprinter.machine.JobResult;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Notice;
import teleprinter.machine.Pacing;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperText;
import teleprinter.script.Script;
import teleprinter.script.ScriptContext;
import teleprinter.script.ScriptRun;
import teleprinter.station.IdleExit;
import teleprinter.station.Outcome;
import teleprinter.station.Simulation;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.tape.Tape;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Samples;
import teleprinter.text.CodeSource;

/** A scenario that has been run, with all that could be seen of it. */
final class Performance {
  final FarEnd far;
  final FarEnd host = FarEnd.ascii();
  final List<String> notices = new ArrayList<>();
  final List<JobResult> results = new ArrayList<>();
  final Outcome outcome;
  final String paper;
  final byte[] punched;

  /** All that the far end said after GO. */
  final byte[] said;

  /** What the recording has for each direction, as text; empty if there is none. */
  final String recorded;

  private final Scenario scenario;
  private final Simulation simulation;
  private final Simulation.Cord cord;
  private final Station<?> station;
  private boolean spoke;
  private boolean ended;
  private boolean troubled;

  Performance(Scenario scenario, Path folder, int longestRead) throws IOException {
    this.scenario = scenario;
    simulation = new Simulation(scenario.troubleAt(), longestRead);
    far =
        scenario
            .terminal()
            .make()
            .showingOwnKeys(scenario.terminal() != Scenario.Terminal.ASCII)
            .answering(
                scenario.terminal() == Scenario.Terminal.ASCII && scenario.driving() ? "XYZ" : "");
    said =
        scenario.unix() && !scenario.driving()
            ? ("\033[1m" + scenario.theirs() + "\033[0m END").getBytes(UTF_8)
            : far.rowsOf(scenario.theirs() + " END");
    cord =
        simulation
            .cordTo(far, scenario.delay())
            .toLogin(scenario.modes().login() && !scenario.driving());
    station = scenario.driving() ? driver() : machine();
    station.watch(
        new Watcher() {
          @Override
          public void notice(Notice notice) {
            notices.add(notice.text());
          }

          @Override
          public void ended(JobResult result) {
            results.add(result);
          }
        });
    Path file = folder.resolve("punched");
    Files.deleteIfExists(file);
    Path recording = scenario.modes().recorded() ? folder.resolve("recording") : null;
    new SessionFiles(null, false, false, null, recording, true).keep(station, false);
    BooleanSupplier scripting = scenario.scripted() ? script(folder)::isRunning : startJob();
    station.watch(new IdleExit(station, 9 * SECOND, () -> !ended || scripting.getAsBoolean()));
    planTrouble();
    planEarlyKeys();
    speakWhenQuiet();
    outcome = simulation.run(station);
    recorded = recording == null ? "" : textOf(recording);
    paper = PaperText.of(station.equipment().paper().lines(), false);
    punched =
        Files.exists(file)
            ? Files.readAllBytes(file)
            : station.equipment().punched().whole().bytes();
  }

  private String textOf(Path recording) throws IOException {
    List<String> lines = Files.readAllLines(recording);
    StringBuilder text = new StringBuilder();
    for (String way : List.of("rx", "tx", "local")) {
      FarEnd reader = scenario.terminal().make();
      lines.stream()
          .map(line -> List.of(line.split(" ")))
          .filter(words -> words.size() > 2 && words.get(1).equals(way))
          .flatMap(words -> words.stream().skip(2))
          .filter(word -> word.length() == 2)
          .forEach(word -> reader.receive(HexFormat.fromHexDigits(word)));
      text.append(reader.printed());
    }
    return text.toString();
  }

  private Speed speed() {
    return scenario.fast() ? Speed.MAX : Speed.REAL;
  }

  private Station<Machine> machine() {
    return new Station<>(
        "far",
        cord,
        simulation,
        effects ->
            new Machine(scenario.device(), speed(), Medium.VIRTUAL, new Paper(), cord, effects));
  }

  private Station<Driver> driver() {
    Station<Driver> made =
        new Station<>(
            "far",
            cord,
            simulation,
            effects ->
                new Driver(scenario.device(), speed(), Medium.VIRTUAL, new Paper(), cord, effects));
    if (scenario.bridged()) {
      Simulation.bridge(
          made,
          simulation.cordTo(host, 0).toLogin(scenario.modes().login()),
          Samples.device("model33 frame=8N1"));
      simulation.after(
          517 * MILLISECOND, () -> host.send(("\023\021" + scenario.hostOutput()).getBytes(UTF_8)));
    }
    return made;
  }

  private ScriptRun script(Path folder) throws IOException {
    Files.write(folder.resolve("tape"), scenario.tape());
    String first =
        switch (scenario.job()) {
          case NONE -> "";
          case TEXT -> "type \"" + scenario.ours().replace("\r\n", "\\r\\n") + "\"\n";
          case TAPE -> "reader \"tape\"" + (scenario.driving() ? "\n" : " binary\ntype \"\"\n");
        };
    String rest = "expect \"GO\" 300\npunch \"punched\"\nexpect \"END\" 300\npunch off\n";
    ScriptContext setting =
        new ScriptContext(
            new ScriptContext.Side(
                station.equipment().rules(), new Loop(), (file, line, device) -> null),
            null,
            false);
    ScriptRun run =
        new ScriptRun(
            Script.parse("script", first + rest, folder, setting), station, Pacing.NONE, true);
    station.watch(run);
    return run;
  }

  private BooleanSupplier startJob() {
    if (scenario.job() == Scenario.Job.TEXT) {
      station
          .equipment()
          .sendText("text", CodeSource.of(scenario.ours().chars().toArray()), Pacing.NONE);
    } else if (scenario.job() == Scenario.Job.TAPE) {
      Attendant.of(station.equipment()).sendTape("tape", new Tape(scenario.tape()), 0);
    }
    return () -> false;
  }

  private void planTrouble() {
    long time = scenario.troubleAt() * 130 * MILLISECOND;
    switch (scenario.trouble()) {
      case NONE -> {}
      case ECHO_LOST -> far.spoiling(scenario.troubleAt(), FarEnd.Fault.LOST);
      case ECHO_CHANGED -> far.spoiling(scenario.troubleAt(), FarEnd.Fault.CHANGED);
      case ECHO_ADDED -> far.spoiling(scenario.troubleAt(), FarEnd.Fault.ADDED);
      case SIGNAL -> simulation.after(time, station::exit);
      case BREAK -> during(time, far::sendBreak, station.equipment()::resume);
      case OFF_AND_ON -> during(time, () -> far.setOff(true), () -> far.setOff(false));
      case OUTAGE ->
          during(
              time,
              () -> cord.setUp(false),
              () -> {
                cord.setUp(true);
                station.equipment().resume();
              });
    }
  }

  /** Each key has its own shift, since our printing shifts a five-level machine meanwhile. */
  private void planEarlyKeys() {
    String keys = scenario.earlyKeys();
    for (int i = 0; i < keys.length(); i++) {
      String key = keys.substring(i, i + 1);
      simulation.after((9 + i) * scenario.device().cycleTime(), () -> far.type(key));
    }
  }

  private void during(long start, Runnable begin, Runnable end) {
    simulation.after(
        start,
        () -> {
          troubled = true;
          begin.run();
        });
    simulation.after(start + 3 * SECOND, end);
    simulation.after(start + 6 * SECOND, () -> troubled = false);
  }

  private void speakWhenQuiet() {
    if (troubled || simulation.now() < Math.max(cord.lastSent(), 2 * SECOND) + 4 * SECOND) {
      simulation.after(SECOND, this::speakWhenQuiet);
      return;
    }
    byte[] go = scenario.unix() && !scenario.driving() ? "go".getBytes(UTF_8) : far.rowsOf("GO");
    far.send(Arrays.copyOf(go, go.length - 1));
    // An ASCII terminal's reader waits for our DC1. Otherwise the tape comes in the match's own
    // read.
    boolean waits = scenario.driving() && scenario.scripted() && scenario.terminal().isAscii();
    simulation.after(SECOND / 3, () -> far.send(new byte[] {go[go.length - 1]}));
    simulation.after(
        SECOND / 3 + (waits ? 2 * SECOND : 0),
        () -> {
          far.send(said);
          spoke = true;
          finish();
        });
  }

  private void finish() {
    if (!scenario.modes().login() && !scenario.modes().screen()) {
      ended = true;
      return;
    }
    // A tape that is being read is over only after this much silence.
    simulation.after(40 * SECOND, this::typePassword);
    simulation.after(
        45 * SECOND, () -> host.send((scenario.modes().screen() ? "\tX" : "").getBytes(UTF_8)));
    simulation.after(
        46 * SECOND,
        () -> {
          ended = true;
          station.wake();
        });
  }

  private void typePassword() {
    if (scenario.modes().login() && scenario.driving()) {
      far.type(Scenario.PASSWORD);
    } else if (scenario.modes().login()) {
      Scenario.PASSWORD.chars().forEach(station.equipment()::press);
    }
  }

  boolean hasSpoken() {
    return spoke;
  }

  List<Object> seen() {
    return List.of(
        outcome,
        paper,
        HexFormat.of().formatHex(punched),
        HexFormat.of().formatHex(far.wire()),
        host.printed());
  }
}
