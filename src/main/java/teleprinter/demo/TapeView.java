package teleprinter.demo;

/**
 * The tape demonstration at one moment.
 *
 * @param number which row that is, counted from 0; -1 if there is none
 * @param row the holes of the row that was last punched, backed up to or read; -1 if there is none
 * @param holesBefore the holes that this row had before it was punched again; -1 if it is new
 * @param control the DC1 or DC3 that the host sent last, or 0
 */
public record TapeView(Action action, long number, int row, int holesBefore, int control)
    implements DemoView {
  /** What last happened to the tape. */
  public enum Action {
    PUNCHED,
    BACKED_UP,
    READ
  }
}
