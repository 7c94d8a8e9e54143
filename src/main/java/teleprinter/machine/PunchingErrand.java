package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC2;
import static teleprinter.ascii.Ascii.DC4;

import teleprinter.ascii.Ascii;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.tape.Tape;

/** Sends a tape to a terminal's punch, between DC2 and DC4 if that obeys them. */
final class PunchingErrand implements Errand {
  private final String name;
  private final Tape tape;
  private final Frame frame;
  private final boolean controlled;
  private final Effects effects;
  private int position;
  private int end;
  private boolean punchOn;
  private boolean done;

  PunchingErrand(String name, Tape tape, Frame frame, boolean controlled, Effects effects) {
    this.name = name;
    this.tape = tape;
    this.frame = frame;
    this.controlled = controlled;
    this.effects = effects;
    end = tape.length();
  }

  @Override
  public long due() {
    return 0;
  }

  @Override
  public int step(long now) {
    if (position == end) {
      done = true;
      effects.notice(
          Notice.result(
              "sent "
                  + Words.count(position, "row")
                  + (end < tape.length() ? " of " + tape.length() : "")
                  + " to the terminal's punch"));
      return punchOn ? frame.encode(DC4) : -1;
    }
    if (controlled && !punchOn) {
      punchOn = true;
      return frame.encode(DC2);
    }
    int row = tape.row(position++);
    punchOn &= Ascii.code(row) != DC4;
    return row;
  }

  @Override
  public boolean isDone() {
    return done;
  }

  @Override
  public boolean received(int symbol, long now) {
    return false;
  }

  @Override
  public void cancel() {
    end = position;
  }

  @Override
  public Transfer transfer(long characterTime) {
    return new Transfer(name, position, end, characterTime * (end - position));
  }
}
