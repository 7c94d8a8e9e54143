package teleprinter.cli.run;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teleprinter.cli.options.OptionRanges;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.export.Picture;
import teleprinter.files.SessionFiles;
import teleprinter.machine.Speed;
import teleprinter.system.StandardStream;

/** How a running machine is shown, and where its paper is kept. */
final class ShowOptions {
  @Option(
      names = "--speed",
      paramLabel = "real|max|N",
      description =
          "The printing speed: the device's own (real), unlimited (max), or N characters a second."
              + " Default real.")
  Speed speed = Speed.REAL;

  @Option(
      names = "--headless",
      description =
          "No window: standard input is the keyboard, and standard output the paper. Ctrl-] quits.")
  boolean headless;

  @Option(
      names = "--monitor",
      description =
          "With --headless, show each character of both directions in place of the paper: its time,"
              + " value, name and any damage.")
  boolean monitor;

  @Option(
      names = "--exit-idle",
      paramLabel = "SECONDS",
      description =
          "Exit once everything is sent and printed, and the line has been silent this long.")
  @Nullable Double exitIdle;

  @Option(
      names = "--paper",
      paramLabel = "FILE",
      description =
          "Save what is printed: as a picture if FILE ends in "
              + Picture.ENDINGS
              + ", else as text.")
  @Nullable Path paper;

  @Option(
      names = "--overstrike",
      description = "In a --paper text file, keep overprinted characters, joined by backspaces.")
  boolean overstrike;

  @Option(
      names = "--timestamps",
      description = "In a --paper text file, put the time of day before each line.")
  boolean timestamps;

  @Option(names = "--force", description = "Replace files that exist.")
  boolean force;

  /** The files to write, checked against each other and against those that are read. */
  SessionFiles files(
      @Nullable Path punch, @Nullable Path recording, List<Path> inputs, boolean prints) {
    if (exitIdle != null) {
      OptionRanges.seconds("--exit-idle", exitIdle);
    }
    UnusedOptions.refuse(
        overstrike && paper == null,
        "--overstrike",
        "there is no --paper FILE to keep the strikes");
    UnusedOptions.refuse(
        monitor && !headless, "--monitor", "the window has its own, under F3. Add --headless");
    UnusedOptions.refuse(
        timestamps && (paper == null || Picture.of(paper).isPresent()),
        "--timestamps",
        "there is no --paper text file");
    Set<StandardStream> inUse = EnumSet.of(StandardStream.ERROR);
    if (headless) {
      inUse.add(StandardStream.INPUT);
    }
    if (headless && (prints || monitor)) {
      inUse.add(StandardStream.OUTPUT);
      inputs.forEach(StandardStream.OUTPUT::checkIsNot);
    }
    SessionFiles files = new SessionFiles(paper, overstrike, timestamps, punch, recording, force);
    files.check(inputs, inUse);
    return files;
  }
}
