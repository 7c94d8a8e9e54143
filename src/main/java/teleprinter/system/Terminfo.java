package teleprinter.system;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What this computer's terminfo says of a terminal, as {@code infocmp} prints it. */
public final class Terminfo {
  /** A name that cannot be taken for a path or an option. */
  public static final String NAME = "[A-Za-z0-9][\\w.+-]{0,39}";

  /** A flag, a number after #, or a string after =. A string may hold any of # = and comma. */
  private static final Pattern CAPABILITY = Pattern.compile("(?m)^\t([^#=,@\n]+)(?:[#=](.*))?,$");

  private static final Map<String, Optional<Terminfo>> FOUND = new ConcurrentHashMap<>();

  private final Map<String, String> capabilities = new HashMap<>();

  private Terminfo(String entry) {
    for (Matcher line = CAPABILITY.matcher(entry); line.find(); ) {
      capabilities.put(line.group(1), requireNonNullElse(line.group(2), ""));
    }
  }

  /** Empty if the name is unknown, or this computer has no terminfo. */
  public static Optional<Terminfo> of(String name) {
    return name.matches(NAME) ? FOUND.computeIfAbsent(name, Terminfo::read) : Optional.empty();
  }

  private static Optional<Terminfo> read(String name) {
    return Commands.output(List.of("infocmp", "-1", "-x", name), ProcessBuilder.Redirect.PIPE)
        .map(Terminfo::new);
  }

  /** Capabilities go by their short names, such as {@code hc} and {@code cup}. */
  public boolean has(String capability) {
    return capabilities.containsKey(capability);
  }

  public int number(String capability, int otherwise) {
    return has(capability) ? Integer.decode(string(capability)) : otherwise;
  }

  /** In terminfo's own notation, such as {@code \E[H}; empty if the terminal lacks it. */
  public String string(String capability) {
    return capabilities.getOrDefault(capability, "");
  }

  /** Whether the pattern occurs in anything that a program may send. A key's name starts with k. */
  public boolean maySend(String pattern) {
    Pattern wanted = Pattern.compile(pattern);
    return capabilities.entrySet().stream()
        .anyMatch(each -> !each.getKey().startsWith("k") && wanted.matcher(each.getValue()).find());
  }
}
