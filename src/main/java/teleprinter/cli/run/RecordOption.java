package teleprinter.cli.run;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --record} option. */
final class RecordOption {
  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Record every byte sent and received, with its time, for `teleprinter replay`.")
  @Nullable Path file;
}
