package teleprinter.device.saved;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import teleprinter.failure.BadInput;
import teleprinter.system.FileNames;
import teleprinter.system.OutputFiles;
import teleprinter.system.UserFolder;

/** The folder of the user's saved profiles, which are found by name alone. */
public final class SavedProfiles {
  private static final String NAME = "[A-Za-z0-9][\\w-]{0,39}";
  private static final String ENDING = ".toml";

  private SavedProfiles() {}

  /**
   * The path for a profile of this name, whether or not it exists; empty if the name is not
   * allowed.
   */
  public static Optional<Path> place(String name) {
    return name.matches(NAME)
        ? Optional.of(FileNames.resolve(folder(), name + ENDING))
        : Optional.empty();
  }

  /** As {@link #place}, for a profile that is to be saved. Throws {@link BadInput}. */
  public static Path newPlace(String name, List<String> builtIn) {
    return place(name)
        .filter(file -> !builtIn.contains(name))
        .orElseThrow(
            () ->
                new BadInput(
                    "Give a name of up to 40 letters, digits and hyphens that no built-in device"
                        + " has."));
  }

  private static Path folder() {
    return UserFolder.SETTINGS.path().resolve("devices");
  }

  public static List<String> names() {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.matches(NAME + "\\.toml"))
          .map(name -> name.substring(0, name.length() - ENDING.length()))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException none) {
      return List.of();
    }
  }

  /** Throws {@link BadInput}. */
  public static Path save(Path place, List<String> lines) {
    try {
      Files.createDirectories(folder());
    } catch (IOException e) {
      throw OutputFiles.unwritable(place, e);
    }
    OutputFiles.write(place, out -> out.write((String.join("\n", lines) + "\n").getBytes(UTF_8)));
    return place;
  }
}
