package teleprinter.text.host;

import static teleprinter.ascii.Ascii.BEL;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.ascii.Ascii.SUB;

import java.util.function.IntConsumer;
import teleprinter.text.CodeSource;

/**
 * Drops whole escape sequences, however they are split between reads. The states follow ECMA-48,
 * except that a control string also ends at a line feed or a length limit. So an unclosed string
 * loses one line and not the rest of the text.
 */
public final class EscapeFilter {
  /** Which sequences are let through. */
  public enum Keeps {
    NONE,
    /** ESC 7, ESC 8 and ESC 9, which feed a Model 37's paper. */
    FEEDS,
    /** All but colours, titles and links, since a file may hold a short sequence on purpose. */
    SHORT_ONES,
    /** All sequences, for a video terminal. */
    ALL
  }

  private static final int CAN = 0x18;
  private static final int LONGEST_SEQUENCE = 256;
  private static final int LONGEST_STRING = 8192;

  private enum State {
    TEXT,
    ESCAPE,
    INTERMEDIATE,
    CONTROL_SEQUENCE,
    CONTROL_STRING,
    ROW,
    COLUMN
  }

  private final Keeps keeps;
  private final String cursorAddress;
  private State state = State.TEXT;
  private int length;
  private boolean endsAtBell;
  private long dropped;

  public EscapeFilter(Keeps keeps) {
    this(keeps, "");
  }

  /**
   * After ESC and the character in {@code cursorAddress}, any two characters are a row and a
   * column.
   */
  public EscapeFilter(Keeps keeps, String cursorAddress) {
    this.keeps = keeps;
    this.cursorAddress = cursorAddress;
  }

  /** How many sequences it has dropped. */
  public long dropped() {
    return dropped;
  }

  /** Takes a character, or a {@link CodeSource#LINE_END}. */
  public void put(int character, IntConsumer into) {
    if (keeps == Keeps.ALL || (state == State.TEXT && character != ESC)) {
      into.accept(character);
    } else if (state == State.ROW || state == State.COLUMN) {
      state = state == State.ROW ? State.COLUMN : State.TEXT;
    } else if (state == State.ESCAPE) {
      state = afterEscape(character, into);
    } else if (character == ESC) {
      // This also ends a control string, whose closing ESC \ is a short sequence.
      state = State.ESCAPE;
      length = 0;
    } else if (character == CAN || character == SUB) {
      state = State.TEXT;
    } else {
      state =
          state == State.CONTROL_STRING ? inString(character, into) : inSequence(character, into);
    }
  }

  /** Call at the end of the text, to flush a final ESC that is to be kept. */
  public void end(IntConsumer into) {
    if (state == State.ESCAPE && keeps == Keeps.SHORT_ONES) {
      into.accept(ESC);
    }
    state = State.TEXT;
  }

  private State afterEscape(int character, IntConsumer into) {
    if (isKept(character)) {
      into.accept(ESC);
      state = State.TEXT;
      put(character, into);
      return state;
    }
    if (character == ESC || character == NUL || character == DEL) {
      return State.ESCAPE;
    }
    if (character < SP || character > DEL) {
      into.accept(character);
      return State.TEXT;
    }
    dropped += character == '\\' ? 0 : 1;
    endsAtBell = character == ']';
    if (cursorAddress.indexOf(character) >= 0) {
      return State.ROW;
    }
    return switch (character) {
      case '[' -> State.CONTROL_SEQUENCE;
      case ']', 'P', 'X', '^', '_' -> State.CONTROL_STRING;
      default -> character < '0' ? State.INTERMEDIATE : State.TEXT;
    };
  }

  private boolean isKept(int character) {
    return switch (keeps) {
      case NONE -> false;
      case ALL -> true;
      case FEEDS -> character >= '7' && character <= '9';
      case SHORT_ONES -> "[](\\".indexOf(character) < 0;
    };
  }

  private State inSequence(int character, IntConsumer into) {
    if (character < SP || character > DEL) {
      into.accept(character);
      return character == LF || character > DEL ? State.TEXT : state;
    }
    boolean last = character != DEL && character >= (state == State.INTERMEDIATE ? '0' : '@');
    return last || ++length > LONGEST_SEQUENCE ? State.TEXT : state;
  }

  private State inString(int character, IntConsumer into) {
    if (character == LF || character == CodeSource.LINE_END) {
      into.accept(character);
      return State.TEXT;
    }
    if (character == CR) {
      into.accept(character);
    }
    return (character == BEL && endsAtBell) || ++length > LONGEST_STRING ? State.TEXT : state;
  }

  /** Whether the next character is the column of a cursor address. */
  public boolean awaitsColumn() {
    return state == State.COLUMN;
  }

  /** Whether the filter is outside any sequence. */
  public boolean isInText() {
    return state == State.TEXT;
  }
}
