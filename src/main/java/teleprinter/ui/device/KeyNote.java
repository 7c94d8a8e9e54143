package teleprinter.ui.device;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;

/** What the default profile's comments say of a key. */
record KeyNote(Key<?> key, String section, String text) {
  private static final String HEADING = "# ---- ";

  /** In the profile's order. */
  static List<KeyNote> all() {
    List<KeyNote> notes = new ArrayList<>();
    String section = "The profile";
    StringJoiner comment = new StringJoiner(" ");
    for (String line : Profiles.source(Profiles.DEFAULT).lines().toList()) {
      if (line.startsWith(HEADING)) {
        section = line.substring(HEADING.length());
      } else if (line.startsWith("# ")) {
        comment.add(line.substring(2));
      } else {
        for (Key<?> key : Keys.all()) {
          if (line.startsWith(key.name() + " =")) {
            notes.add(new KeyNote(key, section, comment.toString().replace("`", "")));
          }
        }
        comment = new StringJoiner(" ");
      }
    }
    return notes;
  }
}
