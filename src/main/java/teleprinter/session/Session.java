package teleprinter.session;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.Demo;
import teleprinter.device.Device;
import teleprinter.files.SessionFiles;
import teleprinter.machine.Driver;
import teleprinter.machine.Machine;
import teleprinter.machine.Pacing;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.script.Script;
import teleprinter.script.ScriptRun;
import teleprinter.script.ScriptSetting;
import teleprinter.station.Lines;
import teleprinter.station.NoLine;
import teleprinter.station.Setup;
import teleprinter.station.Station;

/** A station that has not started, with what a front end needs to know of it. */
public final class Session {
  private final Station<?> station;
  private @Nullable Machine machine;
  private @Nullable Driver driver;
  private @Nullable Setup setup;
  private @Nullable Demo demo;
  private @Nullable TextFiles textFiles;
  private volatile @Nullable ScriptRun script;
  private volatile List<Path> scriptFiles = List.of();
  private boolean replay;
  private boolean keepsPunch;
  private Pacing pacing = Pacing.NONE;
  private List<Path> files = List.of();

  private Session(Station<?> station) {
    this.station = station;
  }

  private static Session ofMachine(Station<Machine> station) {
    Session session = new Session(station);
    session.machine = station.equipment();
    return session;
  }

  /** We are the teleprinter on a line. */
  public static Session connected(Station<Machine> station, Setup setup) {
    Session session = ofMachine(station);
    session.setup = setup;
    return session;
  }

  /** We are the computer for a terminal. */
  public static Session driving(Station<Driver> station, Setup setup) {
    Session session = new Session(station);
    session.driver = station.equipment();
    session.setup = setup;
    return session;
  }

  public static Session ofDemo(Demo demo) {
    Session session = ofMachine(demo.station());
    session.demo = demo;
    return session;
  }

  public static Session ofReplay(Station<Machine> station) {
    Session session = ofMachine(station);
    session.replay = true;
    return session;
  }

  public static Session offline(Device device, Paper paper) {
    return ofMachine(NoLine.station(device, paper));
  }

  /** Creates these files, and has the station keep them. */
  public Session keeping(SessionFiles kept) {
    kept.keep(station, isDriving());
    files = kept.files();
    keepsPunch = kept.punch() != null;
    return this;
  }

  /** Slows all that is sent, other than single keys. */
  public Session paced(Pacing chosen) {
    pacing = chosen;
    station.equipment().setPacing(chosen);
    return this;
  }

  public Session opening(TextFiles chosen) {
    textFiles = chosen;
    return this;
  }

  public TextFiles textFiles() {
    return requireNonNullElse(
        textFiles,
        new TextFiles(null, isDriving(), false, false, "Load a tape from the Tape menu."));
  }

  /** What a script for this line and device is checked against. */
  public static ScriptSetting scriptSetting(
      Setup setup, Device device, boolean binary, TextFiles files, Consumer<String> warnings) {
    return new ScriptSetting(
        device,
        files.onPaper(),
        binary,
        Lines.hasRate(setup.address()),
        setup.speed().equals(Speed.REAL),
        (file, changed) -> files.open(file, changed, warnings));
  }

  /** Starts a script, on the station's thread or before that starts. */
  public void run(Script chosen, boolean failureEndsRun) {
    ScriptRun earlier = script;
    if (earlier != null) {
      // It may have left a file in the punch.
      earlier.close();
    }
    ScriptRun started = new ScriptRun(chosen, station, machine, driver, pacing, failureEndsRun);
    script = started;
    scriptFiles = chosen.outputs();
    station.watch(started);
  }

  /** From any thread. */
  public boolean isRunningScript() {
    ScriptRun running = script;
    return running != null && running.isRunning();
  }

  /** Stops what is being sent, and any script. On the station's thread. */
  public void cancel() {
    station.equipment().cancel();
    ScriptRun running = script;
    if (running != null) {
      running.cancel();
    }
  }

  public Station<?> station() {
    return station;
  }

  /** Null when we are the computer. */
  public @Nullable Machine machine() {
    return machine;
  }

  /** Null unless we are the computer. */
  public @Nullable Driver driver() {
    return driver;
  }

  /** Null unless it is on a line. */
  public @Nullable Setup setup() {
    return setup;
  }

  public @Nullable Demo demo() {
    return demo;
  }

  public boolean isReplay() {
    return replay;
  }

  public boolean isDriving() {
    return driver != null;
  }

  /** Whether the switch, the reader and the punch are the user's to work. */
  public boolean hasControls() {
    return machine != null && !replay;
  }

  public Pacing pacing() {
    return pacing;
  }

  /** Those that the station is writing. */
  public List<Path> files() {
    return Stream.concat(files.stream(), scriptFiles.stream()).toList();
  }

  /** The files that the run's options named. */
  public List<Path> ownFiles() {
    return files;
  }

  public boolean hasOwnPunchFile() {
    return keepsPunch;
  }

  public boolean keepsPunch() {
    return keepsPunch || !scriptFiles.isEmpty();
  }
}
