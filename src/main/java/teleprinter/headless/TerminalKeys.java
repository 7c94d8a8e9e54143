package teleprinter.headless;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.frame.Symbol;
import teleprinter.machine.Attendant;
import teleprinter.machine.Equipment;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.Pacing;
import teleprinter.session.Session;
import teleprinter.session.TypedKeys;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.system.Threads;
import teleprinter.text.CodeSource;

/**
 * Standard input as the keyboard. A long burst is treated as pasted text, which DC3 pauses. Single
 * keys are never paused.
 */
public final class TerminalKeys implements Watcher {
  private static final char CONTROL_C = 0x03;
  private static final char QUIT = 0x1D;
  private static final char CANCEL_OR_RESUME = 0x1C;

  private static final int LONGEST_KEYSTROKES = 64;
  private static final int SINGLE_KEY = 8;
  private static final long SAME_BURST = 20 * MILLISECOND;
  private static final long QUIT_PATIENCE = 3 * SECOND;

  private final Station<?> station;
  private final Session session;
  private final Pacing pacing;

  /** Whether the user asked for text to be delayed or paused. That never applies to single keys. */
  private final boolean holdsText;

  private final boolean terminal;
  private final Runnable quitting;
  private final Device device;
  private final TypedKeys meanings;
  private final Reader in;

  /** Bounds how much of a pipe is read ahead of the line. */
  private final Semaphore burstsAhead = new Semaphore(8);

  private final AtomicInteger underWay = new AtomicInteger();
  private volatile long waitingSince;
  private volatile boolean reading;
  private boolean afterReturn;

  // These belong to the station's thread.
  private boolean inText;
  private boolean toldOfProgram;
  private long typedAhead;
  private int piecesOfPipe;
  private long quitBy = NEVER;

  /** {@code quitting} is run at once on Ctrl-], even if the station is held up. */
  public TerminalKeys(Session session, OwnTerminal input, Runnable quitting) {
    this.quitting = quitting;
    this.session = session;
    station = session.station();
    pacing = session.pacing();
    holdsText = !pacing.equals(Pacing.NONE) || station.equipment().status().held();
    terminal = input.isRaw();
    in = input.keys();
    meanings = new TypedKeys(station::warn);
    device = station.equipment().device();
  }

  public void start() {
    if (terminal) {
      station.tell(
          Notice.info(
              "Ctrl-] quits. Ctrl-\\ cancels a transfer. F12 sends BREAK."
                  + (Code.of(device).hasShifts() ? " F9 forces letters." : "")));
    }
    reading = true;
    Threads.start("keys", station, this::read);
  }

  /**
   * Whether more input may be on its way. This is true until the reading thread has waited a moment
   * and found nothing.
   */
  public boolean areComing() {
    long since = waitingSince;
    return underWay.get() > 0
        || (reading && (since == 0 || System.nanoTime() - since < SAME_BURST));
  }

  private void read() {

    char[] buffer = new char[8192];
    Keystrokes strokes = new Keystrokes(in);
    try {
      while (true) {
        boolean waiting = strokes.areReady();
        long asked = System.nanoTime();
        waitingSince = asked;
        String typed =
            terminal ? strokes.next() : new String(buffer, 0, Math.max(0, in.read(buffer)));
        waitingSince = 0;
        if (typed.isEmpty()
            || !take(typed, waiting || (terminal && System.nanoTime() - asked < SAME_BURST))) {
          break;
        }
      }
    } catch (IOException | IllegalStateException e) {
      // Treat either as the end of input. JLine throws IllegalStateException once a signal has
      // closed its terminal.
    }
    reading = false;
    if (terminal) {
      station.post(this::quit);
    }
  }

  /** Returns false after the key that quits. */
  private boolean take(String typed, boolean sameBurst) {
    if (terminal && typed.equals(Keystrokes.LETTERS) && Code.of(device).hasShifts()) {
      station.post(now -> station.equipment().operate(Operation.LETTERS, now));
      return true;
    }
    int quit = typed.indexOf(QUIT);
    if (quit >= 0) {
      quitting.run();
    }
    int[] keys = keys(quit < 0 ? typed : typed.substring(0, quit));
    if (!terminal) {
      burstsAhead.acquireUninterruptibly();
    }
    underWay.incrementAndGet();
    station.post(
        now -> {
          press(keys, sameBurst);
          underWay.decrementAndGet();
          if (quit >= 0) {
            quit(now);
          }
        });
    return quit < 0;
  }

  private int[] keys(String typed) {
    if (terminal && typed.equals(Keystrokes.BREAK)) {
      return new int[] {Symbol.BREAK};
    }
    IntStream.Builder keys = IntStream.builder();
    for (int character : typed.codePoints().toArray()) {
      if (character == CR || (character == LF && !terminal)) {
        if (character == CR || !afterReturn) {
          keys.add(CodeSource.LINE_END);
        }
      } else if (terminal && (character == BS || character == DEL)) {
        // Terminals differ in which of the two their Backspace key sends.
        keys.add(TypedKeys.backspaceKey(device, character));
      } else if (terminal && typed.codePointCount(0, typed.length()) == 1) {
        meanings.ofKey(character, device).forEach(keys);
      } else {
        meanings.ofText(character, device).forEach(keys);
      }
      afterReturn = character == CR;
    }
    return keys.build().toArray();
  }

  private void press(int[] keys, boolean sameBurst) {
    Equipment equipment = station.equipment();
    inText = inText && equipment.status().unsent() > 0;
    Attendant attendant = Attendant.of(equipment);
    if (!attendant.barsKeys() && isText(keys, sameBurst)) {
      warnIfMeantAsProgram(keys);
      inText = true;
      piecesOfPipe += terminal ? 0 : 1;
      attendant.startKeys("typed text", CodeSource.of(keys).whenClosed(this::textWent), pacing);
      return;
    }
    for (int key : keys) {
      if (key == CONTROL_C && attendant.isSendingProgram()) {
        session.cancel();
      } else if (key != CANCEL_OR_RESUME || !cancelOrResume()) {
        equipment.press(key);
      }
    }
    burstsAhead.release();
  }

  private void warnIfMeantAsProgram(int[] keys) {
    if (keys.length > LONGEST_KEYSTROKES
        && !toldOfProgram
        && station.equipment().device().transfersPrograms()) {
      toldOfProgram = true;
      station.tell(
          Notice.warning(
              "What is piped or pasted here goes as keys, without the checks for a program. To have"
                  + " those, use --send FILE, or --send - for a pipe."));
    }
  }

  private boolean isText(int[] keys, boolean sameBurst) {
    // Ctrl-\ by itself must not wait behind the text that it is to cancel.
    if (keys.length == 0
        || (keys.length == 1 && (keys[0] == CANCEL_OR_RESUME || keys[0] == Symbol.BREAK))) {
      return false;
    }
    if (keys.length > LONGEST_KEYSTROKES || (holdsText && (!terminal || keys.length > 1))) {
      return true;
    }
    // A short piece of piped input must not overtake the text before it. The exception is a single
    // key while DC3 has paused that text.
    return inText
        && (sameBurst
            || (!terminal && (keys.length > SINGLE_KEY || !station.equipment().status().held())));
  }

  private void textWent() {
    piecesOfPipe -= terminal ? 0 : 1;
    burstsAhead.release();
  }

  private boolean cancelOrResume() {
    if (station.equipment().awaitsResume()) {
      station.equipment().resume();
    } else if (station.equipment().status().transfer() != null || session.isRunningScript()) {
      session.cancel();
    } else {
      return false;
    }
    return true;
  }

  private void quit(long now) {
    quitBy = now + QUIT_PATIENCE + pacing.characterDelay() + pacing.lineDelay();
  }

  @Override
  public void sent(int symbol, long now) {
    if (quitBy != NEVER && piecesOfPipe > 0) {
      quit(now);
    }
  }

  /** What was typed or piped before Ctrl-] goes out first, unless the line will not take it. */
  @Override
  public long tick(long now) {
    if (quitBy == NEVER) {
      return NEVER;
    }
    long keys = station.equipment().keysUnsent();
    if (keys != typedAhead) {
      typedAhead = keys;
      quit(now);
    }
    if (keys == 0 && piecesOfPipe == 0 && !terminal) {
      station.exitPatiently();
    } else if ((keys == 0 && terminal) || now >= quitBy || !station.equipment().status().lineUp()) {
      station.exit();
    }
    return quitBy;
  }
}
