package teleprinter.station;

import java.util.List;
import java.util.regex.Pattern;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;

/**
 * What a user changed in a profile.
 *
 * @param settings each as KEY=VALUE
 * @param baud empty for the profile's own
 * @param frame empty for the profile's own
 */
public record Overrides(List<String> settings, String baud, String frame) {
  public static final Overrides NONE = new Overrides(List.of(), "", "");

  /**
   * Throws {@link BadInput}, with a message that starts with {@code prefix} and the name of the
   * wrong setting.
   */
  public Device applyTo(Device profile, String prefix) {
    Device device = profile;
    String where = prefix.startsWith("-") ? "--set" : "the settings";
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);

      device = device.with(parts[0].strip(), parts[1], where);
    }
    if (!baud.isEmpty()) {
      device = device.with(Keys.BAUD.name(), baud, prefix + "baud");
    }
    if (!frame.isEmpty()) {
      device = device.with(Keys.FRAME.name(), frame, prefix + "frame");
    }
    return device.checked(where);
  }

  /** Reads each escape such as \x0D, by which a control character is typed in a value. */
  public static String withControls(String typed) {
    return Pattern.compile("\\\\x([01]\\p{XDigit}|7[Ff])")
        .matcher(typed)
        .replaceAll(found -> Character.toString(Integer.parseInt(found.group(1), 16)));
  }

  /** The names of the settings that are given. */
  public List<String> names() {
    return settings.stream().map(setting -> setting.split("=", 2)[0].strip()).toList();
  }

  public boolean sets(Key<?> key) {
    return names().contains(key.name());
  }
}
