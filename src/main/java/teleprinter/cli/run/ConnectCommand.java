package teleprinter.cli.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teleprinter.advice.Message;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.LineOptions;
import teleprinter.cli.options.OptionRanges;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.files.SessionFiles;
import teleprinter.headless.Streams;
import teleprinter.line.LineAddress;
import teleprinter.machine.Machine;
import teleprinter.machine.Operation;
import teleprinter.machine.TapeReader;
import teleprinter.paper.Paper;
import teleprinter.session.OnLine;
import teleprinter.session.Teleprinter;
import teleprinter.session.TextFiles;
import teleprinter.station.Setup;
import teleprinter.station.Station;
import teleprinter.system.InputFiles;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;

@Command(
    name = "connect",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Be the teleprinter for a computer at the far end of LINE.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter connect /dev/ttyUSB0",
      "  teleprinter connect /dev/ttyUSB0 --frame 7M2 --reader prog.bin --binary",
      "  teleprinter connect telnet://localhost:2323 --headless --paper a.txt"
    })
public final class ConnectCommand implements Callable<Integer> {
  @Mixin LineOptions line = new LineOptions();
  @Mixin DeviceOptions profile = new DeviceOptions();
  @Mixin ShowOptions show = new ShowOptions();
  @Mixin SessionOptions session = new SessionOptions();

  @Option(
      names = "--reader",
      paramLabel = "FILE",
      description = "Send a tape image: load it in the tape reader, and start the reader.")
  @Nullable Path reader;

  @Option(
      names = "--reader-wait",
      description = "Do not start the reader until the far end sends DC1 (XON).")
  boolean readerWaits;

  @Option(
      names = "--reader-at",
      paramLabel = "ROW",
      description = "Start the tape at this row, counted from 1.")
  @Nullable Integer readerAt;

  @Option(
      names = "--skip-leader",
      description = "Skip the tape's leader, and any label before a program in a known format.")
  boolean skipLeader;

  @Option(
      names = "--stop-at-sections",
      description = "Stop the reader between the tape's sections; DC1 restarts it.")
  boolean stopAtSections;

  @Option(
      names = "--punch",
      paramLabel = "FILE",
      description = "Switch the tape punch on, and save what it punches in this file.")
  @Nullable Path punch;

  @Option(
      names = "--punch-wait",
      description =
          "Leave the punch off until the far end sends DC2. --exit-idle also waits for the DC2.")
  boolean punchWaits;

  @Option(
      names = "--no-print",
      description = "Switch printing off, for example while punching a binary tape.")
  boolean noPrint;

  @Option(
      names = "--local",
      description = "Start in LOCAL: keys and tape go to the printer, and not to the line.")
  boolean local;

  @Override
  public Integer call() {
    StationRunner runner = new StationRunner(show);
    LineAddress address = line.address();
    DeviceOptions.warnOfBaud("--baud", profile.baud, address);
    session.warnOfPasswords(address);
    Setup setup =
        new Setup(
                address,
                Setup.FarEnd.HOST,
                profile.profile(Profiles.DEFAULT),
                session.overrides(profile, false),
                "--",
                show.speed,
                !session.noReconnect)
            .from(requireNonNullElse(profile.name, Profiles.DEFAULT));
    Device device = setup.device();
    checkOptions(device);
    session.pacing();
    List<Path> inputs = session.inputs(profile, reader, address.file().orElse(null));
    Tape tape = reader == null ? null : Tape.read(reader).onTracks(Code.of(device).tracks());
    int firstRow = tape == null ? 0 : firstRow(tape, device);
    SessionOptions.Work work =
        session.work(
            setup,
            null,
            new TextFiles(
                session.encoding.charset, false, false, true, "Send a tape with --reader."));
    work.refuseTwoTapes(reader != null, punch != null);
    SessionFiles files = show.files(punch, session.recording.file, work.inputs(inputs), !noPrint);
    work.checkOutputs(inputs, files);

    runner.beforeOpening(address);

    Station<Machine> station = setup.connect(new Paper());
    OnLine running = session.begin(new Teleprinter(station, setup), files);
    Machine machine = station.equipment();

    if (noPrint) {
      machine.operate(Operation.PRINTING_OFF, 0);
    }
    if (local) {
      machine.operate(Operation.LOCAL, 0);
    }
    if (punchWaits) {
      machine.punch().awaitDc2();
    } else {
      machine.punch().setOn(punch != null);
    }
    if (punch != null) {
      station.watch(new EmptyPunchWarning(station, punch, cureForEmptyPunch(device)));
    }
    if (tape != null) {
      load(machine, tape, firstRow);
    }
    work.start(running);
    return runner.run(running);
  }

  private String cureForEmptyPunch(Device device) {
    if (punchWaits) {
      return "The far end sent no DC2, or nothing after it. If it never sends DC2, leave out"
          + " --punch-wait.";
    }
    boolean obeysDc2 =
        Code.of(device).hasDeviceControls() && !session.binary && device.get(Keys.PUNCH_CONTROL);
    return "Make the far end start sending sooner"
        + (obeysDc2 ? ", or add --punch-wait to wait for its DC2." : ".");
  }

  private void checkOptions(Device device) {
    if (reader == null && (readerWaits || readerAt != null || skipLeader || stopAtSections)) {
      throw new BadInput(
          "the reader's options need a tape. Add --reader FILE."
              + (session.script == null
                  ? ""
                  : " In a script, a reader step takes `at ROW` or `section N`."));
    }
    if (punch == null && punchWaits) {
      throw new BadInput("--punch-wait needs a tape. Add --punch FILE.");
    }
    if (readerWaits) {
      checkObeys("--reader-wait", "DC1", device, Keys.READER_CONTROL);
    }
    if (punchWaits) {
      checkObeys("--punch-wait", "DC2", device, Keys.PUNCH_CONTROL);
    }

    if (punch != null && device.line().uartFrame().dataBits() == 7) {
      Streams.warn(
          Message.of(
              "this line carries only 7 data bits, so track 8 of the punched tape is not the"
                  + " sender's. For a binary tape, ",
              Tape.eightBitsOn(device.line()),
              "."));
    }
  }

  private void checkObeys(String option, String control, Device device, Key<Boolean> key) {
    if (!Code.of(device).hasDeviceControls()) {
      throw new BadInput(
          option + " waits for " + control + ", which a five-level code lacks. Leave it out.");
    }
    if (session.binary) {
      throw new BadInput(
          option
              + " waits for "
              + control
              + ", but with --binary no byte is a control. Leave out one of them.");
    }
    if (!device.get(key)) {
      throw new BadInput(
          option
              + " waits for "
              + control
              + ", which "
              + device.name()
              + " ignores. Add --set "
              + key
              + "=true.");
    }
  }

  private String tapeName() {
    return InputFiles.name(requireNonNull(reader));
  }

  private int firstRow(Tape tape, Device device) {
    tape.checkCarriedBy(device.line(), tapeName());
    if (tape.length() == 0) {
      Streams.warn(tapeName() + " is empty, so the reader has nothing to send.");
    }
    int row = OptionRanges.firstRow(readerAt, tape);
    Survey survey = Survey.of(tape, Code.of(device).tracks());
    survey.warnings(tapeName(), !session.binary).forEach(Streams::warn);
    if (skipLeader) {
      row = survey.pastLabels(row);
    }
    while (skipLeader && row < tape.length() && Tape.isLeader(tape.row(row))) {
      row++;
    }
    return row;
  }

  private void load(Machine machine, Tape tape, int firstRow) {
    machine.loadTape(tapeName(), tape);
    machine.reader().setStopsAtSections(stopAtSections);
    machine.reader().setPosition(firstRow);
    if (!readerWaits) {
      machine.reader().setLever(TapeReader.Lever.START);
    }
  }
}
