package teleprinter.machine;

import static teleprinter.ascii.Ascii.CR;

import teleprinter.ascii.Ascii;
import teleprinter.code.ScreenCharset;
import teleprinter.device.Device;
import teleprinter.frame.Symbol;
import teleprinter.machine.layout.CrLfFilter;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.FlowControl;
import teleprinter.text.CodeSource;

/** Prints a terminal's own keys on it, as its computer would. */
final class KeyEcho {
  private final LineEndpoint endpoint;
  private final QueueJob queue;
  private final CrLfFilter lineEnds = new CrLfFilter();
  private boolean on = true;

  KeyEcho(LineEndpoint endpoint, OutputTranslator translator) {
    this.endpoint = endpoint;
    queue = endpoint.sender.add(new QueueJob("of echo", JobKind.REPLY, translator));
  }

  void stop() {
    on = false;
  }

  void typed(int symbol, int code, Device device) {
    Sender sender = endpoint.sender;
    boolean prompting = sender.awaitsPrompt() && sender.work() == Status.Work.WAITING_FOR_FAR_END;
    if (!on
        || endpoint.isHalfDuplex()
        || prompting
        || endpoint.programs.barsKeys()
        || symbol == Symbol.BREAK
        || FlowControl.isControl(code)) {
      return;
    }
    if (Symbol.bits(symbol) > Ascii.DEL && ScreenCharset.of(device).isPresent()) {
      queue.offer(Symbol.bits(symbol));
      return;
    }
    // RETURN is echoed as a whole line end, so a LINE FEED typed right after it is not echoed.
    if (!lineEnds.isSpent(code) && Ascii.isForPrinter(code)) {
      queue.offer(code == CR ? CodeSource.LINE_END : code);
    }
  }

  void ringBell() {
    queue.offer(Ascii.BEL);
  }

  int waiting() {
    return queue.waiting();
  }
}
