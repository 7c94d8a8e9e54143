package teleprinter.export;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Writes an animated GIF that loops. Each frame holds only the rectangle that has changed. ImageIO
 * does the LZW compression.
 */
final class GifWriter implements Closeable {
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream stream;
  private final IndexColorModel colours;
  private final int[] palette;
  private final Map<Integer, Byte> nearest = new HashMap<>();
  private int[] before = new int[0];

  GifWriter(OutputStream out, int[] palette) throws IOException {
    this.palette = palette;
    colours = new IndexColorModel(8, palette.length, palette, 0, false, -1, 0);
    stream = new MemoryCacheImageOutputStream(out);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  void add(BufferedImage picture, int centiseconds) throws IOException {
    int width = picture.getWidth();
    int[] pixels =
        (int[]) picture.getRaster().getDataElements(0, 0, width, picture.getHeight(), null);
    Rectangle area = changed(pixels, width);
    BufferedImage part =
        new BufferedImage(area.width, area.height, BufferedImage.TYPE_BYTE_INDEXED, colours);
    byte[] indices = ((DataBufferByte) part.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < indices.length; i++) {
      int pixel = pixels[(area.y + i / area.width) * width + area.x + i % area.width];
      indices[i] = nearest.computeIfAbsent(pixel, this::findNearest);
    }
    writer.writeToSequence(new IIOImage(part, null, describe(part, area, centiseconds)), null);
    stream.flush();
    before = pixels;
  }

  private Rectangle changed(int[] pixels, int width) {
    if (before.length == 0) {
      return new Rectangle(width, pixels.length / width);
    }
    Rectangle area = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < pixels.length; i++) {
      if (pixels[i] != before[i]) {
        area.add(i % width, i / width);
      }
    }
    return new Rectangle(area.x, area.y, Math.max(1, area.width + 1), Math.max(1, area.height + 1));
  }

  private byte findNearest(int pixel) {
    return IntStream.range(0, palette.length)
        .boxed()
        .min(
            Comparator.comparingInt(
                i ->
                    IntStream.of(0, 8, 16)
                        .map(s -> Math.abs((pixel >> s & 255) - (palette[i] >> s & 255)))
                        .sum()))
        .orElseThrow()
        .byteValue();
  }

  private IIOMetadata describe(BufferedImage part, Rectangle area, int centiseconds)
      throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(part), null);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(
        node(
            "ImageDescriptor",
            Map.of(
                "imageLeftPosition",
                area.x,
                "imageTopPosition",
                area.y,
                "imageWidth",
                area.width,
                "imageHeight",
                area.height,
                "interlaceFlag",
                false)));
    root.appendChild(
        node(
            "GraphicControlExtension",
            Map.of(
                "disposalMethod",
                "doNotDispose",
                "userInputFlag",
                false,
                "transparentColorFlag",
                false,
                "delayTime",
                centiseconds,
                "transparentColorIndex",
                0)));
    if (before.length == 0) {
      IIOMetadataNode repeat =
          node(
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
      repeat.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(repeat);
    }
    metadata.mergeTree(root.getNodeName(), root);
    return metadata;
  }

  private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
    return node;
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }
}
