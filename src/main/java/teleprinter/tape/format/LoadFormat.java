package teleprinter.tape.format;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teleprinter.tape.Tape;

/** A format in which programs were punched. */
public interface LoadFormat {
  /** This many equal rows are taken for a leader, since data seldom starts so. */
  int LEADER_ROWS = 8;

  /** The programs in this format, sound or broken, in the order of their rows. */
  List<Program> find(Rows rows);

  /**
   * The programs of every format. Where two claim the same rows, the one with more checked rows
   * wins.
   */
  static List<Program> findAll(Tape tape) {
    Rows rows = new Rows(tape);
    List<Program> found =
        Stream.of(
                new Pdp8Formats(),
                new Pdp11(),
                new HpAbsolute(),
                new Nova(),
                new Mits(),
                new Kim(),
                new SRecords(),
                new IntelHex())
            .flatMap(format -> format.find(rows).stream())
            .sorted(
                Comparator.comparingInt(Program::checkedRows)
                    .thenComparingInt(Program::length)
                    .reversed())
            .toList();
    NavigableMap<Integer, Program> kept = new TreeMap<>();
    for (Program program : found) {
      Map.Entry<Integer, Program> before = kept.lowerEntry(program.end());
      // A PDP-8 tape does not also hold another machine's programs, or the reverse. Beside a
      // checked program, a wholly damaged one of the other kind is just a tail.
      Program best = found.get(0);
      boolean foreign =
          program.checkedRows() == 0
              && best.checkedRows() > 0
              && program.format().isPdp8() != best.format().isPdp8();
      if (!foreign && (before == null || before.getValue().end() <= program.start())) {
        kept.put(program.start(), program);
      }
    }
    return List.copyOf(kept.values());
  }

  /**
   * Whether these rows could start a binary format, ignoring the track of {@code hole}. Such
   * formats start with a count whose second row is 00 or FF, or with a leader of one value.
   */
  static boolean mayOpen(Tape tape, int at, int hole) {
    int second = tape.row(at + 1) | hole;
    return second == hole
        || second == 0xFF
        || IntStream.range(at, at + LEADER_ROWS).map(row -> tape.row(row) | hole).distinct().count()
            == 1;
  }
}
