package teleprinter.headless;

import static java.nio.charset.StandardCharsets.UTF_8;
import static teleprinter.ascii.Ascii.BEL;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import teleprinter.failure.Words;
import teleprinter.machine.Motion;
import teleprinter.paper.Paper;
import teleprinter.station.CharacterWatcher;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/**
 * Shows the printing on standard output. Only printed characters and carriage motion are written,
 * so no received escape sequence can reach the user's terminal.
 */
public final class ConsolePrinter implements CharacterWatcher {
  private static final int BATCH = 1 << 15;
  private static final int MOST_UNWRITTEN = 4 << 20;

  /** What a batch costs in memory besides its bytes. A slow line makes one for each character. */
  private static final int OVERHEAD = 48;

  private static final long PATIENCE = 2 * SECOND;

  /** On a fast line, waking the writing thread for every read would cost more than the writing. */
  private static final long GATHERING = 2 * MILLISECOND;

  private final Runnable failed;
  private final boolean terminal = Streams.isTerminal(1);
  private final BlockingQueue<byte[]> batches = new LinkedBlockingQueue<>();
  private final AtomicInteger unwritten = new AtomicInteger();

  /**
   * The current line's characters. They are printed again to move right, since a space would erase
   * them.
   */
  private final char[] shown = new char[Paper.MOST_COLUMNS];

  private final byte[] pending = new byte[BATCH + 8 * Paper.MOST_COLUMNS];
  private long nextHandOver;
  private int length;
  private int width;
  private int cursor;
  private boolean lineStarted;
  private boolean rang;
  private volatile boolean hurried;
  private volatile boolean stalled;
  private volatile boolean broken;

  /** {@code failed} is run once, on another thread, if standard output closes or fails. */
  public ConsolePrinter(Runnable failed, Owner owner) {
    this.failed = failed;
    Threads.start(
        "screen",
        failure -> {
          broken = true;
          owner.failed(failure);
        },
        this::write);
  }

  /**
   * Stops waiting for output that nobody reads, because the user wants to quit. May be called from
   * any thread.
   */
  public void hurry() {
    hurried = true;
  }

  @Override
  public void struck(int column, char glyph) {
    if (column == 0 && cursor > 0) {
      put('\r');
      cursor = 0;
    }
    for (; cursor > column; cursor--) {
      put('\b');
    }
    while (width <= column) {
      shown[width++] = ' ';
    }
    if (glyph != ' ') {
      shown[column] = glyph;
    }
    while (cursor <= column) {
      put(shown[cursor++]);
    }
    lineStarted = true;
    if (length >= BATCH) {
      handOver();
    }
  }

  @Override
  public void receivedAll(short[] symbols, int start, int end, long now) {
    // Only what prints is shown.
  }

  @Override
  public void struckAll(int column, char[] glyphs, int count) {
    struck(column, glyphs[0]);
    if (width != cursor) {
      for (int i = 1; i < count; i++) {
        struck(column + i, glyphs[i]);
      }
      return;
    }
    System.arraycopy(glyphs, 1, shown, cursor, count - 1);
    int plain = 1;
    byte[] out = pending;
    for (int before = length - 1; plain < count && glyphs[plain] <= DEL; plain++) {
      out[before + plain] = (byte) glyphs[plain];
    }
    length += plain - 1;
    for (int i = plain; i < count; i++) {
      put(glyphs[i]);
    }
    cursor += count - 1;
    width = cursor;
    if (length >= BATCH) {
      handOver();
    }
  }

  @Override
  public void fed(int halfLines) {
    // A terminal cannot go back, so a reverse feed starts a fresh line too.
    for (int i = 0; i < Math.max(1, halfLines / 2); i++) {
      newLine();
    }
    width = 0;
    if (length >= BATCH) {
      handOver();
    }
  }

  @Override
  public void moved(Motion motion) {
    if (motion == Motion.BELL && terminal && !rang) {
      put((char) BEL);
      rang = true;
    }
  }

  private void newLine() {
    put('\n');
    cursor = 0;
    lineStarted = false;
  }

  /** Writes a line of our own among the printing. */
  void say(String line) {
    if (lineStarted) {
      newLine();
    }
    handOver();
    enqueue((Words.inert(line) + "\n").getBytes(UTF_8));
  }

  /**
   * Ends the current line before a message goes to standard error, if the printing is on a
   * terminal.
   */
  void makeWay() {
    if (!terminal) {
      return;
    }
    if (lineStarted) {
      newLine();
    }
    handOver();
    awaitWritten(100 * MILLISECOND);
  }

  private void put(char character) {
    if (character <= DEL) {
      pending[length++] = (byte) character;
      return;
    }
    for (byte part : String.valueOf(character).getBytes(UTF_8)) {
      pending[length++] = part;
    }
  }

  @Override
  public long tick(long now) {
    if (length == 0) {
      rang = false;
      return NEVER;
    }
    if (now < nextHandOver) {
      return nextHandOver;
    }
    handOver();
    nextHandOver = now + GATHERING;
    rang = false;
    return NEVER;
  }

  private void handOver() {
    if (length > 0) {
      enqueue(Arrays.copyOf(pending, length));
    }
    length = 0;
  }

  /**
   * Blocks while the reader is far behind, so that nothing is lost. After {@link #hurry}, it gives
   * up instead.
   */
  private void enqueue(byte[] batch) {

    long deadline = NEVER;
    while (!stalled && !broken && unwritten.get() > MOST_UNWRITTEN) {
      if (deadline == NEVER && hurried) {
        deadline = System.nanoTime() + PATIENCE;
      }
      stalled = System.nanoTime() > deadline;
      Threads.sleep(MILLISECOND);
    }
    if (!stalled && !broken) {
      unwritten.addAndGet(batch.length + OVERHEAD);
      batches.add(batch);
    }
  }

  private void write() {
    try {
      for (boolean sound = true; ; ) {
        byte[] batch = batches.take();
        System.out.write(batch, 0, batch.length);
        if (batches.isEmpty()) {
          System.out.flush();
        }
        if (sound && Streams.outputFailed()) {
          sound = false;
          failed.run();
        }
        unwritten.addAndGet(-batch.length - OVERHEAD);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Gives up when nothing has been written for this long. */
  private boolean awaitWritten(long patience) {
    long deadline = 0;
    for (int known = -1, left = unwritten.get();
        left > 0 && !broken;
        known = left, left = unwritten.get()) {
      if (left != known) {
        deadline = System.nanoTime() + patience;
      }
      if (System.nanoTime() > deadline) {
        return false;
      }
      Threads.sleep(MILLISECOND);
    }
    return true;
  }

  @Override
  public void close() {
    if (terminal && lineStarted) {
      newLine();
    }
    handOver();
    while (!stalled && !awaitWritten(PATIENCE)) {
      stalled = hurried;
    }
    if (stalled) {
      Streams.abandonOutput();
      Streams.warn(
          "nothing is reading standard output, so the end of the printing was not shown. --paper"
              + " FILE keeps all of it.");
    }
  }
}
