package teleprinter.files;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.export.Picture;
import teleprinter.failure.BadInput;
import teleprinter.machine.Equipment;
import teleprinter.machine.Mode;
import teleprinter.machine.Operation;
import teleprinter.machine.Status;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.system.DistinctFiles;
import teleprinter.system.InputFiles;
import teleprinter.system.OutputFiles;
import teleprinter.system.StandardStream;

/**
 * The files that a run writes; null for one that is not wanted.
 *
 * @param overstrike the paper keeps all the strikes of a position
 * @param timestamps each line of a text file starts with the time of day
 * @param replace files that exist may be replaced
 */
public record SessionFiles(
    @Nullable Path paper,
    boolean overstrike,
    boolean timestamps,
    @Nullable Path punch,
    @Nullable Path recording,
    boolean replace) {

  /** Checks that each file can be written, without changing any. Call before the line is opened. */
  public void check(List<Path> inputs, Set<StandardStream> streamsInUse) {
    DistinctFiles named = new DistinctFiles(inputs);
    for (Path file : files()) {
      if (InputFiles.isStandardInput(file)) {
        throw new BadInput(
            "- cannot be kept as the paper, the punch or the recording, since standard output shows"
                + " the printing. Name a file; for a file that is called -, write ./- instead.");
      }
      streamsInUse.forEach(stream -> stream.checkIsNot(file));
      named.addOutput(file);
      OutputFiles.check(file, replace);
    }
  }

  public List<Path> files() {
    return Stream.of(paper, punch, recording).filter(Objects::nonNull).toList();
  }

  /**
   * Creates the files, and attaches their writers to a station that has not started. {@code
   * frameHidden} is that of {@link teleprinter.station.Setup#hidesFrame}.
   */
  public void keep(Station<?> station, boolean frameHidden) {
    Equipment equipment = station.equipment();
    if (punch != null) {
      station.watch(punchFile(punch, station));
    }
    Picture picture = paper == null ? null : Picture.of(paper).orElse(null);
    if (paper != null && picture != null) {
      station.watch(new PaperPicture(paper, picture, station));
    } else if (paper != null
        && equipment.rules().programs
        && !overstrike
        && !timestamps
        && !equipment.rules().driving) {
      station.watch(new ProgramFile(new GrowingFile(paper, station), equipment, frameHidden));
    } else if (paper != null) {
      LineTimes times =
          timestamps ? new LineTimes(equipment.paper(), InstantSource.system()) : null;
      if (times != null) {
        station.watch(times);
      }
      station.watch(
          new PaperFile(new GrowingFile(paper, station), equipment.paper(), overstrike, times));
    }
    if (recording != null) {
      station.watch(new Recorder(recording, station, 0));
    }
    station.watch(new MemoryWatch(station, paper));
  }

  /** Creates a recording that starts at this time, with the switches as they are. */
  public static Watcher recorderFromNow(Path file, Station<?> station, long now) {
    Recorder recorder = new Recorder(file, station, now);
    Status status = station.equipment().status();
    if (status.mode() != Mode.LINE) {
      recorder.operated(status.mode() == Mode.OFF ? Operation.OFF : Operation.LOCAL, now);
    }
    if (status.binary() && !station.equipment().rules().driving) {
      recorder.operated(Operation.BINARY_ON, now);
    }
    if (!status.printing()) {
      recorder.operated(Operation.PRINTING_OFF, now);
    }
    return recorder;
  }

  /** Creates a file for what the punch holds and will be given. Throws {@link BadInput}. */
  public static Watcher punchFile(Path file, Station<?> station) {
    return new PunchFile(new GrowingFile(file, station), station.equipment());
  }
}
