package teleprinter.machine;

import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.frame.Nanos.SECOND;

import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;

/** Asks a terminal who it is. */
final class AnswerbackErrand extends Listening {
  private static final int LONGEST = 64;

  private final Device device;
  private final Effects effects;
  private final StringBuilder answer = new StringBuilder();
  private int count;

  AnswerbackErrand(Device device, Effects effects) {
    super(device.get(Keys.FRAME).encode(ENQ), -1, 3 * SECOND, SECOND);
    this.device = device;
    this.effects = effects;
  }

  @Override
  void heard(int symbol) {
    int code = Ascii.code(symbol);
    answer.append(
        Ascii.isSpacing(code)
            ? String.valueOf((char) code)
            : "<" + device.get(Keys.EDITION).label(code) + ">");
    if (++count == LONGEST) {
      cancel();
    }
  }

  @Override
  void ended() {
    effects.notice(
        count > 0
            ? Notice.result("answerback: " + answer)
            : Notice.fault(
                "No answerback came. Its drum may be blank or absent; if its keys do not arrive"
                    + " either, check the wiring with `teleprinter probe`."));
  }
}
