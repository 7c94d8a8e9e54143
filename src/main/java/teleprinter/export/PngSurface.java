package teleprinter.export;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** PNG, with its resolution stated so that it prints at true size. */
final class PngSurface implements Surface {
  private final OutputStream out;
  private final int dotsPerInch;
  private @Nullable BufferedImage image;
  private @Nullable Graphics2D graphics;

  PngSurface(OutputStream out, int dotsPerInch) {
    this.out = out;
    this.dotsPerInch = dotsPerInch;
  }

  /** A surface that draws on an existing image, and writes no file. */
  PngSurface(BufferedImage picture, double scale) {
    this(OutputStream.nullOutputStream(), 0);
    drawOn(picture, scale);
  }

  @Override
  public void startPage(double width, double height) {
    double scale = dotsPerInch / POINTS_PER_INCH;
    drawOn(
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_3BYTE_BGR),
        scale);
  }

  private void drawOn(BufferedImage picture, double scale) {
    image = picture;
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
  }

  @Override
  public void fill(Shape shape, Color colour) {
    requireNonNull(graphics).setColor(colour);
    graphics.fill(shape);
  }

  @Override
  public void finish() throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(requireNonNull(image)), null);
    IIOMetadataNode size = new IIOMetadataNode("pHYs");
    for (String axis : List.of("X", "Y")) {
      size.setAttribute(
          "pixelsPerUnit" + axis + "Axis", String.valueOf(Math.round(dotsPerInch / 0.0254)));
    }
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(size);
    metadata.mergeTree(root.getNodeName(), root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }
}
