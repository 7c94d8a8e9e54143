package teleprinter.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teleprinter.device.Device;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.files.SessionFiles;
import teleprinter.line.LineAddress;
import teleprinter.machine.Driver;
import teleprinter.machine.Operation;
import teleprinter.machine.Pacing;
import teleprinter.machine.Speed;
import teleprinter.machine.TestPage;
import teleprinter.paper.Paper;
import teleprinter.session.Session;
import teleprinter.station.Lines;
import teleprinter.station.Overrides;
import teleprinter.station.Setup;
import teleprinter.station.Station;
import teleprinter.tape.Tape;
import teleprinter.text.UserText;

@Command(
    name = "drive",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Be the computer for a physical terminal, which the profile describes.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter drive /dev/ttyUSB0 --send letter.txt",
      "  teleprinter drive /dev/ttyUSB0 --read-tape only-copy.ptp",
      "  teleprinter drive /dev/ttyUSB0 --bridge telnet://localhost:2323"
    })
final class DriveCommand implements Callable<Integer> {
  @Mixin LineOptions line = new LineOptions();
  @Mixin DeviceOptions profile = new DeviceOptions();
  @Mixin ShowOptions show = new ShowOptions();
  @Mixin SessionOptions session = new SessionOptions();

  @Option(names = "--ask-answerback", description = "Send ENQ, and show the answer.")
  boolean askAnswerback;

  @Option(
      names = {"--read-tape", "--punch"},
      paramLabel = "FILE",
      description = "Read the tape in the terminal's reader into this file.")
  @Nullable Path readTape;

  @Option(
      names = {"--punch-tape", "--reader"},
      paramLabel = "FILE",
      description = "Punch this tape image on the terminal's punch.")
  @Nullable Path punchTape;

  @Option(names = "--test-page", description = "Print a page for adjusting the terminal.")
  boolean testPage;

  @Option(
      names = "--bridge",
      paramLabel = "LINE",
      description = "Join the terminal to a host on another line, adding fill and pacing.")
  @Nullable String bridge;

  @Option(
      names = "--bridge-baud",
      paramLabel = "N",
      description = "That line's baud rate. Default: the terminal's.")
  @Nullable String bridgeBaud;

  @Option(
      names = "--bridge-frame",
      paramLabel = "8N1",
      description = "That line's frame. Default: the terminal's, or on a socket no parity.")
  @Nullable String bridgeFrame;

  @Override
  public Integer call() {
    Runner runner = new Runner(show);
    LineAddress address = line.address();
    Setup setup =
        profile.setupOn(address, Profiles.DEFAULT_DRIVEN, show.speed, !session.noReconnect);
    Device device = setup.device();
    Setup host = host(device);
    Pacing pacing = session.pacing("");
    Tape tape = punchTape == null ? null : Tape.read(punchTape);
    if (tape != null) {
      Driver.checkPunchable(device, session.binary, String.valueOf(punchTape), tape);
    }
    if (readTape != null) {
      Driver.checkReadable(device);
    }
    Optional<UserText> text = session.text(device, "Punch a tape with --punch-tape.");
    SessionFiles files = show.files(readTape, session.recording, punchTape, session.send);

    runner.beforeOpening(address);

    Station<Driver> station = setup.drive(new Paper());
    Driver driver = station.equipment();
    if (host != null) {
      host.bridge(station);
    }
    Session running = Session.driving(station, setup).paced(pacing).keeping(files);
    if (session.binary) {
      driver.operate(Operation.BINARY_ON, 0);
    }
    if (askAnswerback) {
      driver.askAnswerback();
    }
    if (readTape != null) {
      driver.readTape();
    }
    if (tape != null) {
      driver.punchTape(String.valueOf(punchTape), tape);
    }
    if (testPage) {
      driver.sendText("test page", TestPage.of(device), pacing);
    }
    text.ifPresent(source -> driver.sendText(source.name(), source, pacing));
    return runner.run(running);
  }

  private @Nullable Setup host(Device terminal) {
    if (bridge == null) {
      if (bridgeBaud != null || bridgeFrame != null) {
        throw new BadInput(
            "--bridge-baud and --bridge-frame need a second line. Add --bridge LINE.");
      }
      return null;
    }
    return new Setup(
        Lines.address(bridge, line.forceBaud),
        terminal,
        new Overrides(
            List.of(),
            DeviceOptions.given("--bridge-baud", bridgeBaud),
            DeviceOptions.given("--bridge-frame", bridgeFrame)),
        "--bridge-",
        Speed.MAX,
        !session.noReconnect);
  }
}
