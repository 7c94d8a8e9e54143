package teleprinter.tape;

import static teleprinter.ascii.Ascii.NUL;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.failure.BadInput;
import teleprinter.frame.LineSettings;
import teleprinter.system.InputFiles;

/** A finished tape: a byte a row, with track 1 as the lowest bit. Immutable. */
public final class Tape {
  /** 42 km of tape. A full roll is about 120,000 rows. */
  public static final int MOST_ROWS = 16 * InputFiles.MEBIBYTE;

  /** A run of blank rows this long is leader between sections; shorter ones are data or fill. */
  private static final int GAP_ROWS = 10;

  /** A tape with fewer different rows may leave its high tracks blank by chance. */
  private static final int FEWEST_FIVE_LEVEL_VALUES = 5;

  /** The rows from {@code start} up to {@code end}, counted from 0, that lie between leaders. */
  public record Section(int start, int end) {}

  private final byte[] rows;

  public Tape(byte[] rows) {
    this.rows = rows.clone();
  }

  /** Reads a raw image. Nothing is dropped or changed. */
  public static Tape read(Path file) {
    return new Tape(InputFiles.read(file, MOST_ROWS));
  }

  public int length() {
    return rows.length;
  }

  public int row(int index) {
    return rows[index] & 0xFF;
  }

  public byte[] bytes() {
    return rows.clone();
  }

  public Tape slice(int start, int end) {
    return new Tape(Arrays.copyOfRange(rows, start, end));
  }

  /** Leader is blank, or on a PDP-8 has a hole in track 8 alone. */
  public static boolean isLeader(int row) {
    return Ascii.code(row) == NUL;
  }

  /** Whether the tape has varied rows, and its tracks 6 to 8 are always blank or always punched. */
  public boolean looksFiveLevel() {
    return onTracks(5).fitsTracks(5)
        && IntStream.range(0, rows.length).map(this::row).distinct().count()
            >= FEWEST_FIVE_LEVEL_VALUES
        && (row(0) >> 5 == 0 || row(0) >> 5 == 7);
  }

  /** Whether no row has a hole beyond this many tracks. */
  public boolean fitsTracks(int tracks) {
    return IntStream.range(0, rows.length).allMatch(index -> row(index) >> tracks == 0);
  }

  /**
   * This tape as a device of so many tracks reads it. A UART may leave ones in the bits above, so
   * those are dropped if they are the same in every row.
   */
  public Tape onTracks(int tracks) {
    byte[] kept = new byte[rows.length];
    for (int index = 0; index < rows.length; index++) {
      if (row(index) >> tracks != row(0) >> tracks) {
        return this;
      }
      kept[index] = (byte) (row(index) & (1 << tracks) - 1);
    }
    return new Tape(kept);
  }

  public List<Section> sections() {
    // Where leader is 0x80, blank rows are words of zeros, however many they are.
    boolean pdp8 =
        hasRunOf(0x80) || (rows.length > 1 && row(0) == 0x80 && row(rows.length - 1) == 0x80);
    IntPredicate leader = index -> pdp8 ? row(index) == 0x80 : row(index) == NUL;
    List<Section> sections = new ArrayList<>();
    int start = 0;
    int index = 0;
    while (index <= rows.length) {
      int runEnd = index;
      while (runEnd < rows.length && leader.test(runEnd)) {
        runEnd++;
      }
      if (index == 0 || runEnd == rows.length || runEnd - index >= GAP_ROWS) {
        if (IntStream.range(start, index).anyMatch(i -> !isLeader(row(i)))) {
          sections.add(new Section(start, index));
        }
        start = runEnd;
      }
      index = runEnd == rows.length ? runEnd + 1 : Math.max(runEnd, index + 1);
    }
    return sections;
  }

  private boolean hasRunOf(int value) {
    int run = 0;
    for (int index = 0; index < rows.length && run < GAP_ROWS; index++) {
      run = row(index) == value ? run + 1 : 0;
    }
    return run == GAP_ROWS;
  }

  /** Refuses this tape if the line would change any of its rows. */
  public void checkCarriedBy(LineSettings line, String name) {
    if (line.frame().isFiveLevel() && onTracks(5).fitsTracks(5)) {
      return;
    }
    for (int index = 0; index < rows.length; index++) {
      if (line.carried(row(index)) != row(index) && line.frame().isFiveLevel()) {
        throw new BadInput(
            String.format(
                Locale.ROOT,
                "%s is not a five-level tape: row %d is %03o octal, with a hole beyond track 5."
                    + " Choose an ASCII device, such as model33.",
                name,
                index + 1,
                row(index)));
      }
      if (line.carried(row(index)) != row(index)) {
        throw new BadInput(
            Message.of(
                String.format(
                    Locale.ROOT,
                    "%s needs all 8 bits (row %d is %03o octal), and the frame %s carries only 7%s."
                        + " ",
                    name,
                    index + 1,
                    row(index),
                    line.frame(),
                    line.uartParity() ? " with parity-by=uart" : ""),
                eightBitsOn(line),
                line.uartParity() ? "." : ", or a frame with parity."));
      }
    }
  }

  /** The setting that makes a line of seven data bits carry all eight tracks. */
  public static Cure eightBitsOn(LineSettings line) {
    return line.uartParity()
        ? new Cure.Setting("parity-by", "software", true)
        : new Cure.Setting("frame", "8N" + line.frame().stopBits(), true);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tape tape && Arrays.equals(rows, tape.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rows);
  }
}
