package teleprinter.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import teleprinter.device.saved.SavedProfiles;
import teleprinter.device.terminfo.TerminfoProfile;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.system.FileNames;
import teleprinter.system.InputFiles;
import teleprinter.system.Resources;
import teleprinter.system.TomlFiles;
import teleprinter.text.Encodings;

/** Loads profiles, built in or from users' files. */
public final class Profiles {
  /** The profile that holds every default; one that extends nothing extends this. */
  public static final String DEFAULT = "model33";

  /** What a physical terminal is taken to be, unless the user says. */
  public static final String DEFAULT_DRIVEN = "model33-stock";

  public static final List<String> BUILT_IN =
      List.of(
          DEFAULT,
          DEFAULT_DRIVEN,
          "model35",
          "model37",
          "model43",
          "la36",
          "ascii-1986",
          "model15",
          "model28",
          "t100",
          "vt52",
          "vt100",
          "vt220",
          "adm3a",
          "cnc");

  private static final int LONGEST_CHAIN = 16;
  private static final String EXTENDS = "extends";
  private static final Map<String, Device> LOADED = new ConcurrentHashMap<>();

  private Profiles() {}

  /**
   * Loads a built-in profile by name, a file by path, one that was saved by name, or else a
   * terminal of terminfo. Throws {@link BadInput}.
   */
  public static Device load(String nameOrFile) {
    return load(nameOrFile, Path.of(""), "", 0);
  }

  /** The files that {@link #load} reads for a profile: its own, and those that it extends. */
  public static List<Path> files(String nameOrFile) {
    List<Path> files = new ArrayList<>();
    Path folder = Path.of("");
    for (String name = nameOrFile; !BUILT_IN.contains(name) && files.size() <= LONGEST_CHAIN; ) {
      Path file = find(name, folder).orElse(null);
      // A pipe could not be read a second time.
      if (file == null || !Files.isRegularFile(file)) {
        break;
      }
      files.add(file);
      folder = file.resolveSibling("");
      TomlParseResult toml = TomlFiles.parse(text(file), file.toString());
      name = toml.keySet().contains(EXTENDS) ? valueOf(toml, EXTENDS, file.toString()) : DEFAULT;
    }
    return files;
  }

  private static String text(Path file) {
    return Encodings.decode(InputFiles.read(file, InputFiles.MEBIBYTE));
  }

  /** Reads a profile from text; {@code source} is its name in messages. */
  public static Device parse(String name, String toml, String source) {
    return read(toml, source, Path.of(""), 0).renamed(name);
  }

  /** A built-in profile's own text, with its comments. */
  public static String source(String name) {
    return new String(Resources.read("/teleprinter/device/" + name + ".toml"), UTF_8);
  }

  private static Device load(String name, Path folder, String askedAt, int depth) {
    if (BUILT_IN.contains(name)) {
      return builtIn(name);
    }
    Path file = find(name, folder).orElse(null);
    if (file == null) {
      return fromTerminfo(name, askedAt);
    }
    if (depth > LONGEST_CHAIN) {
      throw new BadInput(
          askedAt
              + "these profiles extend each other in a circle. End the chain at a built-in"
              + " device.");
    }
    String toml = text(file);
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "");
    return read(toml, file.toString(), file.resolveSibling(""), depth)
        .renamed(Words.inert(stem).replace('\n', ' '));
  }

  private static Device fromTerminfo(String name, String askedAt) {
    TerminfoProfile found =
        TerminfoProfile.of(name)
            .orElseThrow(
                () ->
                    new BadInput(
                        askedAt
                            + "there is no device or profile file "
                            + Device.quote(name)
                            + ", and terminfo has no terminal of that name. The built-in"
                            + " devices are "
                            + String.join(", ", BUILT_IN)
                            + "."));
    Device device = builtIn(found.base());
    for (Map.Entry<String, String> setting : found.settings().entrySet()) {
      device = device.with(setting.getKey(), setting.getValue(), name);
    }
    return device.renamed(name);
  }

  private static Device builtIn(String name) {
    Device device = LOADED.get(name);
    if (device == null) {
      device = readOurOwn(name).renamed(name);
      LOADED.put(name, device);
    }
    return device;
  }

  /**
   * Parses a built-in profile, which has only plain lines. Loading the TOML parser would take a
   * fifth of the start-up time.
   */
  private static Device readOurOwn(String name) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String line : source(name).lines().toList()) {
      int equals = line.indexOf(" = ");
      if (equals > 0 && !line.startsWith("#")) {
        settings.put(line.substring(0, equals), line.substring(equals + 3).replace("\"", ""));
      }
    }
    String parent = requireNonNullElse(settings.remove(EXTENDS), DEFAULT);
    Device device = name.equals(DEFAULT) ? new Device(DEFAULT, Map.of()) : builtIn(parent);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      device = device.with(setting.getKey(), setting.getValue(), name);
    }
    return device;
  }

  private static Optional<Path> find(String name, Path folder) {
    return Stream.of(name, name + ".toml")
        .map(given -> FileNames.resolve(folder, given))
        .filter(f -> Files.exists(f) && !Files.isDirectory(f))
        .findFirst()
        .or(() -> SavedProfiles.place(name).filter(Files::isRegularFile));
  }

  private static Device read(String text, String source, Path folder, int depth) {
    TomlParseResult toml = TomlFiles.parse(text, source);
    Device device = parent(toml, source, folder, depth);
    Set<String> keys = toml.keySet();
    for (String key : keys) {
      if (!key.equals(EXTENDS)) {
        device = device.with(key, valueOf(toml, key, source), place(toml, key, source));
      }
    }
    String culprit =
        Stream.of(Keys.HIGH_WATER, Keys.BUFFER, Keys.CATCH_UP_SPEED)
            .map(Key::name)
            .filter(keys::contains)
            .findFirst()
            .orElse(EXTENDS);
    return device.checked(place(toml, culprit, source));
  }

  private static Device parent(TomlParseResult toml, String source, Path folder, int depth) {
    if (!toml.keySet().contains(EXTENDS)) {
      return builtIn(DEFAULT);
    }
    return load(
        valueOf(toml, EXTENDS, source), folder, place(toml, EXTENDS, source) + ": ", depth + 1);
  }

  private static String valueOf(TomlParseResult toml, String key, String source) {
    Object value = toml.get(List.of(key));
    if (value instanceof Double number && Double.isFinite(number)) {
      return Words.number(number);
    }
    if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    throw new BadInput(
        place(toml, key, source)
            + ": "
            + Device.quote(key)
            + " is a table, a list or a date. A profile has only lines of setting = value, each"
            + " with a number, true, false or text.");
  }

  private static String place(TomlParseResult toml, String key, String source) {
    TomlPosition position = toml.inputPositionOf(List.of(key));
    return position == null ? source : source + ", line " + position.line();
  }
}
