package teleprinter.machine.terminal;

import static teleprinter.ascii.Ascii.CR;

import teleprinter.ascii.Ascii;
import teleprinter.code.ScreenCharset;
import teleprinter.frame.Symbol;
import teleprinter.machine.Status;
import teleprinter.machine.endpoint.LineEndpoint;
import teleprinter.machine.layout.CrLfFilter;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.FlowControl;
import teleprinter.machine.send.JobKind;
import teleprinter.machine.send.QueueJob;
import teleprinter.machine.send.Sender;
import teleprinter.text.CodeSource;

/** Prints a terminal's own keys on it, as its computer would. */
public final class KeyEcho {
  private final LineEndpoint endpoint;
  private final QueueJob queue;
  private final CrLfFilter lineEnds = new CrLfFilter();
  private boolean on = true;

  public KeyEcho(LineEndpoint endpoint, OutputTranslator translator) {
    this.endpoint = endpoint;
    queue = endpoint.sender.add(new QueueJob("of echo", JobKind.REPLY, translator));
  }

  public void stop() {
    on = false;
  }

  public void typed(int symbol, int code) {
    Sender sender = endpoint.sender;
    boolean prompting = sender.awaitsPrompt() && sender.work() == Status.Work.WAITING_FOR_FAR_END;
    if (!on
        || endpoint.rules().halfDuplex
        || prompting
        || endpoint.programs.barsKeys()
        || symbol == Symbol.BREAK
        || FlowControl.isControl(code)) {
      return;
    }
    if (Symbol.bits(symbol) > Ascii.DEL && ScreenCharset.of(endpoint.rules().device).isPresent()) {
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

  public int waiting() {
    return queue.waiting();
  }
}
