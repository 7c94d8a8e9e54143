package teleprinter.ui.device;

import java.util.List;
import java.util.stream.Stream;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.machine.Status;
import teleprinter.machine.TapeReader;
import teleprinter.session.OnLine;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.KeyLabel;

/** The buttons that apply the cures of a message. */
public final class CureButtons {
  /** A button's text, and its work. */
  public record Action(String title, Runnable work) {}

  private final SessionControl control;
  private final DeviceActions device;

  public CureButtons(SessionControl control, DeviceActions device) {
    this.control = control;
    this.device = device;
  }

  public List<Action> of(Message message) {
    return !(control.session() instanceof OnLine)
        ? List.of()
        : message.cures().stream().flatMap(this::actionFor).toList();
  }

  private Stream<Action> actionFor(Cure cure) {
    if (cure instanceof Cure.Setting setting) {
      return Stream.of(
          new Action(
              title(setting),
              () -> device.set(setting.key(), setting.value(), control::tellFailure)));
    }
    if (cure == Cure.Plain.SEND_BINARY) {
      return Stream.of(new Action("Send as binary", this::binary));
    }
    return cure == Cure.Plain.RECEIVE_BINARY
        ? Stream.of(new Action("Use binary", this::binary))
        : Stream.empty();
  }

  private static String title(Cure.Setting setting) {
    if (setting.key().equals(Keys.FRAME.name())) {
      return "Use " + setting.value();
    }
    String advice = KeyLabel.of(setting.key()).advice(setting.value());
    return setting.key().equals(Keys.HOST.name())
        ? "Treat the host as Unix"
        : Character.toUpperCase(advice.charAt(0)) + advice.substring(1);
  }

  private void binary() {
    boolean stuck = control.snapshot().status().work() == Status.Work.STUCK;
    control.setBinary(true);
    if (stuck) {
      control.onMachine(machine -> machine.reader().setLever(TapeReader.Lever.START));
    }
  }
}
