package teleprinter.machine;

/** The positions of the switch on the front of the machine. */
public enum Mode {
  LINE,
  OFF,
  LOCAL
}
