package teleprinter.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.system.OutputFiles;

/** The formats that paper and tape can be drawn in. */
public enum Picture {
  SVG,
  PNG,
  PDF;

  /**
   * The formats as help and messages list them. It is a constant, so that annotations can use it.
   */
  public static final String ENDINGS = ".png, .svg or .pdf";

  /** Draws on a surface. */
  interface Drawing {
    void on(Surface surface) throws IOException;
  }

  /** The format that a file's name asks for. */
  public static Optional<Picture> of(Path file) {
    return Arrays.stream(values())
        .filter(format -> format.name().equalsIgnoreCase(OutputFiles.extension(file)))
        .findFirst();
  }

  /** Throws {@link BadInput} when there is too much for one picture. */
  void checkSize(long count, int pngLimit, int limit, String unit) {
    int most = this == PNG ? pngLimit : limit;
    if (count > most) {
      throw new BadInput(
          "a "
              + this
              + " holds up to "
              + Words.count(most, unit)
              + ", and there are more. "
              + (this == PNG ? "Use .pdf or .svg" : "Use text")
              + ", or split the input.");
    }
  }

  void write(Path file, int dotsPerInch, Drawing drawing) {
    OutputFiles.write(
        file,
        out -> {
          try (Surface surface =
              switch (this) {
                case SVG -> new SvgSurface(out);
                case PNG -> new PngSurface(out, dotsPerInch);
                case PDF -> new PdfSurface(out);
              }) {
            drawing.on(surface);
            surface.finish();
          }
        });
  }
}
