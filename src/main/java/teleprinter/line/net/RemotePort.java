package teleprinter.line.net;

import static teleprinter.frame.Nanos.SECOND;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.LineFailure;
import teleprinter.frame.Frame;
import teleprinter.frame.LineSettings;
import teleprinter.frame.Signal;
import teleprinter.frame.Symbol;

/** A serial port behind an RFC 2217 server, with its rate, frame, BREAK and modem signals. */
final class RemotePort extends TelnetLine {
  private static final long PATIENCE = 3 * SECOND;
  private static final long SIGNAL_PATIENCE = SECOND;

  // The commands of RFC 2217. A server answers each with 100 added.
  private static final int BAUD = 1;
  private static final int DATA_SIZE = 2;
  private static final int PARITY = 3;
  private static final int STOP_SIZE = 4;
  private static final int CONTROL = 5;
  private static final int LINE_STATE = 6;
  private static final int MODEM_STATE = 7;
  private static final int SUSPEND = 8;
  private static final int RESUME = 9;
  private static final int LINE_STATE_MASK = 10;
  private static final int MODEM_STATE_MASK = 11;
  private static final int ANSWER = 100;

  // Values of CONTROL. Each "off" is one more than its "on".
  private static final int NO_FLOW = 1;
  private static final int HARDWARE_FLOW = 3;
  private static final int BREAK_ON = 5;
  private static final int DTR_ON = 8;
  private static final int RTS_ON = 11;

  private static final int BREAK_DETECTED = 0x10;
  private static final Map<Signal, Integer> MODEM_BITS =
      Map.of(Signal.CTS, 0x10, Signal.DSR, 0x20, Signal.RI, 0x40, Signal.DCD, 0x80);

  private final String url;
  private final LineSettings settings;

  /** The unconfirmed requests to set a signal: each value of CONTROL, and when it was sent. */
  private final Map<Integer, Long> unanswered = new ConcurrentHashMap<>();

  private final Map<Integer, Integer> answers = new ConcurrentHashMap<>();
  private final Set<Signal> outputs = ConcurrentHashMap.newKeySet();
  private volatile boolean suspended;

  RemotePort(SocketLine socket, String url, LineSettings settings, Set<Signal> outputsOn)
      throws IOException {
    super(socket, new TelnetProtocol(true));
    this.url = url;
    this.settings = settings;
    listenUntil(
        () ->
            protocol().isAgreed(TelnetProtocol.COM_PORT)
                || protocol().isRefused(TelnetProtocol.COM_PORT));
    if (!protocol().isAgreed(TelnetProtocol.COM_PORT)) {
      throw new LineFailure(
          url
              + " does not speak RFC 2217. Switch that on in the server, or use telnet:// or"
              + " socket://.");
    }
    // Set the signals first, since one may switch a motor, and the rate may yet be refused.
    setSignal(Signal.DTR, outputsOn.contains(Signal.DTR));
    setSignal(Signal.RTS, outputsOn.contains(Signal.RTS));
    Frame frame = settings.uartFrame();
    Map<Integer, Integer> asked =
        new TreeMap<>(
            Map.of(
                BAUD,
                settings.baud(),
                DATA_SIZE,
                frame.dataBits(),
                PARITY,
                "NOEMS".indexOf(frame.parity().letter()) + 1,
                STOP_SIZE,
                frame.wholeStopBits()));
    for (Map.Entry<Integer, Integer> each : asked.entrySet()) {
      command(each.getKey(), each.getValue());
    }
    command(CONTROL, settings.rtsCts() ? HARDWARE_FLOW : NO_FLOW);
    command(LINE_STATE_MASK, BREAK_DETECTED);
    command(MODEM_STATE_MASK, 0xFF);
    listenUntil(() -> answers.keySet().containsAll(asked.keySet()));
    // Wait for the signals to be confirmed, so that any warning comes before printing starts.
    listenUntil(() -> unanswered.isEmpty() || !warnings().isEmpty());
    asked.forEach(
        (command, value) -> {
          if (!value.equals(answers.get(command))) {
            throw new LineFailure(
                Message.of(
                    url
                        + " did not accept "
                        + settings
                        + (command == BAUD && answers.containsKey(BAUD)
                            ? ": it runs at " + answers.get(BAUD)
                            : "")
                        + ". ",
                    Cure.Plain.OTHER_RATE_OR_FRAME,
                    ", or set the server and use telnet://."));
          }
        });
  }

  private void listenUntil(BooleanSupplier done) throws IOException {
    long deadline = System.nanoTime() + PATIENCE;
    while (!done.getAsBoolean() && System.nanoTime() < deadline) {
      listen();
    }
  }

  private void command(int command, int value) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    IntStream.of(TelnetProtocol.IAC, TelnetProtocol.SB, TelnetProtocol.COM_PORT, command)
        .forEach(out::write);
    for (int shift = command == BAUD ? 24 : 0; shift >= 0; shift -= 8) {
      out.write(value >> shift);
      if ((value >> shift & 0xFF) == TelnetProtocol.IAC) {
        out.write(TelnetProtocol.IAC);
      }
    }
    IntStream.of(TelnetProtocol.IAC, TelnetProtocol.SE).forEach(out::write);
    send(out.toByteArray());
  }

  @Override
  void heard(byte[] suboption) {
    if (suboption.length < 2 || suboption[0] != TelnetProtocol.COM_PORT) {
      return;
    }
    int command = suboption[1] - ANSWER;
    int value = 0;
    for (int i = 2; i < suboption.length; i++) {
      value = value << 8 | (suboption[i] & 0xFF);
    }
    answers.put(command, value);
    if (command == CONTROL) {
      unanswered.remove(value);
    }
    if (command == LINE_STATE && (value & BREAK_DETECTED) != 0) {
      insert(Symbol.BREAK);
    }
    if (command == SUSPEND || command == RESUME) {
      suspended = command == SUSPEND;
    }
  }

  @Override
  public int read(short[] symbols) throws IOException {
    int count = super.read(symbols);
    for (int i = 0; i < count; i++) {
      if (symbols[i] != Symbol.BREAK) {
        symbols[i] = (short) settings.carried(symbols[i]);
      }
    }
    return count;
  }

  /** The server has asked for a pause. */
  @Override
  public boolean isBackedUp() {
    return suspended;
  }

  @Override
  public void setBreak(boolean on) throws IOException {
    command(CONTROL, BREAK_ON + (on ? 0 : 1));
  }

  @Override
  public void setSignal(Signal signal, boolean on) throws IOException {
    int request = (signal == Signal.RTS ? RTS_ON : DTR_ON) + (on ? 0 : 1);
    unanswered.putIfAbsent(request, System.nanoTime());
    command(CONTROL, request);
    if (on) {
      outputs.add(signal);
    } else {
      outputs.remove(signal);
    }
  }

  /** A server such as ser2net says nothing when it cannot set a signal. */
  @Override
  public List<Message> warnings() {
    String signals =
        unanswered.entrySet().stream()
            .filter(request -> System.nanoTime() - request.getValue() > SIGNAL_PATIENCE)
            .map(request -> request.getKey() < RTS_ON ? "DTR" : "RTS")
            .distinct()
            .sorted()
            .collect(Collectors.joining(" and "));
    return signals.isEmpty()
        ? List.of()
        : List.of(
            Message.of(
                url
                    + " has not confirmed that it set "
                    + signals
                    + ". A motor or a handshake on such a signal may not work. Check that the"
                    + " server's port has modem signals."));
  }

  @Override
  public Set<Signal> signals() {
    Set<Signal> on = new HashSet<>(outputs);
    MODEM_BITS.forEach(
        (signal, bit) -> {
          if ((answers.getOrDefault(MODEM_STATE, 0) & bit) != 0) {
            on.add(signal);
          }
        });
    return on;
  }
}
