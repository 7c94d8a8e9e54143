package teleprinter.machine.receive;

import teleprinter.advice.Message;

/** Is told what crosses the line, and what the user should know about it. */
public interface ReceiverEvents {
  void received(int symbol, long now);

  /** The symbols from {@code start} up to {@code end} arrived together. */
  void receivedAll(short[] symbols, int start, int end, long now);

  void sent(int symbol, long now);

  void inform(Message message);

  void warn(Message message);
}
