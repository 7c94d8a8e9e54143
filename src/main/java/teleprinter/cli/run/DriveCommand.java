package teleprinter.cli.run;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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
import teleprinter.machine.Machine;
import teleprinter.machine.Pacing;
import teleprinter.machine.TestPage;
import teleprinter.paper.Paper;
import teleprinter.session.Computer;
import teleprinter.station.Lines;
import teleprinter.station.Setup;
import teleprinter.station.Station;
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
  @Mixin TapeOptions tapes = new TapeOptions();

  /** Where tapes, texts and scripts go. */
  enum Side {
    TERMINAL,
    HOST
  }

  @Option(
      names = "--side",
      paramLabel = "terminal|host",
      description =
          "With host, --reader, --punch, --send and --script work toward the --bridge line, as"
              + " under connect. With terminal, the default, --reader means --punch-tape and"
              + " --punch means --read-tape.")
  @Nullable Side side;

  @Option(
      names = "--ask-answerback",
      description = "Send ENQ (WRU), and show the terminal's answerback.")
  boolean askAnswerback;

  @Option(
      names = "--read-tape",
      paramLabel = "FILE",
      description = "Read the tape in the terminal's reader into this file.")
  @Nullable Path readTape;

  @Option(
      names = "--read-wait",
      paramLabel = "SECONDS",
      description = "How long to wait for more if the tape stops before its trailer. Default 20.")
  @Nullable String readWait;

  @Option(
      names = "--punch-tape",
      paramLabel = "FILE",
      description = "Punch this tape image on the terminal's punch.")
  @Nullable Path punchTape;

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
    UnusedOptions.refuse(
        session.host != null && hostLine == null, "--host", "there is no --bridge LINE to a host");
    boolean atHost = chooseSide();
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
    DeviceOptions.warnOfBaud("--baud", profile.baud, setup);
    Device device = setup.device();
    Setup host = host(hostLine, setup);
    Pacing pacing = session.pacing();
    List<Path> inputs =
        session.inputs(
            profile,
            atHost ? tapes.reader : punchTape,
            address.file().orElse(null),
            hostLine == null ? null : hostLine.file().orElse(null));
    Consumer<Computer> startTapes =
        host != null && atHost ? prepareTowardHost(setup, host) : prepareTowardTerminal(device);
    if (askAnswerback) {
      Code.checkHasWru(device);
    }
    checkLayout(device, atHost);
    SessionOptions.Work work =
        session.work(
            setup,
            host,
            atHost,
            layout.files(
                session.encoding.charset,
                atHost ? "Send a tape with --reader." : "Punch a tape with --punch-tape."));
    Path punched = atHost ? tapes.punch : readTape;
    work.refuseTwoTapes(atHost && tapes.reader != null, punched != null);
    SessionFiles files = show.files(punched, session.recording.file, work.inputs(inputs), true);
    work.checkOutputs(inputs, files);

    runner.beforeOpening(address);
    Computer running = Computer.open(setup, host, new Paper());
    Station<?> station = running.station();
    station.prepare(
        () -> {
          station.hostSide().ifPresent(hostSide -> hostSide.choose(atHost));
          session.begin(running, files);
          if (askAnswerback) {
            running.driver().askAnswerback();
          }
          startTapes.accept(running);
          if (testPage) {
            running
                .driver()
                .sendText("test page", TestPage.of(device), atHost ? Pacing.NONE : pacing);
          }
          work.start(running);
        });
    return runner.run(running);
  }

  /** Returns whether the side is the host. At the terminal, connect's options name its tapes. */
  private boolean chooseSide() {
    UnusedOptions.refuse(
        side != null && bridge == null, "--side", "there is no --bridge LINE to a host");
    if (side == Side.HOST) {
      if (readTape != null || punchTape != null) {
        throw new BadInput(
            "--read-tape and --punch-tape work at the terminal, and --side host toward the"
                + " computer. Use --reader and --punch, or a script with the step `side`.");
      }
      return true;
    }
    tapes.refuseTowardTerminal();
    if ((readTape != null && tapes.punch != null) || (punchTape != null && tapes.reader != null)) {
      throw new BadInput(
          "--punch means --read-tape here, and --reader means --punch-tape. Give only one of"
              + " each pair.");
    }
    readTape = readTape == null ? tapes.punch : readTape;
    punchTape = punchTape == null ? tapes.reader : punchTape;
    return false;
  }

  private Consumer<Computer> prepareTowardHost(Setup terminal, Setup host) {
    BiConsumer<Station<?>, Machine> start =
        tapes.prepare(terminal.rules().towardHost(host.rules()).device, session);
    return running -> start.accept(running.station(), (Machine) running.station().chosenSide());
  }

  private Consumer<Computer> prepareTowardTerminal(Device device) {
    UnusedOptions.refuse(
        tapes.readerAt != null && punchTape == null,
        "--reader-at",
        "there is no --punch-tape FILE");
    Tape tape = punchTape == null ? null : Tape.read(punchTape);
    if (tape != null) {
      Driver.checkPunchable(device, session.binary, String.valueOf(punchTape), tape);
      Survey.of(tape, Code.of(device).tracks())
          .warnings(String.valueOf(punchTape), false)
          .forEach(Streams::warn);
    }
    int firstRow = tape == null ? 0 : OptionRanges.firstRow(tapes.readerAt, tape);
    if (readTape != null) {
      Driver.checkReadable(device);
      checkNotMeantToBePunched(readTape);
    }
    return running -> {
      if (readTape != null) {
        running.driver().readTape();
      }
      if (tape != null) {
        running.driver().punchTape(String.valueOf(punchTape), tape, firstRow);
      }
    };
  }

  private void checkLayout(Device device, boolean atHost) {
    if (!session.sendsFiles() && show.headless) {
      layout.refuse("there is no --send FILE");
    } else if (device.transfersPrograms()) {
      layout.refuse("a program is sent unchanged");
    } else if (atHost && session.script == null) {
      layout.refuse("text for a computer is not laid out");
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
    Setup host =
        terminal.hostAt(
            address,
            DeviceOptions.given("--bridge-baud", bridgeBaud),
            DeviceOptions.given("--bridge-frame", bridgeFrame),
            "--bridge-");
    DeviceOptions.warnOfBaud("--bridge-baud", bridgeBaud, host);
    return host;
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
