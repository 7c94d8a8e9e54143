package teleprinter.files;

import static teleprinter.frame.Nanos.NEVER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teleprinter.export.PaperExport;
import teleprinter.export.Picture;
import teleprinter.failure.BadInput;
import teleprinter.machine.Notice;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperLine;
import teleprinter.station.Outcome;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.system.OutputFiles;

/**
 * Keeps the whole paper, and draws it when the run ends. Paper that no picture can hold, or whose
 * picture cannot be written, is rescued as text.
 */
final class PaperPicture implements Watcher {
  private final Path file;
  private final Picture format;
  private final Station<?> station;
  private final Paper paper;
  private final List<PaperLine> lines = new ArrayList<>();
  private @Nullable PaperFile text;
  private boolean givenUp;

  PaperPicture(Path file, Picture format, Station<?> station) {
    this.file = file;
    this.format = format;
    this.station = station;
    paper = station.equipment().paper();
    paper.onSettled(this::settle);
  }

  private void settle(PaperLine line) {
    if (givenUp) {
      return;
    }
    lines.add(line);
    try {
      PaperExport.checkSize(format, lines.size());
    } catch (BadInput tooLong) {
      turnToText(tooLong);
    }
  }

  private void turnToText(BadInput cause) {
    givenUp = true;
    station.fail(Outcome.BAD_INPUT);
    String outcome = "No folder has room for it as text either.";
    for (Path folder : RescuableFile.rescueFolders()) {
      try {
        Path rescued = OutputFiles.newRescueFile(folder, "txt");
        text = new PaperFile(new GrowingFile(rescued, station), paper, true, null);
        lines.forEach(text::settle);
        outcome = "Nothing is lost: the paper is kept as text in " + rescued + ".";
        break;
      } catch (IOException | BadInput e) {
        // Try the next folder.
      }
    }
    lines.clear();
    station.tell(Notice.error(file + " is not written: " + cause.getMessage() + " " + outcome));
  }

  @Override
  public long tick(long now) {
    return text == null ? NEVER : text.tick(now);
  }

  @Override
  public void close() {
    if (!givenUp) {
      paper.onSettled(line -> {});
      List<PaperLine> all = new ArrayList<>(lines);
      all.addAll(paper.unsettledLines());
      try {
        PaperExport.save(PaperExport.trimmed(all), station.equipment().device(), file, true);
      } catch (BadInput e) {
        turnToText(e);
      }
    }
    if (text != null) {
      text.close();
    }
  }
}
