package teleprinter.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.device.saved.SavedProfiles;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.frame.Frame;
import teleprinter.frame.Parity;
import teleprinter.line.LineAddress;
import teleprinter.machine.Driver;
import teleprinter.machine.Machine;
import teleprinter.machine.Speed;
import teleprinter.machine.rules.LineRules;
import teleprinter.paper.Paper;

/**
 * A line and the device for it, as chosen by a command or in the window. Each method that opens the
 * line throws {@link LineFailure}, or returns a station that has not started.
 */
public final class Setup {
  /** What is at the other end of the line. */
  public enum FarEnd {
    HOST,
    /** The host that a physical terminal is bridged to. */
    BRIDGED_HOST,
    TERMINAL
  }

  private final LineAddress address;
  private final FarEnd far;
  private final Device profile;
  private final Overrides overrides;
  private final Device device;
  private final Speed speed;
  private final boolean reconnects;
  private final boolean hidesFrame;
  private String source;

  /**
   * Throws {@link BadInput}.
   *
   * @param prefix starts the names "baud" and "frame" in a message, as the user knows them
   */
  public Setup(
      LineAddress address,
      FarEnd far,
      Device profile,
      Overrides overrides,
      String prefix,
      Speed speed,
      boolean reconnects) {
    this.address = address;
    this.far = far;
    this.profile = profile;
    source = profile.name();
    this.overrides = overrides;
    this.speed = speed;
    this.reconnects = reconnects;
    Device usual = address.isUnix() ? profile.with(Keys.HOST, Keys.Host.UNIX) : profile;
    if (address.isUnix()
        && far != FarEnd.TERMINAL
        && profile.get(Keys.MARGIN) == Keys.Margin.PILE_UP) {
      // Unix expects the terminal to wrap long lines.
      usual = usual.with(Keys.MARGIN, Keys.Margin.WRAP);
    }
    Device chosen = overrides.applyTo(usual, prefix);
    boolean toUnix = far != FarEnd.TERMINAL && chosen.get(Keys.HOST) == Keys.Host.UNIX;
    if (!Code.of(chosen).hasParity()) {
      device = toUnix ? inAscii(chosen) : chosen;
    } else if (toUnix || Lines.abilities(address).stream()) {
      // Unless the user chooses a frame, bit 8 of text to a stream or to Unix is zero, as in RFC
      // 20.
      Frame noParity = new Frame(8, Parity.NONE, profile.get(Keys.FRAME).wholeStopBits());
      if (far == FarEnd.TERMINAL && chosen.get(Keys.FRAME).dataBits() < Byte.SIZE) {
        usual = usual.with(Keys.CHARSET, Keys.Charset.ASCII);
      }
      device = overrides.applyTo(usual.with(Keys.FRAME, noParity), prefix);
    } else {
      device = chosen;
    }
    hidesFrame = device.get(Keys.FRAME).dataBits() > chosen.get(Keys.FRAME).dataBits();
    ModemOutputs.check(device, address, far == FarEnd.TERMINAL);
    checkCharset();
    if (far == FarEnd.HOST && device.get(Keys.SCREEN)) {
      throw new BadInput(
          Message.of(
              device.name()
                  + " has a screen, and this program emulates only printing terminals. Choose a"
                  + " printing device, or to serve a real one, ",
              Cure.Plain.DRIVE,
              "."));
    }
  }

  /** A profile's own set gives way to a seven-bit frame, but one that the user chose must act. */
  private void checkCharset() {
    if (overrides.sets(Keys.CHARSET)
        && device.get(Keys.CHARSET) != Keys.Charset.ASCII
        && !rules().passesBit8) {
      throw new BadInput(
          Message.of(
              "charset "
                  + device.spelling(Keys.CHARSET)
                  + " needs a terminal with a screen and eight data bits. Choose such a device and"
                  + " frame, or ",
              new Cure.Setting(Keys.CHARSET.name(), "ascii"),
              "."));
    }
  }

  /** Unix, and the host of a bridge, speak ASCII whatever the terminal's code is. */
  public static Device inAscii(Device terminal) {
    return terminal.get(Keys.CODE) != Keys.Code.ASCII
        ? terminal
            .with(Keys.CODE, Keys.Code.ASCII)
            .with(Keys.FRAME, new Frame(8, Parity.NONE, 1))
            .with(Keys.DUPLEX, Keys.Duplex.FULL)
        : terminal;
  }

  /** Notes the name or file that the profile was loaded by. */
  public Setup from(String nameOrFile) {
    source =
        Profiles.files(nameOrFile).stream()
            .findFirst()
            .filter(file -> !SavedProfiles.place(nameOrFile).equals(Optional.of(file)))
            .map(file -> file.toAbsolutePath().normalize().toString())
            .orElse(nameOrFile);
    return this;
  }

  /** The name or path by which the profile can be loaded again, from any folder. */
  public String source() {
    return source;
  }

  /** The same line, with the device as the user has now changed it. */
  public Setup changedTo(Device changed, Speed newSpeed) {
    List<String> settings = new ArrayList<>(overrides.settings());
    for (Key<?> key : Keys.all()) {
      if (!key.equals(Keys.BAUD)
          && !key.equals(Keys.FRAME)
          && !(changed.get(key).equals(device.get(key))
              && changed.get(key).equals(profile.get(key)))) {
        settings.removeIf(setting -> setting.startsWith(key + "="));
        settings.add(key + "=" + changed.spelling(key));
      }
    }
    Overrides all =
        new Overrides(settings, changed.spelling(Keys.BAUD), changed.spelling(Keys.FRAME));

    Setup next = new Setup(address, far, profile, all, "the ", newSpeed, reconnects);
    next.source = source;
    return next;
  }

  /**
   * Whether the line has eight data bits only because it has no frame, while the profile has seven.
   */
  public boolean hidesFrame() {
    return hidesFrame;
  }

  /** Whether the frame is not simply that of a built-in profile. */
  public boolean hasChosenFrame() {
    return !Profiles.BUILT_IN.contains(source)
        || !profile.get(Keys.FRAME).equals(device.get(Keys.FRAME));
  }

  public boolean isDriving() {
    return far == FarEnd.TERMINAL;
  }

  /** A host for this terminal. An empty rate or frame is the terminal's. */
  public Setup hostAt(LineAddress host, String baud, String frame, String prefix) {
    LiveSettings.checkHangUp(device, address, host);
    return new Setup(
        host,
        FarEnd.BRIDGED_HOST,
        inAscii(device)
            .with(Keys.DUPLEX, device.get(Keys.DUPLEX))
            .with(Keys.MOTOR, Keys.Motor.NONE)
            .with(Keys.DTR, Keys.Level.ON)
            .with(Keys.RTS, Keys.Level.ON),
        new Overrides(List.of(Keys.HOST + "=" + device.spelling(Keys.HOST)), baud, frame),
        prefix,
        Speed.MAX,
        reconnects);
  }

  /** The rules that the line will start with. */
  public LineRules rules() {
    return Lines.rules(address, device, isDriving(), speed);
  }

  public LineAddress address() {
    return address;
  }

  /** The device as it was before this line and the user changed it. */
  public Device profile() {
    return profile;
  }

  public Overrides overrides() {
    return overrides;
  }

  public Device device() {
    return device;
  }

  public Speed speed() {
    return speed;
  }

  /** Opens the line, with Teleprinter as the teleprinter. */
  public Station<Machine> connect(Paper paper) {
    PortLink link = open();
    return new Station<>(
        address.name(),
        link,
        Clock.real(),
        effects -> new Machine(device, speed, rules().medium, paper, link, effects));
  }

  /** Opens the line, with Teleprinter as the computer for a physical terminal. */
  public Station<Driver> drive(Paper paper) {
    PortLink link = open();
    Station<Driver> station =
        new Station<>(
            address.name(),
            link,
            Clock.real(),
            effects -> new Driver(device, speed, rules().medium, paper, link, effects));
    if (Lines.abilities(address).looped()) {
      station.equipment().stopEchoing();
    }
    return station;
  }

  /** Opens this line as the host of a driver's terminal, before that station starts. */
  public void bridge(Station<Driver> station) {
    PortLink link = open();
    station.join(link, station.equipment().bridgeTo(link, device, rules().medium));
  }

  private PortLink open() {
    return new PortLink(address, device, far, reconnects);
  }
}
