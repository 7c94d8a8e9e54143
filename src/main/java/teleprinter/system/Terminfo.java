package teleprinter.system;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jline.utils.InfoCmp;
import org.jline.utils.InfoCmp.Capability;

/** What this computer's terminfo says of a terminal, as {@code infocmp} prints it. */
public final class Terminfo {
  /** A name that cannot be taken for a path or an option. */
  public static final String NAME = "[A-Za-z0-9][\\w.+-]{0,39}";

  private static final Map<String, Optional<Terminfo>> FOUND = new ConcurrentHashMap<>();

  private final Set<Capability> flags = EnumSet.noneOf(Capability.class);
  private final Map<Capability, Integer> numbers = new EnumMap<>(Capability.class);
  private final Map<Capability, String> strings = new EnumMap<>(Capability.class);

  private Terminfo(String entry) {
    InfoCmp.parseInfoCmp(entry, flags, numbers, strings);
  }

  /** Empty if the name is unknown, or this computer has no terminfo. */
  public static Optional<Terminfo> of(String name) {
    return name.matches(NAME) ? FOUND.computeIfAbsent(name, Terminfo::read) : Optional.empty();
  }

  private static Optional<Terminfo> read(String name) {
    return Commands.output(List.of("infocmp", name), ProcessBuilder.Redirect.PIPE)
        .map(Terminfo::new);
  }

  public boolean has(Capability capability) {
    return flags.contains(capability) || strings.containsKey(capability);
  }

  public int number(Capability capability, int otherwise) {
    return numbers.getOrDefault(capability, otherwise);
  }

  /** In terminfo's own notation, such as {@code \E[H}; empty if the terminal lacks it. */
  public String string(Capability capability) {
    return strings.getOrDefault(capability, "");
  }
}
