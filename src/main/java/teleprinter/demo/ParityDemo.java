package teleprinter.demo;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;

/** Flips bits on the wire, and reports what the machine's parity check made of them. */
final class ParityDemo {
  private static final String MESSAGE = "PAY 100 DOLLARS TO THE BEARER";

  private final DemoScript demoScript;
  private int position;
  private int spoiled;
  private long caughtBefore;

  private ParityDemo(DemoScript demoScript) {
    this.demoScript = demoScript;
  }

  static Device device(Device base) {
    return base.with(Keys.PARITY_ERRORS, Keys.ParityErrors.SUBSTITUTE);
  }

  static void write(DemoScript demoScript) {
    ParityDemo demo = new ParityDemo(demoScript);
    demoScript.say(
        "Each character crosses the wire as seven bits and a parity bit. The sender chooses that"
            + " bit to make the number of ones even.");
    demo.send(position -> 0, position -> position < 3);

    demoScript.ask("Now noise will flip one bit of a character. How can the machine tell?");
    demoScript.say(
        "It counts the ones. One flipped bit makes the count odd, so the machine prints a reversed"
            + " question mark.");
    IntUnaryOperator oneBit = position -> position % 9 == 4 ? 1 << (position % 4) : 0;
    demo.send(oneBit, position -> position < MESSAGE.length() && oneBit.applyAsInt(position) != 0);

    int amount = MESSAGE.indexOf('1');
    demoScript.ask("What if noise flips two bits of the same character?");
    demoScript.say("The count is even again, so the machine trusts it. Watch the amount.");
    demo.send(position -> position == amount ? 0b110 : 0, position -> position == amount);
  }

  /** {@code flips} gives, for each character, the data bits that noise inverts. */
  private void send(IntUnaryOperator flips, IntPredicate worthALook) {
    demoScript
        .script()
        .act(
            () -> {
              position = 0;
              spoiled = 0;
              caughtBefore = caught();
              demoScript
                  .host()
                  .toMachine()
                  .setFault(
                      levels ->
                          disturb(
                              levels,
                              position < MESSAGE.length() ? flips.applyAsInt(position++) : 0));
            });
    demoScript.printSlowly(MESSAGE + DemoScript.NEW_LINE + "\n", worthALook);
    demoScript.say(
        () ->
            "Noise changed "
                + Words.count(spoiled, "character")
                + ", and parity caught "
                + (caught() - caughtBefore)
                + ".");
  }

  private void disturb(boolean[] levels, int bits) {
    spoiled += bits == 0 ? 0 : 1;
    for (int bit = 0; bit < 7; bit++) {
      levels[1 + bit] ^= (bits >> bit & 1) == 1;
    }
  }

  private long caught() {
    return demoScript.machine().status().counters().parityErrors();
  }
}
