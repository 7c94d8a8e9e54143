package teleprinter.demo;

import java.util.List;

/** What the built-in host can show. */
public enum Topic {
  XONXOFF(
      "XON/XOFF",
      9,
      "A fast sender, a slow printer with a small buffer, and what is lost without flow control."),
  TAPE(
      "Paper tape",
      7,
      "Punch two lines, rub out a mistake, and let the host read them back with DC1 and DC3."),
  PARITY(
      "Parity",
      7,
      "Noise on the line: the errors that parity catches, and the double error that it misses."),
  CARRIAGE(
      "The carriage", 9, "CR without LF, LF without CR, overstriking, and why fill follows CR."),
  SHIFTS("Shifts", 6, "A five-level machine: letters and figures, and what one lost shift does.");

  /** In the order of the menu. */
  public static final List<Topic> ALL = List.of(values());

  private final String title;
  private final String summary;

  /** How many captions it has, when it is played to its end. */
  final int steps;

  Topic(String title, int steps, String summary) {
    this.steps = steps;
    this.title = title;
    this.summary = summary;
  }

  public String title() {
    return title;
  }

  public String summary() {
    return summary;
  }
}
