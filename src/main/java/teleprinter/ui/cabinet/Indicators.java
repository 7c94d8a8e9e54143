package teleprinter.ui.cabinet;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import teleprinter.code.Code;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.machine.Status;
import teleprinter.session.Offline;
import teleprinter.session.OnLine;
import teleprinter.session.Replay;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Lamp;

/** The lamps, and the words that say what the line is doing. */
final class Indicators {
  final Label state = Controls.unshrinking(new Label());
  final Label line = new Label();
  final Label rate = new Label();
  final Label remarks = new Label();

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
  final List<Node> lamps = List.of(send, receive, xoff, parity, figures, motor, bell);

  private final SessionControl control;

  Indicators(SessionControl control) {
    this.control = control;
    state.setId("line-state");
    remarks.setId("line-remarks");
    line.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    control
        .feed()
        .onDevice(
            device -> {
              Code code = Code.of(device);
              Controls.setPresent(figures, code.hasShifts());
              Controls.setPresent(motor, device.get(Keys.MOTOR) != Keys.Motor.NONE);
              Controls.setPresent(parity, code.hasParity());
              Controls.setPresent(xoff, code.hasDeviceControls());
              rate.setText(device.line() + "\n" + device.spelling(Keys.DUPLEX) + " duplex");
            });
    control
        .feed()
        .onSession(
            session -> {
              Controls.setPresent(line, session instanceof OnLine || session instanceof Replay);
              line.setText(Words.inert(session.station().lineName()));
            });
    control.feed().onSnapshot(this::show);
    control.feed().onChange(Remarks::of, now -> remarks.setText(now.inWords()));
  }

  /** What is said beside the lamps. */
  private record Remarks(
      boolean held, int waitingOver, boolean recording, boolean binary, boolean printing) {
    /** The backlog is rounded, so that it can be read while it changes. */
    static Remarks of(Snapshot snapshot) {
      Status status = snapshot.status();
      return new Remarks(
          status.held(),
          status.waiting() <= 100 ? 0 : (status.waiting() - 1) / 50 * 50,
          snapshot.recording(),
          snapshot.binary(),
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
    send.follow(status.counters().sent());
    receive.follow(status.counters().received());
    xoff.set(status.held() || status.holdingFarEnd());
    parity.follow(status.counters().parityErrors());
    figures.set(snapshot.figures());
    motor.set(snapshot.motor());
    bell.follow(snapshot.motions().bells());

    String trouble =
        control.session() instanceof Offline
            ? "No line"
            : !status.lineUp() ? "Line lost" : snapshot.hostUp() ? "" : "Host lost";
    String words =
        trouble.isEmpty()
            ? whenUp()
            : trouble + (status.unsent() == 0 ? "" : ", " + status.unsent() + " unsent");
    if (!words.equals(state.getText())) {
      state.setText(words);
      state.getStyleClass().setAll("label", trouble.isEmpty() ? "up" : "down");
    }
  }

  private String whenUp() {
    return control.session() instanceof OnLine
        ? "Connected"
        : control.session() instanceof Replay ? "Replay" : "Built-in host";
  }
}
