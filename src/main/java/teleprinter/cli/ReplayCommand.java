package teleprinter.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.export.VcdExport;
import teleprinter.failure.BadInput;
import teleprinter.files.SessionFiles;
import teleprinter.machine.Machine;
import teleprinter.recording.RecordingReader;
import teleprinter.session.Session;
import teleprinter.station.Playback;
import teleprinter.station.Station;
import teleprinter.system.InputFiles;
import teleprinter.system.OutputFiles;

@Command(
    name = "replay",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Play a recording onto paper, or turn it into waveforms.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter replay boot.rec --speed 30",
      "  teleprinter replay boot.rec --headless --speed max --paper boot.txt",
      "  teleprinter replay boot.rec -o boot.vcd"
    })
final class ReplayCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "What --record wrote.")
  Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.vcd",
      description = "Write the waveforms, as signals rx and tx.")
  @Nullable Path output;

  @Mixin ShowOptions show = new ShowOptions();

  @Override
  public Integer call() {
    if (output != null) {
      writeWaveforms(output);
      return 0;
    }
    Runner runner = new Runner(show);
    SessionFiles files = show.files(null, null, file);
    Station<Machine> station =
        Playback.station(
            InputFiles.name(file), RecordingReader.open(file), show.speed, show.headless);
    runner.beforeStarting();
    return runner.run(Session.ofReplay(station).keeping(files));
  }

  private void writeWaveforms(Path target) {
    if (!OutputFiles.extension(target).equals("vcd")) {
      throw new BadInput(
          "-o writes waveforms, so "
              + target
              + " must end in .vcd. For the paper, use --paper FILE.");
    }
    if (InputFiles.isStandardInput(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new BadInput("waveforms need a recording that can be read twice. Give a regular file.");
    }
    OutputFiles.checkDistinct(target, file);
    OutputFiles.check(target, show.force);
    VcdExport.save(() -> RecordingReader.open(file), target);
  }
}
