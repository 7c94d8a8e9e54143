package teleprinter.machine;

import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.frame.SymbolQueue;

/**
 * The host that a {@link Driver} joins its terminal to. What the host sends waits here for the
 * terminal.
 */
final class Bridge implements Inlet {
  private final Outlet host;
  private final Frame frame;
  private final int buffer;
  private final boolean hostFlow;
  private final FlowControl flow;
  private final SymbolQueue fromHost = new SymbolQueue();
  private final SymbolQueue toHost = new SymbolQueue();

  Bridge(Outlet host, Device settings, Medium medium) {
    this.host = host;
    frame = settings.get(Keys.FRAME);
    buffer = settings.get(Keys.BUFFER);
    hostFlow = medium != Medium.STREAM;
    flow = new FlowControl(host);
    flow.configure(settings, medium, false);
  }

  @Override
  public int room() {
    return Math.max(0, buffer - fromHost.size());
  }

  @Override
  public void receive(int symbol, long now) {
    fromHost.add(symbol);
  }

  SymbolQueue fromHost() {
    return fromHost;
  }

  int unsent() {
    return toHost.size();
  }

  /**
   * Passes on a symbol from the terminal: whole if it is binary, else its code with the host's
   * parity.
   */
  void forward(int symbol, boolean binary) {
    toHost.add(
        symbol == Symbol.BREAK ? symbol : binary ? Symbol.bits(symbol) : frame.encode(symbol));
  }

  void advance(boolean binary, long now) {
    if (hostFlow && !binary) {
      flow.level(fromHost.size());
    }
    if (flow.owesControl() && host.ready()) {
      host.send(frame.encode(flow.takeControl()), now);
    }
    while (!toHost.isEmpty() && host.ready()) {
      host.send(toHost.remove(), now);
    }
  }
}
