package teleprinter.device.terminfo;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.InfoCmp.Capability;
import teleprinter.system.Terminfo;

/** The settings in which a terminal of terminfo differs from the profile {@link #BASE}. */
public final class TerminfoProfile {
  public static final String BASE = "vt100";

  private static final int MOST = 255;

  /** ESC and one character, and then the row and the column as one character each. */
  private static final Pattern RAW_ADDRESS = Pattern.compile("\\\\E([!-~])%p1[^c]*%c%p2[^c]*%c.*");

  private final String name;
  private final Terminfo entry;

  private TerminfoProfile(String name, Terminfo entry) {
    this.name = name;
    this.entry = entry;
  }

  /** Empty if terminfo lacks the name, or says that the terminal prints on paper. */
  public static Optional<TerminfoProfile> of(String name) {
    return Terminfo.of(name)
        .filter(entry -> !entry.has(Capability.hard_copy))
        .map(entry -> new TerminfoProfile(name, entry));
  }

  public Map<String, String> settings() {
    String address = entry.string(Capability.cursor_address);
    Matcher raw = RAW_ADDRESS.matcher(address);
    boolean wrapsAtOnce =
        entry.has(Capability.auto_right_margin) && !entry.has(Capability.eat_newline_glitch);
    boolean tabs = entry.string(Capability.tab).matches("(\\^I|\\\\t|\\\\011).*");
    return Map.of(
        "title",
        name + ", from terminfo",
        "term",
        name,
        "columns",
        size(Capability.columns, 80),
        "rows",
        size(Capability.lines, 24),
        "margin",
        wrapsAtOnce ? "auto-return" : "wrap",
        "tab-columns",
        tabs ? size(Capability.init_tabs, 8) : "0",
        "cursor-address",
        raw.matches() ? raw.group(1) : "",
        "ansi",
        String.valueOf(address.startsWith("\\E[")));
  }

  private String size(Capability capability, int usual) {
    return String.valueOf(Math.max(1, Math.min(MOST, entry.number(capability, usual))));
  }

  /** Tells the user what terminfo could not. */
  public String assumptions() {
    // An entry may lack xon although the terminal sends XOFF, and obeying it can cost only time.
    return name
        + " has no profile, so one was made from terminfo. Where you set nothing else, it assumes"
        + " 9,600 baud, the frame 8N1"
        + (entry.has(Capability.xon_xoff) ? "" : ", XON/XOFF")
        + (entry.number(Capability.lines, 0) > 0 ? "" : ", 24 rows")
        + " and ASCII.";
  }
}
