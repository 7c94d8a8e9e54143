package teleprinter.tape.format;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import teleprinter.tape.Tape;

/** A format in which programs were punched. */
public interface LoadFormat {
  /** The programs in this format, sound or broken, in the order of their rows. */
  List<Program> find(Rows rows);

  /** The programs of every format. Where two claim the same rows, the sounder has them. */
  static List<Program> findAll(Tape tape) {
    Rows rows = new Rows(tape);
    List<Program> found =
        Stream.of(
                new Pdp8Formats(),
                new Pdp11(),
                new HpAbsolute(),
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
      // Beside a program that is known to be sound, a wreck in another machine's format is a tail.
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
}
