package teleprinter.ui.parts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.frame.Parity;
import teleprinter.system.Resources;

/**
 * A key of the profile in the window's words.
 *
 * @param needs the conditions under which it applies
 * @param unit empty unless it is a number
 * @param choices the words for each value, by its spelling; empty if they cannot be listed
 */
public record KeyLabel(
    Key<?> key,
    String group,
    String label,
    List<String> needs,
    String unit,
    Map<String, String> choices,
    String help) {
  private static final List<KeyLabel> ALL = load();

  /** In the order in which they are shown. */
  public static List<KeyLabel> all() {
    return ALL;
  }

  public static KeyLabel of(String name) {
    return ALL.stream().filter(each -> each.key().name().equals(name)).findFirst().orElseThrow();
  }

  private static List<KeyLabel> load() {
    List<KeyLabel> labels = new ArrayList<>();
    String group = "";
    for (String line :
        new String(Resources.read("/teleprinter/ui/keys.txt"), UTF_8).lines().toList()) {
      String[] cells = line.split(" ?\\| ?", -1);
      if (line.startsWith("[")) {
        group = line.substring(1, line.length() - 1);
      }
      for (Key<?> key : Keys.all()) {
        if (key.name().equals(cells[0])) {
          labels.add(parse(key, group, cells));
        }
      }
    }
    return List.copyOf(labels);
  }

  private static KeyLabel parse(Key<?> key, String group, String[] cells) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (String choice : cells[3].contains("=") ? cells[3].split("; ", -1) : new String[0]) {
      choices.put(
          choice.substring(0, choice.indexOf('=')), choice.substring(choice.indexOf('=') + 1));
    }
    List<String> needs = cells[2].isEmpty() ? List.of() : List.of(cells[2].split(" "));
    return new KeyLabel(
        key, group, cells[1], needs, choices.isEmpty() ? cells[3] : "", choices, cells[4]);
  }

  /** Whether every word occurs in its name, its group, its choices or its help, in either case. */
  public boolean mentions(String words) {
    String all =
        String.join(" ", key.name(), label, group, help, choices.values().toString())
            .toLowerCase(Locale.ROOT);
    return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(all::contains);
  }

  public boolean isYesOrNo() {
    return key.choices().contains("true");
  }

  /** {@code driving} is true when we are the computer. */
  public boolean appliesTo(Device device, boolean driving) {
    boolean ascii = Code.of(device).hasParity();
    return needs.stream()
        .allMatch(
            need ->
                switch (need) {
                  case "ascii" -> ascii;
                  case "five" -> !ascii;
                  case "parity" -> device.get(Keys.FRAME).parity() != Parity.NONE;
                  case "capitals" -> ascii && !device.get(Keys.LOWER_CASE);
                  case "machine" -> !driving;
                  case "driver" -> driving;
                  case "motor" -> driving && device.get(Keys.MOTOR) != Keys.Motor.NONE;
                  default -> throw new IllegalStateException(need);
                });
  }

  /** A value as the window shows it. */
  public String words(String spelling) {
    return isYesOrNo()
        ? Boolean.parseBoolean(spelling) ? "yes" : "no"
        : choices.getOrDefault(spelling, (spelling + " " + unit).strip());
  }

  /** A clause that tells the user to give it a value. */
  public String advice(String spelling) {
    return isYesOrNo()
        ? (Boolean.parseBoolean(spelling) ? "tick “" : "untick “") + label + "”"
        : "set “" + label + "” to " + words(spelling);
  }
}
