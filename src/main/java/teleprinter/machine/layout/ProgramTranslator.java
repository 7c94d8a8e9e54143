package teleprinter.machine.layout;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.text.CodeSource;

/** Changes nothing of a program but its line ends and its parity. */
public final class ProgramTranslator implements OutputTranslator {
  private final Frame frame;
  private final int[] lineEnd;

  public ProgramTranslator(Device device, IntStream lineEnd) {
    frame = device.get(Keys.FRAME);
    this.lineEnd = lineEnd.map(frame::encode).toArray();
  }

  @Override
  public void put(int key, IntConsumer into) {
    if (key == CodeSource.LINE_END) {
      IntStream.of(lineEnd).forEach(into);
    } else {
      into.accept(key > Ascii.DEL ? key : frame.encode(key));
    }
  }
}
