package teleprinter.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import teleprinter.frame.Parity;
import teleprinter.tape.Punched;
import teleprinter.tape.format.Format;
import teleprinter.testing.Child;
import teleprinter.testing.Samples;

/** How the time of {@code tape info} grows with its input. */
final class TapeMeasures {
  private static final Path FOLDER = LineMeasures.FOLDER.resolve("tapes");

  private TapeMeasures() {}

  static void growth() throws IOException {
    Files.createDirectories(FOLDER);
    compare("1,000 and 10,000 programs, a file each", programs(1000), programs(10_000));
    compare(
        "a roll of text, and ten",
        one("a", Punched.prose(Parity.EVEN, 120_000)),
        one("b", Punched.prose(Parity.EVEN, 1_200_000)));
    compare(
        "a roll of noise, and ten",
        one("a", Samples.random(120_000)),
        one("b", Samples.random(1_200_000)));
    compare(
        "a table of small numbers, and ten",
        one("a", Punched.smallNumbers(120_000)),
        one("b", Punched.smallNumbers(1_200_000)));
  }

  private static List<String> one(String name, byte[] rows) throws IOException {
    return List.of(FOLDER.relativize(Files.write(FOLDER.resolve(name), rows)).toString());
  }

  private static List<String> programs(int count) throws IOException {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Format format = Format.values()[i % Format.values().length];
      files.addAll(one(String.valueOf(i), Punched.program(format, new Random(i), new BitSet())));
    }
    return files;
  }

  private static void compare(String what, List<String> usual, List<String> tenTimes) {
    double first = seconds(usual);
    double second = seconds(tenTimes);
    Figures.judge(second < 12 * first, "tape info of %s: %.2f s and %.2f s", what, first, second);
  }

  private static double seconds(List<String> files) {
    long start = System.nanoTime();
    try (Child info = new Child(Child.productIn(FOLDER, "tape info " + String.join(" ", files)))) {
      info.exits(0);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
