package teleprinter.line.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import teleprinter.line.Line;
import teleprinter.line.ProcessEnded;
import teleprinter.system.Os;
import teleprinter.system.Shells;

/** A running process, as a line. Its end is a {@link ProcessEnded} from a read. */
public interface ChildProcess extends Line {
  /** Starts a command of the system's shell in a folder, on pipes. Its errors go to ours. */
  static ChildProcess onPipes(String command, Path folder) throws IOException {
    List<String> words = Shells.running(command, Os.CURRENT);
    return Os.CURRENT == Os.WINDOWS
        ? new PipedProcess(
            new ProcessBuilder(words)
                .directory(folder.toAbsolutePath().toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT),
            ProcessEnded::withStatus)
        : UnixProcess.onPipes(words, folder);
  }

  /** Ends the process and its children, and returns the input that it is known not to have read. */
  byte[] end();
}
