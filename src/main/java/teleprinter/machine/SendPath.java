package teleprinter.machine;

import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.machine.layout.Keyboard;
import teleprinter.machine.layout.OutputTranslator;

/**
 * One position of a machine's switch, with what was given to it there. So LOCAL cannot use up the
 * text that is meant for a host.
 */
final class SendPath {
  /** A flood of ENQ is answered no further ahead than this many characters. */
  private static final int ANSWERBACK_AHEAD = 256;

  final Sender sender;
  final QueueJob keys;
  private final QueueJob answerback;

  SendPath(Sender sender, Keyboard keyboard) {
    this.sender = sender;
    keys = sender.add(new QueueJob("that were typed", Job.Turn.KEYS, keyboard));
    answerback =
        sender.add(new QueueJob("of the answerback", Job.Turn.REPLY, OutputTranslator.EXACT));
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
