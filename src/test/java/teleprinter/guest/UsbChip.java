package teleprinter.guest;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import teleprinter.system.Threads;
import teleprinter.testing.FarEnd;

/**
 * A model of a UART behind USB: a FIFO, a wire that takes its time, and modem signals. It shows
 * what the real driver does. The real chip may differ, and the FIFO sizes are assumed.
 */
abstract class UsbChip {
  static final int BREAK = 1;
  static final int PARITY_ERROR = 2;

  /** A character, and when it left the wire. */
  record Sent(int row, long time) {}

  final List<Sent> sent = new CopyOnWriteArrayList<>();

  /** What the driver has set, in order: "110 8N2", "dtr on", "break off". */
  final List<String> log = new CopyOnWriteArrayList<>();

  volatile boolean cts;
  volatile boolean dsr;
  volatile boolean rts;
  volatile boolean dtr;
  volatile long rtsChanged;

  private final int depth;
  private final Deque<Integer> fifo = new ArrayDeque<>();
  private final Deque<UsbSocket.Transfer> writes = new ArrayDeque<>();
  private final Deque<UsbSocket.Transfer> reads = new ArrayDeque<>();
  private final Deque<Integer> received = new ArrayDeque<>();
  private final BlockingQueue<Integer> arriving = new LinkedBlockingQueue<>();
  private volatile UsbSocket socket;
  private volatile IntConsumer far = row -> {};
  private volatile boolean looped;
  private volatile long characterTime = MILLISECOND;
  private volatile int mask = 0xFF;
  private volatile boolean listening;

  UsbChip(int depth) {
    this.depth = depth;
  }

  abstract UsbIdentity identity();

  /** Answers a request of its class or its maker. */
  abstract byte[] control(int request, int value, int index, ByteBuffer data);

  /** What its interrupt endpoint says of the signals, and of {@link #BREAK} or a parity error. */
  abstract byte[] status(int errors);

  /** With a loopback plug. */
  final UsbChip looped() {
    looped = true;
    far = this::arrive;
    return this;
  }

  final UsbChip wiredTo(BufferedTerminal terminal) {
    far = terminal::receive;
    terminal.sendThrough(arriving::add);
    return this;
  }

  final UsbChip wiredTo(FarEnd terminal) {
    far =
        row -> {
          if (row != FarEnd.BREAK) {
            terminal.receive(row);
          }
        };
    terminal.sendThrough(arriving::add);
    return this;
  }

  /** A character with a parity error, which only some chips report. */
  final void receiveDamaged(int row) {
    arriving.add(row | 0x100);
  }

  final void setInputs(boolean newCts, boolean newDsr) {
    cts = newCts;
    dsr = newDsr;
    tellStatus(0);
  }

  final void plugInto(UsbSocket into) {
    socket = into;
    Threads.start("chip-out", Throwable::printStackTrace, () -> shiftOut(into));
    Threads.start("chip-in", Throwable::printStackTrace, () -> shiftIn(into));
  }

  final synchronized void pullOut() {
    socket = null;
    Stream.of(fifo, writes, reads, received).forEach(Deque::clear);
    notifyAll();
  }

  final void tellStatus(int errors) {
    UsbSocket to = socket;
    if (to != null) {
      to.interrupt(identity().interruptEndpoint(), status(errors));
    }
  }

  final void setFrame(double rate, int bits, char parity, double stops) {
    characterTime = (long) (SECOND * (1 + bits + (parity == 'N' ? 0 : 1) + stops) / rate);
    mask = (1 << bits) - 1;
    log.add(Math.round(rate) + " " + bits + parity + Math.round(stops));
  }

  final void setOutputs(boolean newDtr, boolean newRts) {
    if (newDtr != dtr) {
      log.add(newDtr ? "dtr on" : "dtr off");
    }
    if (newRts != rts) {
      rtsChanged = System.nanoTime();
      log.add(newRts ? "rts on" : "rts off");
    }
    dtr = newDtr;
    rts = newRts;
    if (looped) {
      setInputs(rts, dtr);
    }
  }

  final void setBreak(boolean on) {
    log.add(on ? "break on" : "break off");
    if (on) {
      far.accept(FarEnd.BREAK);
    }
  }

  /** Whether it holds its FIFO for CTS by itself. */
  boolean isHeld() {
    return false;
  }

  /** A UART takes an open line for a blank with no stop bit. */
  boolean givesBlankForBreak() {
    return true;
  }

  final synchronized void take(UsbSocket.Transfer transfer) {
    boolean read = transfer.endpoint() >= 0x80;
    listening |= read;
    (read ? reads : writes).add(transfer);
    pump();
  }

  final synchronized Optional<UsbSocket.Transfer> cancel(long id) {
    Optional<UsbSocket.Transfer> found =
        Stream.concat(reads.stream(), writes.stream()).filter(each -> each.id() == id).findFirst();
    listening &= !reads.removeIf(each -> each.id() == id);
    writes.removeIf(each -> each.id() == id);
    return found;
  }

  private void pump() {
    while (socket != null && !writes.isEmpty() && fifo.size() < depth) {
      UsbSocket.Transfer write = writes.element();
      if (write.data().hasRemaining()) {
        fifo.add(write.data().get() & mask);
      }
      if (!write.data().hasRemaining()) {
        socket.finish(writes.remove(), 0, write.size(), new byte[0]);
      }
    }
    while (socket != null && !reads.isEmpty() && !received.isEmpty()) {
      byte[] data = new byte[Math.min(reads.element().size(), received.size())];
      for (int i = 0; i < data.length; i++) {
        data[i] = received.remove().byteValue();
      }
      socket.finish(reads.remove(), 0, data.length, data);
    }
    notifyAll();
  }

  private void arrive(int row) {
    int errors = row == FarEnd.BREAK ? BREAK : row > 0xFF ? PARITY_ERROR : 0;
    if (errors != 0) {
      // The report and the data go by different endpoints, and must keep their order.
      Threads.sleep(300 * MILLISECOND);
      tellStatus(errors);
      Threads.sleep(300 * MILLISECOND);
    }
    synchronized (this) {
      if (listening && (errors != BREAK || givesBlankForBreak())) {
        received.add(Math.max(0, row) & mask);
        pump();
      }
    }
    Threads.sleep(errors == 0 ? 0 : 300 * MILLISECOND);
  }

  private void shiftIn(UsbSocket plugged) {
    while (plugged.equals(socket)) {
      try {
        Integer row = arriving.poll(20, TimeUnit.MILLISECONDS);
        if (row != null) {
          Threads.sleep(characterTime);
          arrive(row);
        }
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private void shiftOut(UsbSocket plugged) {
    long free = 0;
    while (plugged.equals(socket)) {
      Integer row;
      synchronized (this) {
        row = isHeld() ? null : fifo.poll();
        if (row == null) {
          Threads.await(this, 20 * MILLISECOND);
          free = System.nanoTime();
          continue;
        }
        pump();
      }
      free = (free == 0 ? System.nanoTime() : free) + characterTime;
      Threads.sleep(free - System.nanoTime());
      sent.add(new Sent(row, free));
      far.accept(row);
    }
  }
}
