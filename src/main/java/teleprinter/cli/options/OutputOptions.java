package teleprinter.cli.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teleprinter.export.Picture;
import teleprinter.failure.BadInput;
import teleprinter.system.DistinctFiles;
import teleprinter.system.InputFiles;
import teleprinter.system.OutputFiles;
import teleprinter.system.StandardStream;

/** Where a result goes instead of standard output. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file.")
  public @Nullable Path file;

  @Option(names = "--force", description = "Replace the output file if it exists.")
  boolean force;

  /** The file, once it is known to be safe to write; null for standard output. */
  public @Nullable Path checked(Path input, DeviceOptions profile) {
    return checked(Stream.concat(Stream.of(input), profile.files().stream()).toList());
  }

  public @Nullable Path checked(List<Path> inputs) {
    if (file == null || InputFiles.isStandardInput(file)) {
      inputs.forEach(StandardStream.OUTPUT::checkIsNot);
      return null;
    }
    new DistinctFiles(inputs).addOutput(file);
    OutputFiles.check(file, force);
    return file;
  }

  /** The kind of picture that the name asks for; null for text. */
  public @Nullable Picture picture() {
    Picture picture = file == null ? null : Picture.of(file).orElse(null);
    if (file != null
        && picture == null
        && !List.of("", "txt").contains(OutputFiles.extension(file))) {
      throw new BadInput(
          file + " must end in .txt, " + Picture.ENDINGS + ", which chooses its format.");
    }
    return picture;
  }

  public static void write(@Nullable Path target, OutputFiles.Content content) {
    if (target != null) {
      OutputFiles.write(target, content);
      return;
    }
    try {
      content.writeTo(System.out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
