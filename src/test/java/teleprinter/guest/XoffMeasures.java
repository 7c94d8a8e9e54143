package teleprinter.guest;

import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import teleprinter.system.Threads;

/**
 * How well a terminal's XOFF is obeyed on the modelled CH340: by the product, and by the kernel.
 */
public final class XoffMeasures {
  private static final int CHARACTERS = 12_000;
  private static final int LONGEST_SILENCE_SECONDS = 30;

  private record Case(int baud, int frameBits, BufferedTerminal.Buffer buffer) {}

  private XoffMeasures() {}

  public static void run() throws IOException {
    try (Guest guest = new Guest(Files.createTempDirectory("guest"))) {
      guest.run(
          "mkdir -p /dev/pts; mount -t devpts devpts /dev/pts;"
              + " yes 'THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG' | tr -d '\\n' | head -c "
              + CHARACTERS
              + " >text");
      for (Case each :
          List.of(
              new Case(9600, 10, new BufferedTerminal.Buffer(64, 32, 16)),
              new Case(19_200, 10, new BufferedTerminal.Buffer(254, 64, 32)))) {
        measure(
            guest,
            each,
            "teleprinter",
            "$T drive PORT --device vt100 --baud RATE --bridge 'exec:sleep 5; cat text'"
                + " --headless");
        measure(
            guest,
            each,
            "stty ixon",
            "sh -c 'stty RATE raw -echo ixon clocal; cat text; sleep 3' <>PORT >&0");
      }
      for (int baud : List.of(2400, 4800, 9600)) {
        measure(
            guest,
            new Case(baud, 11, new BufferedTerminal.Buffer(266, 256, 64)),
            "cnc",
            "$T connect PORT --device cnc --baud RATE --send text --headless --exit-idle 1");
      }
    }
  }

  private static void measure(Guest guest, Case each, String name, String command)
      throws IOException {
    // The terminal shows characters at half the rate of its line.
    try (BufferedTerminal terminal = new BufferedTerminal(each.buffer(), each.baud() / 20)) {
      String port = guest.plug(0, new Ch340().wiredTo(terminal));
      guest.run(
          "{ "
              + command.replace("PORT", port).replace("RATE", String.valueOf(each.baud()))
              + "; } >out 2>err & pid=$!");
      if (!awaitAllCharacters(terminal)) {
        throw new IOException(
            name
                + " stopped after "
                + terminal.received()
                + " characters: "
                + guest.run("cat err"));
      }
      System.out.printf(
          Locale.ROOT,
          "%s at %,d baud: at most %,d characters after XOFF; %,d lost of %,d; terminal busy"
              + " %.0f%%; line busy %.0f%%%n",
          name,
          each.baud(),
          terminal.mostAfterXoff(),
          terminal.lost(),
          terminal.received(),
          100 * terminal.busyShare(),
          100 * terminal.rateWhileOpen() * each.frameBits() / each.baud());
      guest.run("wait $pid");
      guest.unplugAll();
    }
  }

  private static boolean awaitAllCharacters(BufferedTerminal terminal) {
    int silentSeconds = 0;
    while (terminal.received() < CHARACTERS && silentSeconds < LONGEST_SILENCE_SECONDS) {
      int before = terminal.received();
      Threads.sleep(SECOND);
      silentSeconds = terminal.received() == before ? silentSeconds + 1 : 0;
    }
    return terminal.received() >= CHARACTERS;
  }
}
