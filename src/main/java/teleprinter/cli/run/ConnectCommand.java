package teleprinter.cli.run;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.LineOptions;
import teleprinter.device.Profiles;
import teleprinter.files.SessionFiles;
import teleprinter.line.LineAddress;
import teleprinter.machine.Machine;
import teleprinter.machine.Operation;
import teleprinter.paper.Paper;
import teleprinter.session.OnLine;
import teleprinter.session.Teleprinter;
import teleprinter.session.TextFiles;
import teleprinter.station.Setup;
import teleprinter.station.Station;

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

  @Mixin TapeOptions tapes = new TapeOptions();

  @Option(
      names = "--local",
      description = "Start in LOCAL: keys and tape go to the printer, and not to the line.")
  boolean local;

  @Override
  public Integer call() {
    StationRunner runner = new StationRunner(show);
    LineAddress address = line.address();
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
    DeviceOptions.warnOfBaud("--baud", profile.baud, setup);

    session.pacing();
    List<Path> inputs = session.inputs(profile, tapes.reader, address.file().orElse(null));
    BiConsumer<Station<?>, Machine> startTapes = tapes.prepare(setup.device(), session);
    SessionOptions.Work work =
        session.work(
            setup,
            null,
            false,
            new TextFiles(
                session.encoding.charset, false, false, true, "Send a tape with --reader."));
    work.refuseTwoTapes(tapes.reader != null, tapes.punch != null);
    SessionFiles files =
        show.files(tapes.punch, session.recording.file, work.inputs(inputs), !tapes.noPrint);
    work.checkOutputs(inputs, files);

    runner.beforeOpening(address);

    Station<Machine> station = setup.connect(new Paper());
    OnLine running = new Teleprinter(station, setup);
    station.prepare(
        () -> {
          session.begin(running, files);
          if (local) {
            station.equipment().operate(Operation.LOCAL, 0);
          }
          startTapes.accept(station, station.equipment());
          work.start(running);
        });
    return runner.run(running);
  }
}
