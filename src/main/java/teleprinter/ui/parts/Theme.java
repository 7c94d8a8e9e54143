package teleprinter.ui.parts;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.text.Font;
import teleprinter.system.Resources;
import teleprinter.system.UserFolder;

/** The fonts and the style sheet. */
public final class Theme {
  private static final String TYPE_FAMILY = "DejaVu Sans Mono";

  /** The width of a character of that face, in ems. */
  public static final double ADVANCE = 1233.0 / 2048;

  /** The colours of what is behind the machine, as in the style sheet. */
  public static Color room(boolean light) {
    return Color.web(light ? "#e3e0d8" : "#24211d");
  }

  private Theme() {}

  /** From files, since JavaFX would copy a stream to a temporary file at every start. */
  public static void loadFonts() {
    for (String font : List.of(Resources.TYPE_FONT, Resources.LABEL_FONT)) {
      try {
        Path file =
            Resources.unpack(font, UserFolder.CACHE.path().resolve(Path.of(font).getFileName()));
        // JavaFX does not decode %20, so the path is not URL-encoded.
        if (Font.loadFont("file:" + file, 12) != null) {
          continue;
        }
      } catch (IOException noCache) {
        // Fall back on loading from a stream.
      }
      Font.loadFont(new ByteArrayInputStream(Resources.read(font)), 12);
    }
  }

  public static Font type(double size) {
    return Font.font(TYPE_FAMILY, size);
  }

  public static Font label(double size) {
    return Font.font("DejaVu Sans", size);
  }

  /** Made from src/dist/share/teleprinter.svg. */
  public static Image icon() {
    return new Image(new ByteArrayInputStream(Resources.read("/teleprinter/ui/icon.png")));
  }

  public static List<String> styleSheets() {
    return Stream.of("window", "machine")
        .map(
            name ->
                requireNonNull(Theme.class.getResource("/teleprinter/ui/" + name + ".css"))
                    .toExternalForm())
        .toList();
  }

  /** A gradient from top to bottom, by evenly spaced colours. */
  public static LinearGradient down(String... colours) {
    return gradient(0, 1, colours);
  }

  public static LinearGradient across(String... colours) {
    return gradient(1, 0, colours);
  }

  private static LinearGradient gradient(double x, double y, String... colours) {
    return new LinearGradient(
        0,
        0,
        x,
        y,
        true,
        CycleMethod.NO_CYCLE,
        IntStream.range(0, colours.length)
            .mapToObj(i -> new Stop((double) i / (colours.length - 1), Color.web(colours[i])))
            .toList());
  }
}
