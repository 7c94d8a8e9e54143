package teleprinter.session;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.demo.Demo;
import teleprinter.device.Device;
import teleprinter.files.SessionFiles;
import teleprinter.machine.Driver;
import teleprinter.machine.Machine;
import teleprinter.machine.Pacing;
import teleprinter.paper.Paper;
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
    return files;
  }

  public boolean keepsPunch() {
    return keepsPunch;
  }
}
