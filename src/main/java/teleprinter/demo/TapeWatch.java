package teleprinter.demo;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;

import teleprinter.machine.Machine;

/** Follows the row at the punch, and then the row at the reader. Call it after every step. */
final class TapeWatch {
  private final Machine machine;

  private TapeView view = new TapeView(TapeView.Action.PUNCHED, -1, -1, -1, 0);
  private long position;
  private int underPins = -1;
  private int control;
  private boolean reading;

  TapeWatch(Machine machine) {
    this.machine = machine;

    position = machine.punched().position();
  }

  void arrived(int code) {
    if (code == DC1 || code == DC3) {
      control = code;
    }
  }

  void look() {
    if (reading) {
      int read = machine.reader().position();
      view =
          new TapeView(
              TapeView.Action.READ,
              read - 1,
              read == 0 ? -1 : machine.reader().tape().row(read - 1),
              -1,
              control);
      return;
    }
    long before = position;
    position = machine.punched().position();
    if (position > before) {
      view =
          new TapeView(
              TapeView.Action.PUNCHED, position - 1, punchedRow(position - 1), underPins, 0);
    } else if (position < before) {
      view = new TapeView(TapeView.Action.BACKED_UP, position, punchedRow(position), -1, 0);
    }
    underPins = punchedRow(position);
  }

  void turnToReader() {
    reading = true;
  }

  private int punchedRow(long number) {
    return number < machine.punched().length()
        ? machine.punched().rows(number, number + 1).row(0)
        : -1;
  }

  TapeView view() {
    return view;
  }
}
