package teleprinter.session;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Wording;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.files.SessionFiles;
import teleprinter.machine.Notice;
import teleprinter.machine.Pacing;
import teleprinter.station.LiveSettings;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.system.DistinctFiles;

/** A station, with what a front end needs to know about it. The front end starts the station. */
public abstract sealed class Session permits OnLine, Offline, Demonstration, Replay {
  private static final String TAPE_ADVICE = "Load a tape from the Tape menu.";

  private record Recording(Path file, Watcher recorder) {}

  private final Station<?> station;

  private volatile @Nullable Recording recording;

  private @Nullable TextFiles textFiles;

  private boolean keepsPunch;
  private volatile Pacing pacing = Pacing.NONE;
  private List<Path> files = List.of();

  Session(Station<?> station) {
    this.station = station;
  }

  /** Creates these files, and has the station write them. */
  public Session keeping(SessionFiles kept) {
    kept.keep(station, textFiles().frameHidden());
    files = kept.files();
    keepsPunch = kept.punch() != null;
    return this;
  }

  /** Slows all that is sent, other than single keys. */
  public Session paced(Pacing chosen) {
    pacing = chosen;
    station.chosenSide().setPacing(chosen);
    return this;
  }

  /** Makes the window open text files with the command line's options. */
  public void opening(TextFiles chosen) {
    textFiles =
        new TextFiles(
            chosen.encoding(),
            chosen.onPaper(),
            chosen.wrapsWords(),
            chosen.keepsColours(),
            TAPE_ADVICE);
  }

  public TextFiles textFiles() {
    return requireNonNullElse(
        textFiles, new TextFiles(null, isDriving(), false, false, TAPE_ADVICE));
  }

  /** The wording for cures: a script's while one applies, and otherwise the front end's. */
  public Wording wording(Wording frontEnd) {
    return frontEnd;
  }

  /** May be called from any thread. */
  public boolean isRunningScript() {
    return false;
  }

  /** Changes the device, in ways that need no reopening. On the station's thread. */
  public void change(Device device, String key, long now) {
    LiveSettings.apply(station.equipment(), device, key, now);
  }

  /** On the station's thread. Throws {@link BadInput}. */
  public void startRecording(Path file, long now) {
    stopRecording();
    new DistinctFiles(files()).addOutput(file);
    Watcher recorder = SessionFiles.recorderFromNow(file, station, now);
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

  /** Stops what is being sent, and any script. On the station's thread. */
  public void cancel() {
    station.equipment().cancel();
  }

  public Station<?> station() {
    return station;
  }

  /** Whether this is kiosk mode, in which visitors may not open files, lines or programs. */
  public boolean isKiosk() {
    return false;
  }

  public final boolean isDriving() {
    return station.equipment().rules().driving;
  }

  /** Whether the user can operate the mode switch, the reader and the punch. */
  public boolean hasControls() {
    return true;
  }

  public Pacing pacing() {
    return pacing;
  }

  /** The files that the station is writing. */
  public List<Path> files() {
    Stream<Path> recorded = Stream.ofNullable(recording).map(Recording::file);
    return Stream.concat(Stream.concat(files.stream(), scriptFiles().stream()), recorded).toList();
  }

  /** The files that the run's options named. */
  public List<Path> ownFiles() {
    return files;
  }

  public boolean hasOwnPunchFile() {
    return keepsPunch;
  }

  public boolean keepsPunch() {
    return keepsPunch || !scriptFiles().isEmpty();
  }

  /** The files that a script punches. */
  List<Path> scriptFiles() {
    return List.of();
  }
}
