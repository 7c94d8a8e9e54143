package teleprinter.ui.parts;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.system.InputFiles;
import teleprinter.system.OutputFiles;
import teleprinter.text.Encodings;

/**
 * What the window remembers between runs. A value that makes no sense is taken as its default, and
 * keys that are not known are kept.
 */
public final class Settings {
  /** A line as it was last opened. Empty texts leave the device's own baud rate and frame. */
  public record Recent(String line, String device, String baud, String frame, boolean driving) {}

  private static final int MOST_RECENT = 8;

  private final Path file;
  private final Properties values = new Properties();
  private String trouble = "";

  public final BooleanProperty light;
  public final BooleanProperty plainInk;
  public final BooleanProperty plainType;
  public final BooleanProperty mute;
  public final BooleanProperty showTapes;
  public final DoubleProperty volume;
  public final DoubleProperty zoom;
  public final DoubleProperty width;
  public final DoubleProperty height;

  private Settings(Path file) {
    this.file = file;
    read();
    light = flag("light", false);
    plainInk = flag("plain-ink", false);
    plainType = flag("plain-type", false);
    mute = flag("mute", false);
    showTapes = flag("show-tapes", true);
    volume = number("volume", 0.6, 0, 1);
    zoom = number("zoom", 1, 0.5, 4);
    width = number("width", 1340, 600, 8000);
    height = number("height", 800, 400, 5000);
  }

  public static Settings load(Path folder) {
    return new Settings(folder.resolve("window.properties"));
  }

  private void read() {
    if (!Files.exists(file)) {
      return;
    }
    try {
      values.load(new StringReader(Encodings.decode(InputFiles.read(file, InputFiles.MEBIBYTE))));
      if (!values.stringPropertyNames().stream().allMatch(key -> key.matches("[\\w.-]+"))) {
        setAside();
      }
    } catch (IOException | BadInput | IllegalArgumentException damaged) {
      setAside();
    }
  }

  private void setAside() {
    values.clear();
    trouble = "The settings in " + file + " could not be read, so the usual ones apply.";
    try {
      trouble +=
          " That file is now "
              + Files.move(
                      file,
                      file.resolveSibling("window.damaged"),
                      StandardCopyOption.REPLACE_EXISTING)
                  .getFileName()
              + ".";
    } catch (IOException e) {
      trouble += " Delete that file.";
    }
  }

  /** What went wrong in loading, if anything did. */
  public Optional<String> trouble() {
    return Optional.of(trouble).filter(text -> !text.isEmpty());
  }

  private BooleanProperty flag(String key, boolean usual) {
    BooleanProperty flag =
        new SimpleBooleanProperty(String.valueOf(!usual).equals(text(key)) != usual);
    flag.subscribe(value -> values.setProperty(key, value.toString()));
    return flag;
  }

  private DoubleProperty number(String key, double usual, double least, double most) {
    double stored = text(key).matches("\\d{1,6}(\\.\\d+)?") ? Double.parseDouble(text(key)) : -1;
    DoubleProperty number =
        new SimpleDoubleProperty(stored >= least && stored <= most ? stored : usual);
    number.subscribe(value -> values.setProperty(key, Words.number(value.doubleValue())));
    return number;
  }

  public String text(String key) {
    return values.getProperty(key, "").strip();
  }

  public void setText(String key, String value) {
    values.setProperty(key, value);
  }

  /** The latest first. */
  public List<Recent> recent() {
    return IntStream.rangeClosed(1, MOST_RECENT)
        .mapToObj(n -> "recent." + n + ".")
        .filter(key -> !text(key + "line").isEmpty())
        .map(
            key ->
                new Recent(
                    text(key + "line"),
                    text(key + "device"),
                    text(key + "baud"),
                    text(key + "frame"),
                    text(key + "role").equals("drive")))
        .toList();
  }

  public void remember(Recent latest) {
    List<Recent> all =
        Stream.concat(
                Stream.of(latest),
                recent().stream().filter(old -> !old.line().equals(latest.line())))
            .limit(MOST_RECENT)
            .toList();
    for (int i = 0; i < all.size(); i++) {
      Recent recent = all.get(i);
      String key = "recent." + (i + 1) + ".";
      values.putAll(
          Map.of(
              key + "line",
              recent.line(),
              key + "device",
              recent.device(),
              key + "baud",
              recent.baud(),
              key + "frame",
              recent.frame(),
              key + "role",
              recent.driving() ? "drive" : "connect"));
    }
  }

  /** Throws {@link BadInput}. */
  public void save() {
    values.putIfAbsent("format", "1");
    try {
      Files.createDirectories(file.getParent());
    } catch (IOException e) {
      throw OutputFiles.unwritable(file, e);
    }
    OutputFiles.write(file, out -> values.store(out, "teleprinter"));
  }
}
