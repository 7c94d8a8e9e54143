package teleprinter.diagnose;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import teleprinter.failure.LineFailure;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.line.TerminalKind;
import teleprinter.line.simulated.Wire;
import teleprinter.station.Clock;

/**
 * A port on simulated wires and a simulated clock, behind a USB adapter that hands bytes over every
 * 16 ms.
 */
final class Bench implements LineAddress, Clock {
  private static final long LATENCY = 16 * MILLISECOND;

  IntUnaryOperator realRate = rate -> rate;
  Wire.Fault fault = Wire.Fault.NONE;
  Abilities abilities = Abilities.PORT;
  boolean looped = true;
  boolean handshakesWired;
  int lowestRate;
  long delay;
  UnaryOperator<String> translation = text -> text;

  /** Between these times the adapter hands nothing over. */
  long stallFrom;

  long stallUntil;

  /** A terminal at the far end, on which someone types five keys a second. */
  LineSettings terminal;

  String typed = "";
  private long now;

  @Override
  public long now() {
    return now;
  }

  @Override
  public void awaitUntil(long deadline) {
    now = Math.max(now, deadline);
  }

  @Override
  public String name() {
    return "bench";
  }

  @Override
  public Abilities abilities() {
    return abilities;
  }

  @Override
  public Line open(LineSettings asked, TerminalKind kind, Set<Signal> outputsOn) {
    if (asked.baud() < lowestRate) {
      throw new LineFailure("too slow");
    }
    LineSettings real = new LineSettings(realRate.applyAsInt(asked.baud()), asked.frame());
    Wire wire = new Wire(terminal == null ? real : terminal, real);
    wire.setFault(fault);
    for (int key = 0; key < typed.length(); key++) {
      long time = SECOND + key * SECOND / 5;
      if (time >= now) {
        wire.send(terminal.frame().encode(typed.charAt(key)), time);
      }
    }
    return new Port(wire);
  }

  private final class Port implements Line {
    private final Wire wire;
    private final Set<Signal> outputs = new HashSet<>();

    Port(Wire wire) {
      this.wire = wire;
    }

    @Override
    public boolean hasInput() {
      return wire.nextArrival() <= now - now % LATENCY && (now < stallFrom || now >= stallUntil);
    }

    @Override
    public int read(short[] symbols) {
      for (long end = now + READ_WAIT; !hasInput() && now < end; ) {
        now += LATENCY - now % LATENCY;
      }
      int count = 0;
      for (int symbol = 0; count < symbols.length && symbol >= 0 && hasInput(); ) {
        symbol = wire.receive(now - now % LATENCY);
        if (symbol >= 0) {
          symbols[count++] = (short) symbol;
        }
      }
      return count;
    }

    @Override
    public int write(byte[] bytes, int count) {
      for (int i = 0; looped && i < count; i++) {
        translation
            .apply(String.valueOf((char) (bytes[i] & 0xFF)))
            .chars()
            .forEach(bits -> wire.send(bits, now + delay));
      }
      return count;
    }

    @Override
    public void setBreak(boolean on) {
      if (on) {
        wire.send(Symbol.BREAK, now);
      }
    }

    @Override
    public void setSignal(Signal signal, boolean on) {
      if (on) {
        outputs.add(signal);
      } else {
        outputs.remove(signal);
      }
    }

    @Override
    public Set<Signal> signals() {
      return handshakesWired && outputs.contains(Signal.RTS) ? Set.of(Signal.CTS) : Set.of();
    }

    @Override
    public void close() {
      outputs.clear();
    }
  }
}
