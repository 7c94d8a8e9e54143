package teleprinter.cli.run;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --record} option. */
final class RecordOption {
  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Keep every byte of both directions with its time.")
  @Nullable Path file;
}
