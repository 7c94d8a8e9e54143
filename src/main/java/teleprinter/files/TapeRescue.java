package teleprinter.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import teleprinter.failure.Words;
import teleprinter.system.OutputFiles;
import teleprinter.system.UserFolder;
import teleprinter.tape.PunchedTape;

/** Keeps a punched tape that would otherwise be lost. */
public final class TapeRescue {
  private TapeRescue() {}

  /**
   * Saves an unsaved tape at exit, when nobody can be asked. Returns a message for the user if
   * there was such a tape.
   */
  public static Optional<String> rescue(PunchedTape tape) {
    if (tape.isSaved()) {
      return Optional.empty();
    }
    try {
      Path file = OutputFiles.newRescueFile(UserFolder.STATE.path(), "ptp");
      return Optional.of(
          "the punch held a tape that was not saved. It is in "
              + Files.write(file, tape.whole().bytes())
              + ".");
    } catch (IOException e) {
      return Optional.of(
          "the tape in the punch could not be kept in "
              + UserFolder.STATE.path()
              + ": "
              + Words.reason(e)
              + ". Make room there, and save a tape before you quit.");
    }
  }
}
