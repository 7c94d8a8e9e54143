package teleprinter.ui.device;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teleprinter.device.Keys;
import teleprinter.machine.Operation;
import teleprinter.machine.Status;
import teleprinter.machine.TapeReader;
import teleprinter.ui.live.SessionControl;

/** Finds the option that a message advises, and does in the window what that would do. */
public final class Cures {
  /** A button's text, and its work. */
  public record Cure(String title, Runnable action) {}

  private static final Pattern ADVICE =
      Pattern.compile(
          "--(?:frame (?<frame>\\d[NEOMS](?:1\\.5|[12]))|(?<binary>binary)|(?<unix>host unix)"
              + "|set (?<key>[a-z-]+)=(?<value>[\\w=-]+))");

  private final SessionControl control;
  private final DeviceActions device;

  public Cures(SessionControl control, DeviceActions device) {
    this.control = control;
    this.device = device;
  }

  public List<Cure> of(String message) {
    List<Cure> cures = new ArrayList<>();
    for (Matcher advice = ADVICE.matcher(message);
        control.session().setup() != null && advice.find(); ) {
      if (advice.group("frame") != null) {
        cures.add(
            setting("Use " + advice.group("frame"), Keys.FRAME.name(), advice.group("frame")));
      } else if (advice.group("unix") != null) {
        cures.add(setting("Treat the host as Unix", Keys.HOST.name(), "unix"));
      } else if (advice.group("key") != null) {
        String key = advice.group("key");
        cures.add(
            setting("Set " + key + " to " + advice.group("value"), key, advice.group("value")));
      } else {
        cures.add(
            new Cure(message.contains("reader") ? "Send as binary" : "Use binary", this::binary));
      }
    }
    return cures;
  }

  private Cure setting(String title, String key, String value) {
    return new Cure(title, () -> device.set(key, value, control::tellFailure));
  }

  private void binary() {
    boolean stuck = control.snapshot().status().work() == Status.Work.STUCK;
    control.operate(Operation.BINARY_ON);
    if (stuck) {
      control.onMachine(machine -> machine.reader().setLever(TapeReader.Lever.START));
    }
  }
}
