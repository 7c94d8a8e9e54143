package teleprinter.cli.options;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.NUL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.LineSettings;
import teleprinter.headless.Streams;
import teleprinter.line.LineAddress;
import teleprinter.session.TextFiles;
import teleprinter.station.Lines;
import teleprinter.station.Overrides;
import teleprinter.station.Setup;
import teleprinter.system.InputFiles;
import teleprinter.tape.Tape;

/** The options that choose and change a profile. */
public final class DeviceOptions {
  @Option(
      names = "--device",
      paramLabel = "NAME|FILE",
      description =
          "The device profile; `teleprinter devices` lists them, and drive also takes a name from"
              + " terminfo. Default: model33, or model33-stock for drive.")
  public @Nullable String name;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Override one setting of the profile; `teleprinter devices model33` shows the settings."
              + " Repeatable.")
  public List<String> settings = new ArrayList<>();

  @Option(names = "--baud", paramLabel = "N", description = "The baud rate, such as 110 or 45.45.")
  public @Nullable String baud;

  @Option(
      names = "--frame",
      paramLabel = "7E2",
      description = "Data bits, parity (N, E, O, M, S) and stop bits.")
  @Nullable String frame;

  /** The profile's own files, which no output may replace. */
  public List<Path> files() {
    return name == null ? List.of() : Profiles.files(name);
  }

  /** Refuses {@code --baud}, for a command that uses no line. */
  public void refuseBaud() {
    UnusedOptions.refuse(baud != null, "--baud", "no line is used");
  }

  /**
   * Refuses the options that choose a device, for a command that was given something in its place.
   */
  void refuseAll(String reason) {
    UnusedOptions.refuse(name != null, "--device", reason);
    UnusedOptions.refuse(!settings.isEmpty(), "--set", reason);
    refuseFrame(reason);
  }

  public void refuseFrame(String reason) {
    UnusedOptions.refuse(frame != null, "--frame", reason);
  }

  /** Warns if the user gave {@code --frame} and some rows break its parity. */
  public void warnOfParity(Device device, long wrong) {
    if (frame != null && wrong > 0) {
      Streams.warn(
          "bit 8 does not follow the parity of "
              + device.get(Keys.FRAME)
              + " in "
              + Words.count(wrong, "row")
              + ". Check --frame; `teleprinter tape info` finds the parity.");
    }
  }

  private void warnOfParity(Device device, Tape tape) {
    warnOfParity(
        device,
        IntStream.range(0, tape.length())
            .map(tape::row)
            .filter(row -> Ascii.code(row) != NUL && row != 0xFF)
            .filter(device.get(Keys.FRAME)::hasParityError)
            .count());
  }

  /** The line settings, for a command that tests only the line and so accepts any frame. */
  public LineSettings line() {
    Device chosen = profile(Profiles.DEFAULT);
    boolean five = frame != null && frame.startsWith("5");
    return override(
            frame == null
                ? chosen
                : chosen.with(Keys.CODE, five ? Keys.Code.ITA2 : Keys.Code.ASCII))
        .line();
  }

  /** Reads a tape, and refuses one that is too wide for the device. */
  public Tape tape(Path file, Device device) {
    Tape tape = Tape.read(file).onTracks(Code.of(device).tracks());
    if (Code.of(device).tracks() < Byte.SIZE) {
      tape.checkCarriedBy(device.line(), InputFiles.name(file));
    }
    warnOfParity(device, tape);
    return tape;
  }

  public Device device() {
    return override(profile(Profiles.DEFAULT));
  }

  public Device profile(String usual) {
    return load(requireNonNullElse(name, usual));
  }

  public static Device load(String nameOrFile) {
    TextFiles.warnOfProfile(nameOrFile, Streams::warn);
    return Profiles.load(nameOrFile);
  }

  public Device override(Device profile) {
    return overrides().applyTo(profile, "--");
  }

  public Overrides overrides() {
    for (String setting : settings) {
      if (!setting.contains("=")) {
        throw new BadInput(
            "--set "
                + setting
                + " has no value. Write --set KEY=VALUE; `teleprinter devices model33` shows the"
                + " settings.");
      }
    }
    return new Overrides(
        settings.stream().map(Overrides::withControls).toList(),
        given("--baud", baud),
        given("--frame", frame));
  }

  /**
   * Warns that a socket or a process has no baud rate. The option is not refused, since it still
   * sets the rate of a recording's waveforms.
   */
  public static void warnOfBaud(String option, @Nullable String value, Setup setup) {
    LineAddress address = setup.address();
    if (value != null && !setup.rules().pacesAtBaudRate() && Lines.abilities(address).stream()) {
      // Not a warning, which the window would repeat: this concerns only the command line.
      Streams.note(
          "teleprinter: "
              + address.name()
              + " has no baud rate, so "
              + option
              + " only labels the line. Use --speed to set the printing speed, or rfc2217:// to set"
              + " a remote port's rate.");
    }
  }

  /** The value of an option, or "" if it was left out. */
  public static String given(String option, @Nullable String value) {
    if (value != null && value.isEmpty()) {
      throw new BadInput(option + " has an empty value. Give one, or leave the option out.");
    }
    return requireNonNullElse(value, "");
  }
}
