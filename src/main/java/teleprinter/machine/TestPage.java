package teleprinter.machine;

import static teleprinter.ascii.Ascii.LF;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.machine.layout.PaperFormatter;
import teleprinter.text.CodeSource;

/** A page for adjusting a terminal. Each part shows one kind of fault. */
public final class TestPage {
  private TestPage() {}

  public static CodeSource of(Device device) {
    int width = PaperFormatter.width(device);
    Code code = Code.of(device);
    int last = device.get(Keys.LOWER_CASE) ? '~' : '_';
    String graphics =
        IntStream.rangeClosed('!', last)
            .filter(code::has)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    if (graphics.length() > width) {
      // A screen is sent lines as they are, and may not wrap them.
      graphics = graphics.substring(0, width) + "\n" + graphics.substring(width);
    }
    // A screen cannot overstrike.
    String dashes = device.get(Keys.SCREEN) ? "" : "\r" + repeated("- ", width);
    List<String> lines =
        List.of(
            "TEST PAGE",
            "",
            "1. EVERY CHARACTER, EVENLY DARK",
            graphics,
            "",
            "2. COLUMNS, TO THE RIGHT MARGIN",
            repeated("----+----0", width),
            "",
            "3. RANGE FINDER: EVERY BIT CHANGES",
            repeated(code.opposites(), width),
            repeated("RY", width),
            "",
            "4. LEFT MARGIN STRAIGHT AFTER ANY RETURN",
            repeated("H", width),
            "H",
            repeated("H", width / 2),
            "H",
            "",
            dashes.isEmpty()
                ? "5. SPACING: THE GAPS ARE EVEN"
                : "5. SPACING: EACH DASH CROSSES ITS O",
            repeated("O ", width) + dashes,
            "",
            "6. THE BELL RINGS ONCE\u0007");
    return CodeSource.of(
        (String.join("\n", lines) + "\n")
            .chars()
            .map(c -> c == LF ? CodeSource.LINE_END : c)
            .toArray());
  }

  private static String repeated(String pattern, int length) {
    return pattern.repeat(length).substring(0, length);
  }
}
