package teleprinter.tape.format;

import static teleprinter.ascii.Ascii.SUB;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import teleprinter.ascii.Ascii;

/**
 * The PDP-8's two formats, between leaders of 200 octal. RIM has an address before every word, and
 * no other check; BIN ends in a sum.
 */
final class Pdp8Formats implements LoadFormat {
  private static final int LEADER = Pdp8Words.LEADER;

  /** Ctrl-Z with mark parity, with which OS/8 ends a file. */
  private static final int END_OF_FILE = 0x9A;

  /** Fewer rows of leader than this may be words with a wrong hole. */
  private static final int REAL_LEADER = 3;

  /** A leader or blank run this long is deliberate, so a shorter program is believed after it. */
  private static final int LONG_LEADER = 8;

  /** This many blank rows set a program, or its short leader, apart from a label before it. */
  private static final int GAP = 4;

  /** A damaged program with no trailer ends at this many blank rows; fewer may be words of zero. */
  private static final int ENDING_GAP = 20;

  /** Up to this many blank rows after a leader may be an address of 0 that lost its mark. */
  private static final int BLANK_FIRST_ROWS = 2;

  /** Bounds the time spent on a stretch that has many gaps. */
  private static final int MOST_STARTS_TRIED = 8;

  /** The rows of one address and one word, which is the least that a program can be. */
  private static final int RIM_ENTRY = 4;

  /**
   * With no right checksum, and no leader and trailer around them, fewer rows than this may look
   * like a program by chance.
   */
  private static final int CONVINCING_ROWS = 32;

  /** With neither leader nor trailer, a right checksum is believed only over this many rows. */
  private static final int SHORTEST_UNLED_BIN = 16;

  /**
   * RIM that is followed by other rows needs two entries after its leader, since BIN often starts
   * like one.
   */
  private static final int SHORTEST_RIM_WITH_TAIL = 8;

  /**
   * RIM that runs straight into BIN or a spare word needs this many rows, to tell it from the start
   * of BIN.
   */
  private static final int SHORTEST_RIM_PREFIX = 16;

  /**
   * Up to this many first rows of BIN may look like RIM, so the split between them is sought this
   * far back.
   */
  private static final int BIN_ROWS_LIKE_RIM = 16;

  /**
   * Rows beside a program are more of it if less than this share are impossible, and otherwise a
   * tail.
   */
  private static final double PROGRAM_STRANGENESS = 0.1;

  /**
   * The share of impossible rows allowed in a damaged program between leader and trailer, which are
   * evidence themselves.
   */
  private static final double ENCLOSED_STRANGENESS = 0.25;

  /** The share of impossible rows allowed when the trailer or the first address is missing. */
  private static final double LED_STRANGENESS = 0.15;

  /**
   * The share of impossible rows allowed in RIM after a leader, where the spacing of addresses is
   * further evidence.
   */
  private static final double LED_RIM_STRANGENESS = 0.2;

  /**
   * The share of impossible rows allowed in RIM with no leader, where the spacing of addresses is
   * the main evidence.
   */
  private static final double UNLED_RIM_STRANGENESS = 0.05;

  /**
   * Track 7 belongs in a word's first row; the rows are out of step if more than one mark in this
   * many is in the second.
   */
  private static final int OUT_OF_STEP_ONE_IN = 4;

  /** A program has track 7 in at most one row of this many, and text has it in far more. */
  private static final long ROWS_AN_ADDRESS = 3L;

  /** Marks that are out of step look more like text, so they must be this much rarer. */
  private static final long ROWS_AN_ADDRESS_OUT_OF_STEP = 7L;

  /**
   * Rows added to the length when addresses are counted, so that a very short program may have a
   * few more addresses.
   */
  private static final long SHORT_PROGRAM_ALLOWANCE = 12L;

  /** The rows between two leaders, and the lengths of the leader before and the trailer after. */
  private record Stretch(int start, int end, int leader, int trailer) {}

  @Override
  public List<Program> find(Rows rows) {
    List<Program> programs = new ArrayList<>();
    boolean stale = false;
    for (Stretch stretch : stretches(rows, 0, rows.length(), REAL_LEADER)) {
      // OS/8 ends a file with this mark, and then punches whatever followed on the disk, old
      // programs included.
      stale |= !programs.isEmpty() && rows.at(rows.skipBlank(stretch.start())) == END_OF_FILE;
      List<Program> found = sound(rows, stretch);
      if (found.isEmpty()) {
        found = broken(rows, stretch, stale, !programs.isEmpty());
      }
      boolean whole = stretch.leader() >= LONG_LEADER && stretch.trailer() > 0;
      for (Program program : found) {
        if (!stale || (whole && program.format() == Format.BIN)) {
          programs.add(program);
          stale = false;
        }
        stale |= rows.at(program.end()) == LEADER && isEndOfFile(rows, program.end());
      }
    }
    return programs;
  }

  private static boolean isEndOfFile(Rows rows, int trailer) {
    int at = trailer;
    while (rows.at(at) == LEADER) {
      at++;
    }
    return rows.at(at) == END_OF_FILE;
  }

  private static List<Stretch> stretches(Rows rows, int from, int to, int leastLeader) {
    List<Stretch> found = new ArrayList<>();
    int start = from;
    int leader = 0;
    for (int at = from; at <= to; at++) {
      int run = 0;
      while (at + run < to && rows.at(at + run) == LEADER) {
        run++;
      }
      if (run >= leastLeader || at + run == to || (at == from && run > 0)) {
        if (at > start) {
          found.add(new Stretch(start, at, leader, run));
        }
        start = at + run;
        leader = run;
      }
      at += at + run == to ? run : Math.max(0, run - 1);
    }
    return found;
  }

  /** The programs in a stretch, if every part of it that looks like one is sound. */
  private static List<Program> sound(Rows rows, Stretch stretch) {
    List<Program> programs = new ArrayList<>();
    List<Stretch> parts = stretches(rows, stretch.start(), stretch.end(), 1);
    for (int i = 0; i < parts.size(); i++) {
      Stretch part = parts.get(i);
      boolean first = i == 0;
      boolean last = i == parts.size() - 1;
      List<Program> found =
          soundIn(
              rows,
              new Stretch(
                  part.start(),
                  part.end(),
                  first ? stretch.leader() : part.leader(),
                  last ? stretch.trailer() : part.trailer()));
      // A wrong hole can make a row look like leader and split a program. One half may then seem
      // sound, so reject it if the other half looks like a program too.
      if (found.isEmpty()
          && stretch.leader() > 0
          && stretch.trailer() > 0
          && !isEndOfFile(rows, part.start())) {
        Pdp8Words rest =
            new Pdp8Words(
                rows::at,
                rows.skipBlank(part.start()) < part.end() ? part.start() : part.end(),
                part.end());
        boolean onlyRim = programs.stream().allMatch(program -> program.format() == Format.RIM);
        if (rest.rows() > 0
            && (onlyRim || rest.startsWithAddress())
            && rest.strangeness() < PROGRAM_STRANGENESS) {
          return List.of();
        }
      }
      programs.addAll(found);
      if (!programs.isEmpty() && isEndOfFile(rows, part.end())) {
        break;
      }
    }
    return programs;
  }

  /** With no leader, a program may start after a label and its blank rows. */
  private static List<Program> soundIn(Rows rows, Stretch part) {
    int tries = 0;
    for (int start = part.start(); start < part.end() && tries < MOST_STARTS_TRIED; start++) {
      boolean edge =
          start == part.start()
              || (part.leader() == 0 && Ascii.code(rows.at(start - 1)) == SUB)
              || (rows.at(start) != 0
                  && rows.isBlank(start - GAP, GAP)
                  && (part.leader() == 0 || start == rows.skipBlank(part.start())));
      if (edge && (rows.at(start) & Pdp8Words.ADDRESS) != 0 && part.end() - start >= RIM_ENTRY) {
        tries++;
        List<Program> found = soundFrom(rows, start, part);
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  private static List<Program> soundFrom(Rows rows, int start, Stretch part) {
    boolean led = part.leader() >= LONG_LEADER && start == part.start();
    boolean padded = part.trailer() == 0 || rows.isBlank(part.end() - LONG_LEADER, LONG_LEADER);
    Pdp8Words all = new Pdp8Words(rows::at, start, part.end());
    int rim = all.rimRows();
    if (rim == all.rows() && rim >= (led ? RIM_ENTRY : CONVINCING_ROWS)) {
      return List.of(program(Format.RIM, all, start, part.end(), rim));
    }
    int edge = rows.trimBlank(start, part.end());
    for (int end : padded ? new int[] {edge, edge + 1, edge + 2} : new int[] {part.end()}) {
      Pdp8Words words =
          end == part.end() ? all : new Pdp8Words(rows::at, start, Math.min(end, part.end()));
      if (words.isSoundBin()
          && (part.leader() > 0 || part.trailer() > 0 || words.rows() >= SHORTEST_UNLED_BIN)) {
        return List.of(
            program(Format.BIN, words, start, Math.min(end, part.end()), words.rows() - 2));
      }
    }
    return rim >= (led ? SHORTEST_RIM_WITH_TAIL : CONVINCING_ROWS)
        ? startingAsRim(rows, start, part, all)
        : List.of();
  }

  /** A RIM program with a tail after it, or a loader in RIM that goes straight on to read BIN. */
  private static List<Program> startingAsRim(Rows rows, int start, Stretch part, Pdp8Words all) {
    int rim = all.rimRows();
    int end = all.place(rim - 1) + 1;
    for (int split = rim;
        split >= Math.max(SHORTEST_RIM_PREFIX, rim - BIN_ROWS_LIKE_RIM) && split < all.rows();
        split -= RIM_ENTRY) {
      Pdp8Words rest = new Pdp8Words(rows::at, all.place(split), part.end());
      if (rest.isSoundBin()) {
        return List.of(
            program(Format.RIM, all, start, all.place(split), split),
            program(Format.BIN, rest, all.place(split), part.end(), rest.rows() - 2));
      }
    }
    int next = Math.min(part.end(), rows.skipBlank(end));
    Pdp8Words rest = new Pdp8Words(rows::at, next, part.end());
    boolean tail =
        next == part.end()
            ? part.trailer() == 0 || next - end >= LONG_LEADER
            : next - end >= LONG_LEADER
                && (part.trailer() < REAL_LEADER || rest.strangeness() > PROGRAM_STRANGENESS);
    // Some assemblers end a RIM tape with one more word, which the loader never stores.
    boolean spareWord =
        all.rows() == rim + 2
            && rim >= SHORTEST_RIM_PREFIX
            && all.firstStrange() < 0
            && all.row(rim) < Pdp8Words.ADDRESS;
    return (tail || spareWord) && (all.mendingTrack() == 0 || part.trailer() == 0)
        ? List.of(program(Format.RIM, all, start, end, rim))
        : List.of();
  }

  private static Program program(Format format, Pdp8Words words, int start, int end, int loaded) {
    return new Program(format, start, end, words.loaded(loaded), "");
  }

  private static List<Program> broken(
      Rows rows, Stretch stretch, boolean stale, boolean followsAnother) {
    int start = Math.min(stretch.end(), rows.skipBlank(stretch.start()));
    // The first row may be blank because it lost its only hole.
    start =
        start - stretch.start() <= BLANK_FIRST_ROWS && stretch.leader() > 0
            ? stretch.start()
            : start;
    int end = stretch.trailer() > 0 ? stretch.end() : endOfPunching(rows, start, stretch.end());
    Pdp8Words words = new Pdp8Words(rows::at, start, end);
    boolean led = start == stretch.start() && hasLeader(rows, stretch);
    boolean enclosed = led && stretch.trailer() > 0;
    int track = stretch.leader() > 0 || stretch.trailer() > 0 ? words.mendingTrack() : 0;
    boolean mendable = track > 0 && (enclosed || words.rows() >= CONVINCING_ROWS);
    // Rubouts may enclose a remark or two. If they enclose most of the rows, this is some other
    // format.
    if (words.rows() * 2 < end - start) {
      return List.of();
    }
    if (!mendable && (stale || !isDamagedProgram(words, led, enclosed, followsAnother))) {
      return List.of();
    }
    return List.of(damagedProgram(words, start, end, track, stretch.trailer() > 0 || track > 0));
  }

  private static Program damagedProgram(
      Pdp8Words words, int start, int end, int track, boolean ended) {
    Format format = words.isMostlyRim() && track == 0 ? Format.RIM : Format.BIN;
    int strange = words.firstStrange();
    LoadRecord fault =
        strange >= 0
            ? LoadRecord.damaged(
                words.place(strange),
                words.place(strange) + 1,
                "row " + (words.place(strange) + 1) + " cannot be part of a program")
            : LoadRecord.damaged(
                start,
                end,
                !ended
                    ? LoadRecord.NO_TRAILER
                    : words.rows() % 2 == 1 || format == Format.RIM
                        ? LoadRecord.HALF_A_WORD
                        : String.format(
                            "its checksum is %04o, but its rows add up to %04o",
                            words.punchedSum(), words.computedSum(0)));
    List<LoadRecord> records =
        new ArrayList<>(words.loaded(format == Format.RIM ? words.rows() : words.rows() - 2));
    records.add(fault.broken(fault.problem(), track));
    return new Program(format, start, end, records, "");
  }

  private static boolean hasLeader(Rows rows, Stretch stretch) {
    return stretch.leader() >= LONG_LEADER
        || (stretch.leader() > 0 && rows.isBlank(stretch.start() - stretch.leader() - GAP, GAP));
  }

  /** With no trailer, a program is taken to end at the first long blank. */
  private static int endOfPunching(Rows rows, int start, int limit) {
    int end = start;
    while (end < limit && !rows.isBlank(end, ENDING_GAP)) {
      end++;
    }
    return end + (end < limit ? (end - start) % 2 : 0);
  }

  private static boolean isDamagedRim(Pdp8Words words, boolean led) {
    return words.rows() >= CONVINCING_ROWS
        && words.isMostlyRim()
        && (led || words.startsWithAddress())
        && words.strangeness() < (led ? LED_RIM_STRANGENESS : UNLED_RIM_STRANGENESS);
  }

  /** Whether rows that fail as a program were clearly meant as one, and are not a label or tail. */
  private static boolean isDamagedProgram(
      Pdp8Words words, boolean led, boolean enclosed, boolean followsAnother) {
    if (words.rows() < RIM_ENTRY || Lettering.resembles(words.rows(), words::row)) {
      return false;
    }
    double strangeness = words.strangeness();
    if (isDamagedRim(words, led)) {
      return true;
    }
    // Text has track 7 in most rows, and a program only in its addresses.
    int[] marked =
        IntStream.range(0, words.rows()).filter(i -> words.row(i) >= Pdp8Words.ADDRESS).toArray();
    boolean inStep =
        IntStream.of(marked).filter(i -> i % 2 == 1).count() * OUT_OF_STEP_ONE_IN <= marked.length;
    boolean fewAddresses =
        marked.length * (inStep ? ROWS_AN_ADDRESS : ROWS_AN_ADDRESS_OUT_OF_STEP)
            <= words.rows() + SHORT_PROGRAM_ALLOWANCE;
    boolean addressed = words.startsWithAddress() || (words.row(0) & 0300) == 0300;
    if (enclosed && addressed) {
      return fewAddresses && strangeness <= ENCLOSED_STRANGENESS;
    }
    return led
        && fewAddresses
        && words.rows() >= CONVINCING_ROWS
        && strangeness <= LED_STRANGENESS
        && (addressed || (enclosed && !followsAnother && words.sumHoldsBelowTrack7()));
  }
}
