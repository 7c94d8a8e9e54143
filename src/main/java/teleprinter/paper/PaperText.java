package teleprinter.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes paper as UTF-8 text, a line at a time, down to the last line with ink. */
public final class PaperText {
  private final OutputStream out;
  private final boolean overstrike;
  private long blanksOwed;

  /** With {@code overstrike}, all strikes of a position are written, joined by BS. */
  public PaperText(OutputStream out, boolean overstrike) {
    this.out = out;
    this.overstrike = overstrike;
  }

  public static String of(List<PaperLine> lines, boolean overstrike) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    lines.forEach(new PaperText(text, overstrike)::write);
    return text.toString(UTF_8);
  }

  /** A copy of this writer's state that writes to another stream. This writer is unaffected. */
  public PaperText continuedIn(OutputStream other) {
    PaperText copy = new PaperText(other, overstrike);
    copy.blanksOwed = blanksOwed;
    return copy;
  }

  /** Throws {@link UncheckedIOException} when the stream fails. */
  public void write(PaperLine line) {
    write("", line);
  }

  /** The same, with some text before the line unless it is blank. */
  public void write(String before, PaperLine line) {
    if (line.isBlank()) {
      blanksOwed++;
      return;
    }
    try {
      for (; blanksOwed > 0; blanksOwed--) {
        out.write('\n');
      }
      if (!before.isEmpty()) {
        out.write(before.getBytes(UTF_8));
      }
      out.write((overstrike ? line.overstruckText() : line.text()).getBytes(UTF_8));
      out.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
