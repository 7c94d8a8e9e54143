package teleprinter.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teleprinter.code.TableCode;
import teleprinter.tape.Tape;

/** The {@code --code} option, which replaces the device's code with one from a data file. */
public final class CodeOption {
  @Option(
      names = "--code",
      paramLabel = "NAME|FILE",
      description =
          "Use another character code than the device's: eia, fiodec, or a code file of your own.")
  public @Nullable String name;

  public Optional<TableCode> load(DeviceOptions profile) {
    if (name == null) {
      return Optional.empty();
    }
    profile.refuseAll("--code says what the rows mean");
    return Optional.of(TableCode.load(DeviceOptions.given("--code", name)));
  }

  /** Every file that the command reads, so that its output cannot overwrite any of them. */
  public List<Path> inputs(Path file, DeviceOptions profile) {
    return Stream.of(
            Stream.of(file),
            profile.files().stream(),
            Stream.ofNullable(name).flatMap(each -> TableCode.file(each).stream()))
        .flatMap(each -> each)
        .toList();
  }

  public static Optional<String> suggestion(Tape tape) {
    return TableCode.thatFits(tape)
        .map(
            name ->
                "It looks like "
                    + name.toUpperCase(Locale.ROOT)
                    + ". Read it with `teleprinter tape text --code "
                    + name
                    + "`.");
  }
}
