package teleprinter.together;

import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.List;
import java.util.Random;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Samples;

/**
 * One choice of every feature. We first do a job. When the line has fallen quiet, the far end says
 * GO, some words and END, which a script takes as a tape. Last of all, a password is typed at a
 * login, and a screen is sent a tab.
 */
record Scenario(
    boolean driving,
    Terminal terminal,
    Keys.Echo echo,
    Habit habit,
    boolean unix,
    boolean bridged,
    boolean scripted,
    Job job,
    Trouble trouble,
    int troubleAt,
    long delay,
    boolean fast,
    String ours,
    String listing,
    String theirs,
    byte[] tape,
    Modes modes) {
  /** The modes that may be added to any other choice. */
  record Modes(boolean screen, boolean program, boolean login, boolean recorded) {
    static final Modes NONE = new Modes(false, false, false, false);

    static Modes of(Random random, boolean driving, Terminal terminal, boolean bridged) {
      return new Modes(
          random.nextBoolean() && driving && terminal.isAscii(),
          random.nextInt(3) == 0,
          random.nextBoolean() && (bridged || (!driving && terminal.isAscii())),
          random.nextBoolean());
    }
  }

  static final String PASSWORD = "ZQZZQZ";

  enum Terminal {
    ASCII("model33-stock punch-control=true"),
    ASCII_ON_ONE_LOOP("model33-stock duplex=half"),
    ASCII_ON_TWO_PAIRS("model33-stock duplex=half"),
    US_ON_ONE_LOOP("model15"),
    TELEX_ON_ONE_LOOP("t100"),
    TELEX_ON_TWO_PAIRS("t100");

    final String profile;

    Terminal(String profile) {
      this.profile = profile;
    }

    boolean isAscii() {
      return name().startsWith("ASCII");
    }

    boolean echoes() {
      return name().endsWith("LOOP");
    }

    FarEnd make() {
      FarEnd far =
          isAscii()
              ? FarEnd.ascii()
              : this == US_ON_ONE_LOOP ? FarEnd.usFiveLevel() : FarEnd.telex();
      return echoes() ? far.onOneLoop() : far;
    }
  }

  /** What the far end does that looks like echo, on a line that returns nothing. */
  enum Habit {
    NONE,
    TYPES_DURING_PRINTING,
    REPEATS_OUR_WORDS
  }

  enum Job {
    NONE,
    TEXT,
    TAPE
  }

  enum Trouble {
    NONE,
    ECHO_LOST,
    ECHO_CHANGED,
    ECHO_ADDED,
    SIGNAL,
    OUTAGE,
    OFF_AND_ON,
    BREAK
  }

  /** With {@code moreModes}, the seed also chooses among the {@link Modes}. */
  static Scenario of(long seed, boolean moreModes) {
    Random random = new Random(seed);
    random.nextLong();
    boolean driving = random.nextBoolean();
    Terminal terminal = pick(random, Terminal.values());
    terminal = !driving && terminal.isAscii() ? Terminal.ASCII : terminal;
    boolean bridged = driving && (random.nextBoolean() || (moreModes && random.nextBoolean()));
    boolean unix = (bridged || (!driving && terminal.isAscii())) && random.nextBoolean();
    byte[] tape = tape(random, terminal);
    Keys.Echo known = terminal.echoes() ? Keys.Echo.LOOP : Keys.Echo.NONE;
    return new Scenario(
        driving,
        terminal,
        random.nextInt(3) == 0 ? Keys.Echo.AUTO : known,
        terminal.echoes() ? Habit.NONE : pick(random, Habit.values()),
        unix,
        bridged,
        random.nextBoolean(),
        pick(random, Job.values()),
        moreModes && random.nextBoolean() ? Trouble.NONE : pick(random, Trouble.values()),
        random.nextInt(60),
        pick(random, new Long[] {1L, 20L, 170L, 700L}) * MILLISECOND,
        random.nextInt(4) == 0,
        // Our own words hold what the script expects, which their echo must not satisfy.
        "GO END " + words(random, "ABCDEF12") + "\r\n",
        words(random, "HIJKLM34") + "\r\n",
        words(random, "PQRSTUVW56"),
        tape,
        moreModes ? Modes.of(random, driving, terminal, bridged) : Modes.NONE);
  }

  private static byte[] tape(Random random, Terminal terminal) {
    byte[] tape = new byte[20 + random.nextInt(40)];
    for (int i = 0; i < tape.length; i++) {
      // A punch obeys DC4, and a tape that holds one is sent in pieces.
      tape[i] =
          (byte) (random.nextInt(terminal.isAscii() ? 256 : 32) & ~(terminal.isAscii() ? 0x10 : 0));
    }
    if (terminal.isAscii()) {
      tape[random.nextBoolean() ? tape.length - 1 : random.nextInt(tape.length)] = 5;
    }

    return tape;
  }

  private static <T> T pick(Random random, T[] values) {
    return values[random.nextInt(values.length)];
  }

  private static String words(Random random, String letters) {
    StringBuilder text = new StringBuilder();
    for (int left = 12 + random.nextInt(30); left > 0; left--) {
      char next = left % 6 == 5 ? ' ' : letters.charAt(random.nextInt(letters.length()));
      text.append(String.valueOf(next).repeat(next != ' ' && random.nextInt(5) == 0 ? 2 : 1));
    }
    return text.toString().strip();
  }

  /** The keys that the far end types before GO. Each is among our own words. */
  String earlyKeys() {
    // A key and a BREAK in one read let us send sooner than they do in two reads.
    return switch (trouble == Trouble.BREAK ? Habit.NONE : habit) {
      case NONE -> "";
      case TYPES_DURING_PRINTING -> "AABBFEED";
      case REPEATS_OUR_WORDS -> ours.substring(7, 15).replace(" ", "");
    };
  }

  /**
   * Whether a tape that is read, and the paper, must be free of echo. Under auto they need not be
   * if a loop's first echo is spoilt or too short, or if a loop was off when a bridge tested it.
   */
  boolean isEchoKnowable() {
    if (echo != Keys.Echo.AUTO) {
      return true;
    }
    if (bridged) {
      return !terminal.echoes() || trouble != Trouble.OFF_AND_ON;
    }

    return !terminal.echoes() || (job != Job.NONE && (trouble == Trouble.NONE || troubleAt > 30));
  }

  /** What a bridged host prints first. */
  String hostOutput() {
    return modes.screen ? "\033[J" + listing.replace(" ", "\033[4m ") : listing;
  }

  Device device() {
    return Samples.device(
        terminal.profile
            + " echo="
            + Key.spell(echo)
            + (unix ? " host=unix" : "")
            + (unix && !driving ? " frame=8N2" : "")
            + (modes.screen ? " screen=true columns=132" : "")
            + (modes.program ? " transfers=program" : "")
            + (modes.login && !driving && troubleAt % 2 == 0 ? " duplex=half" : ""));
  }

  @Override
  public String toString() {
    return List.of(
            driving ? "drive" : "connect",
            terminal,
            "echo=" + echo,
            habit,
            "unix=" + unix,
            "bridged=" + bridged,
            "scripted=" + scripted,
            job,
            trouble,
            troubleAt,
            delay / MILLISECOND + " ms",
            "fast=" + fast,
            modes)
        .toString();
  }
}
