package teleprinter.demo;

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
    demo.send(
        "Bit 8 makes the number of ones in each character even. First, a clean line.",
        position -> 0);
    demo.send(
        "Now noise flips one bit here and there. The count turns odd, so the machine prints a"
            + " reversed question mark and lights PARITY.",
        position -> position % 9 == 4 ? 1 << (position % 4) : 0);
    demo.send(
        "Now it flips two bits of one character. The count is even again. Watch the amount.",
        position -> position == MESSAGE.indexOf('1') ? 0b110 : 0);
  }

  /** {@code flips} gives, for each character, the data bits that noise inverts. */
  private void send(String introduction, IntUnaryOperator flips) {
    demoScript.say(introduction);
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
    demoScript.print(MESSAGE + DemoScript.NEW_LINE + "\n");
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
