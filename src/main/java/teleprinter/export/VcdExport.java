package teleprinter.export;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Waveform;
import teleprinter.recording.Event;
import teleprinter.recording.RecordingReader;
import teleprinter.system.OutputFiles;

/** Writes a recording as the waveforms rx and tx, in the value change dump of IEEE 1364. */
public final class VcdExport {
  private static final int TICKS_PER_BIT = 100;

  private VcdExport() {}

  /**
   * Reads the recording twice at once, for rx and for tx, so that it need not be held in memory.
   */
  public static void save(Supplier<RecordingReader> recording, Path file) {
    try (RecordingReader received = recording.get();
        RecordingReader sent = recording.get()) {
      OutputFiles.write(
          file,
          out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
            write(
                new Trace(received, Event.Way.RX),
                new Trace(sent, Event.Way.TX),
                received.header().device().line(),
                text);
            text.flush();
          });
    }
  }

  private static void write(Trace rx, Trace tx, LineSettings line, Writer out) throws IOException {
    int power = (int) Math.max(0, Math.log10((double) SECOND / line.rate() / TICKS_PER_BIT));
    long tick = (long) Math.pow(10, power);
    out.write(
        "$comment "
            + line
            + " $end\n$timescale "
            + (int) Math.pow(10, power % 3)
            + " "
            + List.of("ns", "us", "ms").get(power / 3)
            + " $end\n");
    out.write(
"""
$scope module teleprinter $end
$var wire 1 r rx $end
$var wire 1 t tx $end
$upscope $end
$enddefinitions $end
#0
1r
1t
""");
    long written = 0;
    while (rx.nextChange() != NEVER || tx.nextChange() != NEVER) {
      Trace first = rx.nextChange() <= tx.nextChange() ? rx : tx;
      long time = first.nextChange() / tick;
      if (time > written) {
        out.write("#" + time + "\n");
      }
      written = time;
      out.write((first.change() ? "1" : "0") + (first.way == Event.Way.RX ? "r\n" : "t\n"));
    }
    out.write("#" + (Math.max(rx.free, tx.free) + line.characterTime()) / tick + "\n");
  }

  /**
   * One direction. Symbols that came in a batch are drawn back to back, as a wire would have
   * carried them.
   */
  private static final class Trace {
    private final RecordingReader recording;
    private final Event.Way way;
    private final Deque<Long> changes = new ArrayDeque<>();
    private LineSettings line;
    private boolean mark = true;
    private long free;

    Trace(RecordingReader recording, Event.Way way) {
      this.recording = recording;
      this.way = way;
      line = recording.header().device().line();
    }

    long nextChange() {
      while (changes.isEmpty()) {
        Event event = recording.next();
        if (event == null) {
          return NEVER;
        }
        if (event instanceof Event.Change change) {
          line = change.device().line();
        }
        if (event instanceof Event.Traffic traffic && traffic.way() == way) {
          traffic.symbols().forEach(symbol -> draw(symbol, event.time()));
        }
      }
      return changes.element();
    }

    /** Takes the next change, and returns the new level. */
    boolean change() {
      changes.remove();
      mark = !mark;
      return mark;
    }

    private void draw(int symbol, long time) {
      // Everything is delayed by two characters, so that the trace starts idle. A received symbol
      // is stamped at its end, and so is delayed by only one.
      long start = Math.max(free, time + (way == Event.Way.RX ? 1 : 2) * line.characterTime());
      free = Waveform.of(symbol, line.frame(), line.rate(), start, changes::add);
    }
  }
}
