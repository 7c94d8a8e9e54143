package teleprinter.demo;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;
import teleprinter.demo.ArrivalsView.Arrival;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Parity;

/** Flips bits on the wire, and reports what the machine's parity check made of them. */
final class ParityDemo {
  private static final String MESSAGE = "PAY 100 DOLLARS TO THE BEARER";

  private static final String LINE = MESSAGE + DemoScript.NEW_LINE + "\n";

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
    demoScript.announce(
        () ->
            "Each character crosses the wire as seven bits and a parity bit. The sender chooses"
                + " that bit to make the number of ones "
                + (demo.device().get(Keys.FRAME).parity() == Parity.ODD ? "odd." : "even."));
    demo.setNoise(position -> 0);
    demoScript.printSlowly(LINE, position -> position < 3);
    demoScript.askOf(
        ParityDemo::isPrinted,
        last ->
            "This “"
                + demo.sent(last)
                + "” arrived unharmed. If noise flips one bit of a character, how can the machine"
                + " tell?");

    IntUnaryOperator oneBit = position -> position % 9 == 4 ? 1 << (position % 4) : 0;
    demo.sendWithNoise(
        oneBit,
        "It counts the ones. The damaged “%s” arrived with %s. So the machine prints a"
            + " reversed question mark.");
    demoScript.askOf(
        Arrival::isDamaged,
        last ->
            "The “"
                + demo.sent(last)
                + "” had one bit flipped. What if noise flips two bits of the same character?");
    demo.sendWithNoise(
        position -> position == MESSAGE.indexOf('1') ? 0b110 : 0,
        "With two bits flipped, the “%s” arrived with %s. So the machine trusts it, and prints"
            + " “%s”.");
  }

  private static boolean isPrinted(Arrival arrival) {
    return Ascii.isGraphic(Ascii.code(arrival.received()));
  }

  private Device device() {
    return demoScript.machine().device();
  }

  private String sent(Arrival arrival) {
    return arrival.sentName(device());
  }

  /**
   * Stops at the first damaged character, and explains it. {@code explanation} is given what was
   * sent, its count of ones, and what arrived.
   */
  private void sendWithNoise(IntUnaryOperator flips, String explanation) {
    setNoise(flips);
    int next =
        IntStream.range(0, MESSAGE.length())
                .filter(place -> flips.applyAsInt(place) != 0)
                .findFirst()
                .orElseThrow()
            + 1;
    demoScript.print(LINE.substring(0, next));
    demoScript.sayOf(
        Arrival::isDamaged,
        hit ->
            String.format(
                explanation,
                sent(hit),
                Words.count(hit.ones(), "one")
                    + (hit.ones() % 2 == 0 ? ", an even number" : ", an odd number"),
                hit.receivedName(device())));
    demoScript.printSlowly(
        LINE.substring(next),
        place -> next + place < MESSAGE.length() && flips.applyAsInt(next + place) != 0);
    demoScript.sayOf(
        Arrival::isDamaged,
        last ->
            "Noise changed "
                + Words.count(spoiled, "character")
                + ", and parity caught "
                + (caught() - caughtBefore)
                + ". The picture shows the "
                + (spoiled > 1 ? "last, “" : "“")
                + sent(last)
                + "”.");
  }

  /** {@code flips} gives, for each character, the data bits that noise inverts. */
  private void setNoise(IntUnaryOperator flips) {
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
