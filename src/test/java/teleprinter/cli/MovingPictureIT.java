package teleprinter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import teleprinter.testing.ProductTest;

class MovingPictureIT extends ProductTest {
  @Test
  void aRecordingBecomesAGifOfAStatedLength() throws IOException {
    write("a.txt", "HELLO\n");
    start("connect loop:// --headless --send a.txt --exit-idle 0.2 --record a.rec").exits(0);
    start("replay a.rec -o a.gif").exits(0);
    ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
    gif.setInput(owned(ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())));
    assertThat(gif.getNumImages(true)).isBetween(3, 8);
    assertThat(gif.getWidth(1)).as("only what moved").isLessThan(gif.getWidth(0) / 4);

    StringBuilder more = new StringBuilder(text("a.rec"));
    IntStream.range(9, 500).forEach(second -> more.append(second).append(".000000 rx 41 8D\n"));
    write("b.rec", more.toString());
    assertThat(start("replay b.rec -o b.gif").exits(2).err()).contains("5 minutes", "--speed");
    assertThat(folder.resolve("b.gif")).doesNotExist();
    start("replay b.rec -o b.gif --speed 900").exits(0);
  }
}
