package teleprinter.line.simulated;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.line.TerminalKind;
import teleprinter.system.Threads;

/** {@code loop://}: a loopback plug, with RTS wired to CTS and DTR to DSR and DCD. */
public final class Loop implements LineAddress {
  public static final String URL = "loop://";

  private static final int CAPACITY = 64 * 1024;

  @Override
  public String name() {
    return URL;
  }

  @Override
  public Abilities abilities() {
    return new Abilities(false, true, true, false, true, Abilities.End.OUTAGE);
  }

  @Override
  public Line open(LineSettings settings, TerminalKind terminal, Set<Signal> outputsOn) {
    return new Plug(settings);
  }

  /** The signals that a loopback plug shows when these outputs are on. */
  private static Set<Signal> plugged(Set<Signal> outputs) {
    Set<Signal> on = new HashSet<>(outputs);
    if (on.contains(Signal.RTS)) {
      on.add(Signal.CTS);
    }
    if (on.contains(Signal.DTR)) {
      on.addAll(List.of(Signal.DSR, Signal.DCD));
    }
    return on;
  }

  private static final class Plug implements Line {
    private final LineSettings settings;
    private final SymbolQueue queue = new SymbolQueue();
    private final Set<Signal> outputs = EnumSet.of(Signal.RTS, Signal.DTR);
    private boolean closed;

    Plug(LineSettings settings) {
      this.settings = settings;
    }

    @Override
    public synchronized int read(short[] symbols) throws IOException {
      if (queue.isEmpty() && !closed) {
        Threads.await(this, READ_WAIT);
      }
      checkOpen();
      notifyAll();
      return queue.removeInto(symbols, symbols.length);
    }

    @Override
    public synchronized boolean hasInput() {
      return !queue.isEmpty();
    }

    @Override
    public synchronized int write(byte[] bytes, int count) throws IOException {
      while (queue.size() >= CAPACITY && !closed) {
        Threads.await(this, READ_WAIT);
      }
      checkOpen();
      for (int i = 0; i < count; i++) {
        queue.add(settings.carried(bytes[i] & 0xFF));
      }
      notifyAll();
      return count;
    }

    @Override
    public synchronized void setBreak(boolean on) {
      if (on) {
        queue.add(Symbol.BREAK);
      }
      notifyAll();
    }

    @Override
    public synchronized void setSignal(Signal signal, boolean on) {
      if (on) {
        outputs.add(signal);
      } else {
        outputs.remove(signal);
      }
    }

    @Override
    public synchronized Set<Signal> signals() {
      return plugged(outputs);
    }

    @Override
    public synchronized void close() {
      closed = true;
      notifyAll();
    }

    private void checkOpen() throws IOException {
      if (closed) {
        throw new IOException("it was closed");
      }
    }
  }
}
