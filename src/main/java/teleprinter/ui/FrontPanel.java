package teleprinter.ui;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import teleprinter.code.Code;
import teleprinter.device.Keys;
import teleprinter.machine.Mode;
import teleprinter.machine.Operation;
import teleprinter.machine.Status;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Lamp;

/** The LINE, OFF and LOCAL switch, and the lamps. */
final class FrontPanel extends HBox {
  private final Map<Mode, ToggleButton> positions = new EnumMap<>(Mode.class);
  private final Lamp send = new Lamp("SEND", "green", 220, "A character went out");
  private final Lamp receive = new Lamp("RECEIVE", "green", 220, "A character came in");
  private final Lamp xoff = new Lamp("XOFF", "amber", 0, "One end has asked the other to stop");
  private final Lamp parity =
      new Lamp("PARITY", "red", 900, "A character came with the wrong parity");
  private final Lamp bell = new Lamp("BELL", "amber", 400, "The bell rang");
  private final Lamp figures =
      new Lamp("FIGS", "amber", 0, "The printer is in figures; Ctrl+Shift+Period forces letters");
  private final Lamp motor =
      new Lamp("MOTOR", "green", 0, "The relay has switched the terminal's motor on");
  private final Label state = new Label();

  FrontPanel(SessionControl control, Node drawerButtons) {
    getStyleClass().add("front-panel");
    positions.put(
        Mode.LINE,
        Controls.lever(
            "LINE",
            "Send to and receive from the far end (F5)",
            () -> control.operate(Operation.LINE)));
    positions.put(
        Mode.OFF,
        Controls.lever(
            "OFF",
            "Stop printing and sending; what arrives waits (F6)",
            () -> control.operate(Operation.OFF)));
    positions.put(
        Mode.LOCAL,
        Controls.lever(
            "LOCAL",
            "Keys and reader feed the printer and the punch, not the line (F7)",
            () -> control.operate(Operation.LOCAL)));
    HBox selector =
        Controls.unshrinking(
            Controls.styled(new HBox(positions.values().toArray(Node[]::new)), "segments"));
    getChildren()
        .addAll(
            selector,
            send,
            receive,
            xoff,
            parity,
            figures,
            motor,
            bell,
            Controls.isolated(state),
            drawerButtons);
    control.feed().onSession(session -> selector.setDisable(!session.hasControls()));
    control
        .feed()
        .onDevice(
            device -> {
              Code code = Code.of(device);
              Controls.setPresent(figures, code.hasShifts());
              Controls.setPresent(motor, device.get(Keys.MOTOR) != Keys.Motor.NONE);
              Controls.setPresent(parity, code.hasParity());
              Controls.setPresent(xoff, code.hasDeviceControls());
            });
    control.feed().onSnapshot(this::show);
    control.feed().onChange(State::of, now -> state.setText(now.inWords()));
  }

  /** What is said beside the lamps. */
  private record State(
      boolean held, int waitingOver, boolean recording, boolean binary, boolean printing) {
    /** The backlog is rounded, so that it can be read while it changes. */
    static State of(Snapshot snapshot) {
      Status status = snapshot.status();
      return new State(
          status.held(),
          status.waiting() <= 100 ? 0 : (status.waiting() - 1) / 50 * 50,
          snapshot.recording(),
          status.binary(),
          status.printing());
    }

    String inWords() {
      return Stream.of(
              held ? "held by DC3" : "",
              waitingOver == 0 ? "" : String.format(Locale.ROOT, "over %,d waiting", waitingOver),
              recording ? "recording" : "",
              binary ? "binary" : "",
              printing ? "" : "not printing")
          .filter(text -> !text.isEmpty())
          .collect(Collectors.joining(", "));
    }
  }

  private void show(Snapshot snapshot) {
    Status status = snapshot.status();
    positions.forEach((mode, button) -> button.setSelected(mode == status.mode()));
    send.follow(status.counters().sent());
    receive.follow(status.counters().received());
    xoff.set(status.held() || status.holdingFarEnd());
    parity.follow(status.counters().parityErrors());

    figures.set(snapshot.figures());
    motor.set(snapshot.motor());
    bell.follow(snapshot.motions().bells());
  }
}
