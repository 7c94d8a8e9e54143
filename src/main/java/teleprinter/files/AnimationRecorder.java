package teleprinter.files;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.export.PaperAnimation;
import teleprinter.export.TeletypeFace;
import teleprinter.failure.BadInput;
import teleprinter.machine.Equipment;
import teleprinter.paper.Paper;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.system.OutputFiles;

/** Takes the frames of a moving picture from a station that runs on simulated time. */
public final class AnimationRecorder implements Watcher {
  private static final long LONGEST = 300 * SECOND;
  private static final long LONGEST_SILENCE = 2 * SECOND;
  private static final long SHORTEST_FRAME = 60 * MILLISECOND;
  private static final long CENTISECOND = 10 * MILLISECOND;
  private static final int LAST_FRAME = 300;

  private final Station<?> station;
  private final double pace;
  private final List<PaperAnimation.View> views = new ArrayList<>();

  /** When each view appears, in the animation's time. */
  private final List<Long> times = new ArrayList<>();

  private long lastChange;
  private long length;
  private int columns = 1;

  /** The picture runs {@code pace} times as fast as the station's time. */
  public AnimationRecorder(Station<?> station, double pace) {
    this.station = station;
    this.pace = pace;
  }

  @Override
  public long tick(long now) {
    Equipment machine = station.equipment();
    Paper paper = machine.paper();
    long last = paper.activeLine();
    PaperAnimation.View view =
        new PaperAnimation.View(
            LongStream.rangeClosed(Math.max(paper.firstLine(), last - PaperAnimation.LINES), last)
                .mapToObj(paper::line)
                .toList(),
            machine.status().column(),
            TeletypeFace.isUsedBy(machine.device()));
    int latest = views.size() - 1;
    if (length > LONGEST || (latest >= 0 && view.equals(views.get(latest)))) {
      return NEVER;
    }
    columns = Math.max(columns, machine.device().get(Keys.COLUMNS));
    length += Math.min(LONGEST_SILENCE, (long) ((double) (now - lastChange) / pace));
    lastChange = now;
    if (latest >= 0 && length - times.get(latest) < SHORTEST_FRAME) {
      views.set(latest, view);
    } else {
      views.add(view);
      times.add(length);
    }
    return NEVER;
  }

  /** Call once the station has stopped. Throws {@link BadInput}. */
  public void save(Path file) {
    if (length > LONGEST) {
      throw new BadInput(
          Message.of(
              "a GIF may last "
                  + LONGEST / SECOND / 60
                  + " minutes, and this recording prints for longer. ",
              Cure.Plain.HIGHER_SPEED,
              "."));
    }
    OutputFiles.write(
        file,
        out -> {
          try (PaperAnimation animation = new PaperAnimation(out, columns)) {
            for (int i = 0; i < views.size(); i++) {
              animation.add(
                  views.get(i),
                  i + 1 == views.size()
                      ? LAST_FRAME
                      : (int) (times.get(i + 1) / CENTISECOND - times.get(i) / CENTISECOND));
            }
          }
        });
  }
}
