package teleprinter.session;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.advice.Wording;
import teleprinter.demo.Demo;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.files.SessionFiles;
import teleprinter.machine.Driver;
import teleprinter.machine.Machine;
import teleprinter.machine.Notice;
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
import teleprinter.station.Watcher;
import teleprinter.system.OutputFiles;

/** A station that has not started, with what a front end needs to know of it. */
public final class Session {
  private record Recording(Path file, Watcher recorder) {}

  private final Station<?> station;
  private @Nullable Machine machine;
  private @Nullable Driver driver;
  private volatile @Nullable Setup setup;
  private @Nullable Setup host;
  private volatile @Nullable Recording recording;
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

  /** Opens a line in the role of its setup, and a terminal's host if it has one. */
  public static Session open(Setup setup, @Nullable Setup host, Paper paper) {
    if (!setup.isDriving()) {
      return connected(setup.connect(paper), setup);
    }
    Station<Driver> station = setup.drive(paper);
    try {
      if (host != null) {
        host.bridge(station);
      }
    } catch (LineFailure e) {
      station.link().close(false);
      throw e;
    }
    Session session = driving(station, setup);
    session.host = host;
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
      Setup setup, Device device, boolean binary, TextFiles files, Consumer<Message> warnings) {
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
    ScriptRun started = new ScriptRun(chosen, station, pacing, failureEndsRun);
    script = started;
    scriptFiles = chosen.outputs();
    station.watch(started);
  }

  /** How to word a cure: as a step if a script's step would do it, else as the front end does. */
  public Wording wording(Wording frontEnd) {
    ScriptRun run = script;
    return run == null ? frontEnd : run.wording(frontEnd);
  }

  /** From any thread. */
  public boolean isRunningScript() {
    ScriptRun running = script;
    return running != null && running.isRunning();
  }

  /** Changes the device, in ways that need no reopening. On the station's thread. */
  public void change(Device device, long now) {
    Setup before = setup;
    setup = before == null ? null : before.changedTo(device);
    station.equipment().reconfigure(device, now);
  }

  /** On the station's thread. Throws {@link BadInput}. */
  public void startRecording(Path file, long now) {
    stopRecording();
    files().forEach(kept -> OutputFiles.checkDistinct(file, kept));
    Watcher recorder = SessionFiles.recorderFromNow(file, station, isDriving(), now);
    station.watch(recorder);
    recording = new Recording(file, recorder);
    station.tell(Notice.info("Recording into " + file + "."));
  }

  /** On the station's thread. */
  public void stopRecording() {
    Recording ending = recording;
    recording = null;
    if (ending != null) {
      station.dismiss(ending.recorder());
      station.tell(Notice.info("The recording is in " + ending.file() + "."));
    }
  }

  public boolean isRecording() {
    return recording != null;
  }

  /** Null unless the terminal is bridged to one. */
  public @Nullable Setup host() {
    return host;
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

  /** Whether it is for visitors, who may reach no file, line or program. */
  public boolean isKiosk() {
    return demo != null && demo.isTouring();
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
    Stream<Path> recorded = Stream.ofNullable(recording).map(Recording::file);
    return Stream.concat(Stream.concat(files.stream(), scriptFiles.stream()), recorded).toList();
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
