package teleprinter.cli.tape;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.LF;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.National;
import teleprinter.failure.Words;
import teleprinter.tape.Tape;
import teleprinter.tape.TextTapes;
import teleprinter.tape.survey.Difference;

/**
 * Lines of text that differ between two tapes, starting at {@code row} of the first, counted from
 * 0.
 */
record ChangedLines(int row, List<String> first, List<String> second) {
  private static final int MOST_LINES = 4;
  private static final int WIDEST = 200;

  /** Both tapes are in ASCII. */
  static List<ChangedLines> of(Tape first, Tape second, List<Difference> differences) {
    List<ChangedLines> changes = new ArrayList<>();
    for (int i = 0; i < differences.size(); ) {
      Difference from = differences.get(i);
      int end = 0;
      int ownEnd = 0;
      do {
        Difference each = differences.get(i++);
        boolean added =
            each.kind() == Difference.Kind.EXTRA || each.kind() == Difference.Kind.REPEATED;
        int own = each.kind() == Difference.Kind.DROPPED ? 0 : each.rows();
        end = lineEnd(first, Math.max(end, each.row() + (added ? 0 : each.rows())));
        ownEnd = lineEnd(second, Math.max(ownEnd, each.ownRow() + own));
      } while (i < differences.size() && differences.get(i).row() <= end);
      List<String> before = lines(first, from.row(), end);
      List<String> after = lines(second, from.ownRow(), ownEnd);
      if (!before.equals(after)) {
        changes.add(new ChangedLines(from.row(), without(before, after), without(after, before)));
      }
    }
    return changes;
  }

  private static boolean endsLine(Tape tape, int at) {
    return Ascii.code(tape.row(at)) == CR || Ascii.code(tape.row(at)) == LF;
  }

  private static int lineEnd(Tape tape, int from) {
    int at = Math.min(from, tape.length());
    while (at < tape.length() && !endsLine(tape, at)) {
      at++;
    }
    return at;
  }

  private static List<String> lines(Tape tape, int inFirst, int end) {
    int start = Math.min(inFirst, end);
    while (start > 0 && !endsLine(tape, start - 1)) {
      start--;
    }
    return TextTapes.text(tape.slice(start, end), National.US, true).lines().toList();
  }

  private static List<String> without(List<String> lines, List<String> others) {
    Set<String> common = Set.copyOf(others);
    return lines.stream().filter(line -> !common.contains(line)).toList();
  }

  List<String> shown(String firstName, String secondName) {
    List<String> shown = new ArrayList<>();
    shown.add(
        "text at row " + (row + 1) + ", in " + firstName + " (-) and " + secondName + " (+):");
    add("- ", first, shown);
    add("+ ", second, shown);
    return shown;
  }

  private static void add(String sign, List<String> lines, List<String> shown) {
    for (String line : lines.subList(0, Math.min(MOST_LINES, lines.size()))) {
      shown.add(sign + (line.length() > WIDEST ? line.substring(0, WIDEST) + "..." : line));
    }
    if (lines.size() > MOST_LINES) {
      shown.add(sign + "(and " + Words.count(lines.size() - (long) MOST_LINES, "more line") + ")");
    }
  }
}
