package teleprinter.cli.tape;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.files.TapeRescue;
import teleprinter.headless.Streams;
import teleprinter.machine.Driver;
import teleprinter.system.FileNames;
import teleprinter.system.InputFiles;
import teleprinter.system.OutputFiles;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;

@Command(
    name = "read",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Read a tape into a file, on the terminal at which this is typed. The terminal must have"
            + " --bridge shell: or login:.",
    footerHeading = "%nExamples:%n",
    footer = {"  teleprinter tape read only-copy.ptp", "  teleprinter tape read --text notes.txt"})
final class TapeReadCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The file to write.")
  Path file;

  @Option(names = "--text", description = "Save the tape's text, as `tape text` does.")
  boolean text;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  boolean force;

  private final PunchedTape rows = new PunchedTape();
  private @Nullable BadInput unsaved;

  @Override
  public Integer call() {
    BridgeRequests.Result result;
    try (BridgeRequests bridge = BridgeRequests.open()) {
      if (InputFiles.isStandardInput(file) || FileNames.isStream(file)) {
        throw new BadInput("a tape is read only into a file, so that no row is lost. Name one.");
      }
      OutputFiles.check(file, force);
      Device device = bridge.device();
      Driver.checkReadable(device);
      result = bridge.read(fresh -> save(fresh, device));
    } catch (IOException e) {
      throw BridgeRequests.lost(e);
    }
    int exitCode = result.tell();
    if (unsaved != null) {
      TapeRescue.rescue(rows).ifPresent(Streams::warn);
      throw unsaved;
    }
    return exitCode;
  }

  /**
   * The file always has all that has come, however the command ends. A full disk does not stop the
   * tape.
   */
  private void save(byte[] fresh, Device device) {
    for (byte row : fresh) {
      rows.punch(row);
    }
    Tape tape = rows.whole();
    byte[] content =
        text
            ? TapeTextCommand.textOf(device, tape, false).getBytes(StandardCharsets.UTF_8)
            : tape.bytes();
    try {
      OutputFiles.write(file, out -> out.write(content));
      unsaved = null;
    } catch (BadInput e) {
      unsaved = e;
    }
  }
}
