package teleprinter.device.terminfo;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teleprinter.system.Terminfo;

/** The settings in which a terminal of terminfo differs from the profile {@link #base}. */
public final class TerminfoProfile {
  private static final int MOST = 255;

  // These patterns are of terminfo's notation.
  /** ESC and one character, and then the row and the column as one character each. */
  private static final Pattern RAW_ADDRESS = Pattern.compile("\\\\E([!-~])%p1[^c]*%c%p2[^c]*%c.*");

  private static final String TAB = "\\^I|\\\\t|\\\\011";

  /** A parameter that goes as one byte, without an offset that keeps it clear of the controls. */
  private static final String BYTE_THAT_MAY_BE_A_CONTROL =
      "(?<!%p\\d%'[ -~]'%\\+|%p\\d%\\{3[12]}%\\+)%c";

  /** A byte that could start a character of UTF-8. */
  private static final String LEAD_BYTE = "\\\\3[0-7][0-7]";

  private static final String ANSI = "(\\\\E\\[|\\\\233)([\\d;]*[mK]|.*%.*[mH]|\\?2004)";
  private static final Pattern PADDING = Pattern.compile("\\$<(\\d+)");

  /** The time for a character at 300 baud, the rate of the base for a printer. */
  private static final double PRINTER_CYCLE_MS = 1000 / 30.0;

  private final String name;
  private final Terminfo entry;

  private TerminfoProfile(String name, Terminfo entry) {
    this.name = name;
    this.entry = entry;
  }

  /** Empty if terminfo lacks the name. */
  public static Optional<TerminfoProfile> of(String name) {
    return Terminfo.of(name).map(entry -> new TerminfoProfile(name, entry));
  }

  public String base() {
    return entry.has("hc") ? "model43" : "vt100";
  }

  public Map<String, String> settings() {
    boolean wrapsAtOnce = entry.has("am") && !entry.has("xenl");
    boolean tabs = entry.string("ht").matches("(" + TAB + ").*");
    Map<String, String> settings = new HashMap<>(entry.has("hc") ? ofPrinter() : ofScreen());
    settings.put("title", name + ", from terminfo");
    settings.put("term", name);
    settings.put("columns", size("cols", 80));
    settings.put("margin", wrapsAtOnce ? "auto-return" : "wrap");
    settings.put("tab-columns", tabs ? size("it", 8) : "0");
    return settings;
  }

  private Map<String, String> ofScreen() {
    Matcher raw = RAW_ADDRESS.matcher(entry.string("cup"));
    boolean ansi = entry.maySend(ANSI);
    // An address can be a lead byte too: on a wide screen, or if its offset varies.
    boolean wide =
        (entry.number("cols", 0) > 0xC0 - ' ' && entry.maySend("%c"))
            || entry.string("cup").matches(".*%\\?.*%c.*");
    return Map.of(
        "rows", size("lines", 24),
        "cursor-address", raw.matches() && !ansi ? raw.group(1) : "",
        "ansi", String.valueOf(ansi),
        "osc", String.valueOf(entry.maySend("\\\\E][\\d%]")),
        "tab-is-data", String.valueOf(entry.maySend(TAB + "|" + BYTE_THAT_MAY_BE_A_CONTROL)),
        "charset", wide || entry.maySend(LEAD_BYTE) ? "raw" : "ascii");
  }

  private Map<String, String> ofPrinter() {
    return Map.of(
        "backspace", String.valueOf(entry.string("cub1").matches("(\\^H|\\\\b).*")),
        "return-ms", String.valueOf(paddingMillis("cr")),
        "line-feed-fill",
            String.valueOf((int) Math.ceil(paddingMillis("cud1") / PRINTER_CYCLE_MS)));
  }

  private int paddingMillis(String capability) {
    Matcher padding = PADDING.matcher(entry.string(capability));
    return padding.find() ? Integer.parseInt(padding.group(1)) : 0;
  }

  private String size(String capability, int usual) {
    return String.valueOf(Math.max(1, Math.min(MOST, entry.number(capability, usual))));
  }

  /** Tells the user what terminfo could not. */
  public String assumptions() {
    // An entry may lack xon although the terminal sends XOFF, and obeying it can cost only time.
    return name
        + " has no profile, so one was made from terminfo. Where you set nothing else, it assumes "
        + (entry.has("hc")
            ? "300 baud, 30 characters a second, the frame 7E1, lower case"
            : "9,600 baud, the frame 8N1")
        + (entry.has("xon") ? "" : ", XON/XOFF")
        + (entry.has("lines") || entry.has("hc") ? "" : ", 24 rows")
        + " and ASCII.";
  }
}
