package teleprinter.machine;

import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.machine.layout.Keyboard;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.send.JobKind;
import teleprinter.machine.send.QueueJob;
import teleprinter.machine.send.Sender;

/**
 * The sender and the queues for one position of the front switch. LINE and LOCAL have one each, so
 * LOCAL cannot use up text that is meant for the host.
 */
final class SendPath {
  /** However many ENQs arrive, no more answerbacks are queued once this many characters wait. */
  private static final int ANSWERBACK_AHEAD = 256;

  final Sender sender;
  final QueueJob keys;
  private final QueueJob answerback;

  SendPath(Sender sender, Keyboard keyboard) {
    this.sender = sender;
    keys = sender.add(new QueueJob("that were typed", JobKind.KEYS, keyboard));
    answerback =
        sender.add(new QueueJob("of the answerback", JobKind.REPLY, OutputTranslator.EXACT));
  }

  void answer(Device device) {
    if (answerback.waiting() < ANSWERBACK_AHEAD) {
      device
          .get(Keys.ANSWERBACK)
          .chars()
          .map(device.get(Keys.FRAME)::encode)
          .forEach(answerback::offer);
    }
  }
}
