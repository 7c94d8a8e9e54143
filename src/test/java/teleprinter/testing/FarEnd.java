package teleprinter.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * A physical teleprinter, as the tests see it. It shares no code with the product, and has its own
 * tables. It has no clock: what it sends goes at once to whoever carries it.
 */
public final class FarEnd {
  public static final int BREAK = -1;

  /** What can happen to one echo. */
  public enum Fault {
    LOST,
    CHANGED,
    ADDED
  }

  private static final int FIGS = 27;
  private static final int LTRS = 31;

  /** From A to Z. */
  private static final int[] ROWS = {
    3, 25, 14, 9, 1, 13, 26, 20, 6, 11, 15, 18, 28, 12, 24, 22, 23, 10, 5, 16, 7, 30, 19, 29, 21, 17
  };

  private static final Map<Character, Integer> IN_BOTH_SHIFTS = Map.of(' ', 4, '\r', 8, '\n', 2);

  /** The figure on each letter's key; empty for ASCII. */
  private final String figures;

  private final Map<Integer, Fault> faults = new HashMap<>();
  private final ByteArrayOutputStream wire = new ByteArrayOutputStream();
  private final StringBuilder printed = new StringBuilder();
  private IntConsumer line = row -> {};
  private IntConsumer beyond = row -> {};
  private String answerback = "";
  private boolean oneLoop;
  private boolean inFigures;
  private boolean off;
  private int blanksOwed;
  private boolean showsOwnKeys;
  private int column;

  private FarEnd(String figures) {
    this.figures = figures;
  }

  /** With even parity. */
  public static FarEnd ascii() {
    return new FarEnd("");
  }

  public static FarEnd usFiveLevel() {
    return new FarEnd("-?:$3!&#8'().,9014\00757;2/6\"");
  }

  public static FarEnd telex() {
    return new FarEnd("-?:\0053\0\0\0008\007().,9014'57=2/6+");
  }

  /** It returns every byte. */
  public FarEnd onOneLoop() {
    oneLoop = true;
    return this;
  }

  /** In half duplex its own keys move its carriage. */
  public FarEnd showingOwnKeys(boolean shows) {
    showsOwnKeys = shows;
    return this;
  }

  /** It stands for a converter or a server, which gives each byte to something beyond it. */
  public FarEnd passingOnTo(IntConsumer next) {
    beyond = next;
    return this;
  }

  public FarEnd answering(String text) {
    answerback = text;
    return this;
  }

  /** Spoils the echo of the byte that comes after this many more. */
  public synchronized FarEnd spoiling(int after, Fault fault) {
    faults.put(wire.size() + after, fault);
    return this;
  }

  public synchronized void sendThrough(IntConsumer newLine) {
    line = newLine;
  }

  public synchronized void receive(int row) {
    Fault fault = faults.get(wire.size());
    wire.write(row);
    beyond.accept(row);
    if (off) {
      return;
    }
    if (blanksOwed > 0) {
      blanksOwed--;
      line.accept(0);
      return;
    }
    if (oneLoop && (fault == Fault.CHANGED || fault == Fault.ADDED)) {
      line.accept(row ^ 0x15);
    }
    if (oneLoop && (fault == null || fault == Fault.ADDED)) {
      line.accept(row);
    }
    char character = print(row);
    if (character == 5) {
      type(answerback);
    }
  }

  private char print(int row) {
    char character = figures.isEmpty() ? (char) (row & 127) : meaning(row);
    if (character != 0 && character != 127) {
      printed.append(character);
      move(character);
    }
    return character;
  }

  private void move(int character) {
    column = character == '\r' ? 0 : column + (character >= ' ' && character < 127 ? 1 : 0);
  }

  private char meaning(int row) {
    inFigures = row == FIGS || (inFigures && row != LTRS);
    for (int letter = 0; letter < ROWS.length; letter++) {
      if (ROWS[letter] == row) {
        return inFigures ? figures.charAt(letter) : (char) ('A' + letter);
      }
    }
    return row == 4 ? ' ' : row == 8 ? '\r' : row == 2 ? '\n' : 0;
  }

  /** The rows for some keys, with a shift before the first and wherever else one is needed. */
  public byte[] rowsOf(String keys) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    int shift = 0;
    for (char key : keys.toCharArray()) {
      if (figures.isEmpty()) {
        rows.write(key | Integer.bitCount(key) % 2 << 7);
      } else if (IN_BOTH_SHIFTS.containsKey(key)) {
        rows.write(IN_BOTH_SHIFTS.get(key));
        shift = shift == FIGS ? 0 : shift;
      } else {
        int needed = Character.isLetter(key) ? LTRS : FIGS;
        if (shift != needed) {
          rows.write(needed);
        }
        shift = needed;
        rows.write(ROWS[needed == LTRS ? key - 'A' : figures.indexOf(key)]);
      }
    }
    return rows.toByteArray();
  }

  public void type(String keys) {
    send(rowsOf(keys));
  }

  /** As its reader does. */
  public synchronized void send(byte[] rows) {
    for (byte row : rows) {
      line.accept(row & 0xFF);
      move(showsOwnKeys ? row & 127 : 0);
    }
  }

  public synchronized void sendBreak() {
    line.accept(BREAK);
  }

  /** BREAK as a chip that reports none shows it: blanks in place of the next echoes. */
  public synchronized void holdLoopOpen(int characters) {
    blanksOwed = characters;
  }

  /** While it is off, it neither prints nor echoes. */
  public synchronized void setOff(boolean isOff) {
    off = isOff;
  }

  /** How far an ASCII machine is from its left margin, if it has had no escape sequence since. */
  public synchronized int column() {
    return column;
  }

  /** Every byte that it was sent. */
  public synchronized byte[] wire() {
    return wire.toByteArray();
  }

  /** The characters that it has printed, with their controls and without fill. */
  public synchronized String printed() {
    return printed.toString();
  }

  public void awaitPrinted(String text) {
    Eventually.holds(() -> assertThat(printed()).contains(text));
  }
}
