package teleprinter.cli.run;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.export.VcdExport;
import teleprinter.failure.BadInput;
import teleprinter.files.AnimationRecorder;
import teleprinter.files.SessionFiles;
import teleprinter.headless.Reporter;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Speed;
import teleprinter.recording.RecordingReader;
import teleprinter.session.Replay;
import teleprinter.station.Outcome;
import teleprinter.station.Playback;
import teleprinter.station.Station;
import teleprinter.system.DistinctFiles;
import teleprinter.system.FileNames;
import teleprinter.system.InputFiles;
import teleprinter.system.OutputFiles;

@Command(
    name = "replay",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Play a recording onto paper, or turn it into waveforms or an animated GIF.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter replay boot.rec --speed 30",
      "  teleprinter replay boot.rec --headless --speed max --paper boot.txt",
      "  teleprinter replay boot.rec -o boot.vcd"
    })
public final class ReplayCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A recording made with --record.")
  Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write waveforms (.vcd), or an animation of up to 5 minutes (.gif).")
  @Nullable Path output;

  @Mixin ShowOptions show = new ShowOptions();

  @Override
  public Integer call() {
    UnusedOptions.refuse(
        show.timestamps, "--timestamps", "a replay is not at the time of its recording");
    SessionFiles files = show.files(null, null, List.of(file), output == null);
    if (output != null) {
      return export(output, files);
    }
    StationRunner runner = new StationRunner(show);
    Station<Machine> station = playback(show.speed, show.headless);
    runner.beforeStarting();
    return runner.run(new Replay(station).keeping(files));
  }

  private Station<Machine> playback(Speed speed, boolean exitsAtEnd) {
    return Playback.station(InputFiles.name(file), RecordingReader.open(file), speed, exitsAtEnd);
  }

  /**
   * Also plays the recording at full speed, to make its paper and to learn whether it was cut
   * short.
   */
  private int export(Path target, SessionFiles files) {
    UnusedOptions.refuse(show.exitIdle != null, "--exit-idle", "-o does not play in real time");
    UnusedOptions.refuse(show.monitor, "--monitor", "-o shows nothing");
    new DistinctFiles(Stream.concat(Stream.of(file), files.files().stream()).toList())
        .addOutput(target);
    boolean animated = OutputFiles.extension(target).equals("gif");
    boolean chosen = !show.speed.equals(Speed.REAL) && !show.speed.equals(Speed.MAX);
    if (animated) {
      UnusedOptions.refuse(
          show.speed.equals(Speed.MAX), "--speed max", "an animation needs a finite speed");
      OutputFiles.check(target, show.force);
    } else {
      UnusedOptions.refuse(chosen, "--speed", "-o keeps the recorded times");
      writeWaveforms(target);
    }
    Station<Machine> station = playback(Speed.MAX, true);
    if (!files.files().isEmpty()) {
      files.keep(station, station.equipment().medium() == Medium.STREAM);
    }
    Machine machine = station.equipment();
    Speed recorded = machine.speed().equals(Speed.MAX) ? Speed.REAL : machine.speed();
    AnimationRecorder recorder =
        new AnimationRecorder(
            station,
            chosen
                ? (double) recorded.period(machine.device())
                    / (double) Math.max(1, show.speed.period(machine.device()))
                : 1);
    if (animated) {
      station.watch(recorder);
    }
    station.watch(new Reporter(new Replay(station), null));
    station.start();
    Outcome outcome = station.finished().join();
    if (animated) {
      recorder.save(target);
    }
    return outcome.exitCode();
  }

  private void writeWaveforms(Path target) {
    if (!OutputFiles.extension(target).equals("vcd")) {
      throw new BadInput(
          "-o writes waveforms or an animation, so "
              + target
              + " must end in .vcd or .gif. For the paper, use --paper FILE.");
    }
    if (InputFiles.isStandardInput(file) || FileNames.isStream(file)) {
      throw new BadInput("waveforms need a recording that can be read twice. Give a regular file.");
    }
    OutputFiles.check(target, show.force);
    VcdExport.save(() -> RecordingReader.open(file), target);
  }
}
