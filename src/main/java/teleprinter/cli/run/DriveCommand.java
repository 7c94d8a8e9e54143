package teleprinter.cli.run;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.LineOptions;
import teleprinter.cli.options.OptionRanges;
import teleprinter.cli.options.TextOptions;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.files.SessionFiles;
import teleprinter.headless.Streams;
import teleprinter.line.LineAddress;
import teleprinter.machine.Driver;
import teleprinter.machine.Pacing;
import teleprinter.machine.TestPage;
import teleprinter.paper.Paper;
import teleprinter.session.Computer;
import teleprinter.station.Lines;
import teleprinter.station.Setup;
import teleprinter.system.Shells;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;

@Command(
    name = "drive",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Be the computer for a physical terminal on LINE. --device says what kind of terminal it"
            + " is.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter drive /dev/ttyUSB0 --send letter.txt",
      "  teleprinter drive /dev/ttyUSB0 --read-tape only-copy.ptp",
      "  teleprinter drive /dev/ttyUSB0 --bridge telnet://localhost:2323",
      "  sudo teleprinter drive /dev/ttyUSB0 --device vt220 --bridge login:"
    })
public final class DriveCommand implements Callable<Integer> {
  @Mixin LineOptions line = new LineOptions();
  @Mixin DeviceOptions profile = new DeviceOptions();
  @Mixin ShowOptions show = new ShowOptions();
  @Mixin SessionOptions session = new SessionOptions();
  @Mixin TextOptions layout = new TextOptions();

  @Option(
      names = "--ask-answerback",
      description = "Send ENQ (WRU), and show the terminal's answerback.")
  boolean askAnswerback;

  @Option(
      names = {"--read-tape", "--punch"},
      paramLabel = "FILE",
      description = "Read the tape in the terminal's reader into this file.")
  @Nullable Path readTape;

  @Option(
      names = "--read-wait",
      paramLabel = "SECONDS",
      description = "How long to wait for more if the tape stops before its trailer. Default 20.")
  @Nullable String readWait;

  @Option(
      names = {"--punch-tape", "--reader"},
      paramLabel = "FILE",
      description = "Punch this tape image on the terminal's punch.")
  @Nullable Path punchTape;

  @Option(
      names = "--reader-at",
      paramLabel = "ROW",
      description = "Start punching at this row of the --punch-tape file, counted from 1.")
  @Nullable Integer readerAt;

  @Option(names = "--test-page", description = "Print a page for adjusting the terminal.")
  boolean testPage;

  @Option(
      names = "--bridge",
      paramLabel = "LINE",
      description =
          "Connect the terminal to a host on another line, adding the fill characters and delays"
              + " that the terminal needs.")
  @Nullable String bridge;

  @Option(
      names = "--bridge-baud",
      paramLabel = "N",
      description = "The baud rate of the --bridge line. Default: the terminal's.")
  @Nullable String bridgeBaud;

  @Option(
      names = "--bridge-frame",
      paramLabel = "8N1",
      description =
          "The frame of the --bridge line. Default: the terminal's, but without parity for a"
              + " socket, a program or a Unix host.")
  @Nullable String bridgeFrame;

  @Override
  public Integer call() {
    StationRunner runner = new StationRunner(show);
    LineAddress address = line.address();
    LineAddress hostLine = bridge == null ? null : Lines.address(bridge, line.forceBaud);
    DeviceOptions.warnOfBaud("--baud", profile.baud, address);
    UnusedOptions.refuse(
        session.host != null && hostLine == null, "--host", "there is no --bridge LINE to a host");
    session.warnOfPasswords(hostLine);
    applyReadWait();
    Setup setup =
        new Setup(
                address,
                Setup.FarEnd.TERMINAL,
                profile.profile(Profiles.DEFAULT_DRIVEN),
                session.overrides(profile, hostLine != null && hostLine.isUnix()),
                "--",
                show.speed,
                !session.noReconnect)
            .from(requireNonNullElse(profile.name, Profiles.DEFAULT_DRIVEN));
    Device device = setup.device();
    Setup host = host(hostLine, setup);
    Pacing pacing = session.pacing();
    List<Path> inputs =
        session.inputs(
            profile,
            punchTape,
            address.file().orElse(null),
            hostLine == null ? null : hostLine.file().orElse(null));
    UnusedOptions.refuse(
        readerAt != null && punchTape == null, "--reader-at", "there is no --punch-tape FILE");
    Tape tape = punchTape == null ? null : Tape.read(punchTape);
    if (tape != null) {
      Driver.checkPunchable(device, session.binary, String.valueOf(punchTape), tape);
      Survey.of(tape, Code.of(device).tracks())
          .warnings(String.valueOf(punchTape), false)
          .forEach(Streams::warn);
    }
    int firstRow = tape == null ? 0 : OptionRanges.firstRow(readerAt, tape);
    if (askAnswerback) {
      Code.checkHasWru(device);
    }
    if (readTape != null) {
      Driver.checkReadable(device);
      checkNotMeantToBePunched(readTape);
    }
    if (!session.sendsFiles() && show.headless) {
      layout.refuse("there is no --send FILE");
    } else if (device.transfersPrograms()) {
      layout.refuse("a program is sent unchanged");
    }
    SessionOptions.Work work =
        session.work(
            setup, host, layout.files(session.encoding.charset, "Punch a tape with --punch-tape."));
    work.refuseTwoTapes(false, readTape != null);
    SessionFiles files = show.files(readTape, session.recording.file, work.inputs(inputs), true);
    work.checkOutputs(inputs, files);

    runner.beforeOpening(address);
    Computer running = session.begin(Computer.open(setup, host, new Paper()), files);
    startJobs(running.driver(), tape, firstRow, pacing);
    work.start(running);
    return runner.run(running);
  }

  private void startJobs(Driver driver, @Nullable Tape tape, int firstRow, Pacing pacing) {
    if (askAnswerback) {
      driver.askAnswerback();
    }
    if (readTape != null) {
      driver.readTape();
    }
    if (tape != null) {
      driver.punchTape(String.valueOf(punchTape), tape, firstRow);
    }
    if (testPage) {
      driver.sendText("test page", TestPage.of(driver.device()), pacing);
    }
  }

  /**
   * Explains the direction of {@code --punch}. The usual advice to add --force would overwrite the
   * tape that the user meant to punch.
   */
  private void checkNotMeantToBePunched(Path file) {
    if (!show.force && Files.isRegularFile(file) && file.toFile().length() > 0) {
      throw new BadInput(
          file
              + " already exists, and under drive --punch and --read-tape read the terminal's tape"
              + " INTO that file. To punch it on the terminal, use --punch-tape "
              + Shells.quoted(file.toString())
              + ".\nTo read a tape, choose another name, or add --force to replace this file.");
    }
  }

  private @Nullable Setup host(@Nullable LineAddress address, Setup terminal) {
    if (address == null) {
      if (bridgeBaud != null || bridgeFrame != null) {
        throw new BadInput(
            "--bridge-baud and --bridge-frame need a second line. Add --bridge LINE.");
      }
      return null;
    }
    DeviceOptions.warnOfBaud("--bridge-baud", bridgeBaud, address);
    return terminal.hostAt(
        address,
        DeviceOptions.given("--bridge-baud", bridgeBaud),
        DeviceOptions.given("--bridge-frame", bridgeFrame),
        "--bridge-");
  }

  private void applyReadWait() {
    if (readWait != null) {
      UnusedOptions.refuse(
          readTape == null && session.script == null && show.headless,
          "--read-wait",
          "there is no --read-tape FILE");
      profile.settings.add(Keys.READ_WAIT_S.name() + "=" + readWait);
    }
  }
}
