package teleprinter.ui;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.failure.Words;
import teleprinter.machine.Equipment;
import teleprinter.machine.Notice;
import teleprinter.machine.Status;
import teleprinter.machine.Transfer;
import teleprinter.session.Demonstration;
import teleprinter.session.Replay;
import teleprinter.ui.device.CureButtons;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/**
 * The latest notice, and the progress of what is being sent. An error stays until it is dismissed
 * or fixed; lesser messages meanwhile go only to the {@link MessageList}.
 */
final class MessageBar extends HBox {
  private final Label text = Controls.growing(Controls.paragraph(""));
  private final Label transfer = Controls.unshrinking(new Label());
  private final ProgressBar progress =
      Controls.unshrinking(
          Controls.described(new ProgressBar(0), "Progress of what is being sent"));
  private final Button dismiss =
      Controls.unshrinking(
          Controls.button("Dismiss", "Clear this message (Ctrl+Shift+D)", this::dismiss));
  private final Button resume;
  private final Button cancel;
  private final SessionControl control;

  private final HBox cures = Controls.unshrinking(Controls.row());
  private final Function<Message, List<CureButtons.Action>> curesOf;

  final MessageList list;
  private final Button openList;

  /** The message says that something has stopped, so it goes when that goes on. */
  private boolean advisesGoingOn;

  MessageBar(
      SessionControl control,
      Dialogs dialogs,
      Function<Message, List<CureButtons.Action>> curesOf) {
    this.curesOf = curesOf;
    this.control = control;
    list = new MessageList(dialogs, curesOf);
    openList =
        Controls.unshrinking(Controls.button("Messages", "Every message so far", list::show));
    openList.setId("open-messages");
    Controls.setPresent(openList, !control.session().isKiosk());
    getStyleClass().add("messages");
    text.setId("message");
    transfer.setId("transfer");
    resume =
        Controls.unshrinking(
            Controls.button(
                "Go on",
                "Send the rest, as if DC1 had come (Ctrl+Shift+G)",
                () -> control.act(Equipment::resume)));
    cancel =
        Controls.unshrinking(
            Controls.button(
                "Cancel",
                "Discard the unsent text, and stop the tape and the script (Ctrl+Shift+X)",
                control::cancel));
    getChildren().addAll(text, transfer, progress, resume, cancel, cures, dismiss, openList);
    dismiss();
    control.feed().onSnapshot(this::show);
    if (control.session().isKiosk()) {
      control.feed().onChange(MessageBar::isUnattended, any -> dismiss());
    }
    control
        .feed()
        .onSession(
            session -> {
              if (cures.isVisible() || !dismiss.isVisible()) {
                dismiss();
              }
            });
  }

  void tell(Notice.Kind kind, Message message) {
    String said = Controls.sentence(message.in(control.wording()));
    boolean grave =
        switch (kind) {
          case ERROR, FAULT, DISCONNECTED -> true;
          default -> false;
        };
    String grade = grave ? "error" : kind == Notice.Kind.WARNING ? "warning" : "";
    list.add(grade, said, message);
    openList.setText("Messages (" + list.size() + ")");
    if (!grave && kind != Notice.Kind.CONNECTED && getStyleClass().contains("error")) {
      return;
    }
    boolean slight =
        kind == Notice.Kind.CONNECTED || (kind == Notice.Kind.INFO && cures.isVisible());
    if (slight && getStyleClass().contains("warning")) {
      return;
    }
    set(said, grade);
    advisesGoingOn = message.cures().contains(Cure.Plain.GO_ON) && !grave;
    offer(message);
  }

  void dismiss() {
    set(idleHint(), "");
  }

  private String idleHint() {
    if (control.session() instanceof Replay) {
      return "Replaying a recording.";
    }
    if (!control.session().isKiosk()) {
      return control.session() instanceof Demonstration
          ? "Type a number to choose a demonstration. The built-in host echoes anything else."
          : "Type to send. F10 opens the menus, and F1 lists the keys.";
    }
    return isUnattended(control.snapshot())
        ? "Press a key to take over."
        : "Type, or choose a demonstration.";
  }

  private static boolean isUnattended(Snapshot snapshot) {
    return snapshot.demo() != null && snapshot.demo().unattended();
  }

  /** A demonstration's picture gets this bar's room, unless there is something to say. */
  private void makeWay() {
    Controls.setPresent(
        this,
        !control.snapshot().hasPicture() || dismiss.isVisible() || control.session().isKiosk());
  }

  private void set(String message, String style) {
    text.setText(message);
    advisesGoingOn = false;
    getStyleClass().setAll("messages", style);
    Controls.setPresent(dismiss, !style.isEmpty());
    makeWay();
    cures.getChildren().clear();
    Controls.setPresent(cures, false);
  }

  private void offer(Message message) {
    for (CureButtons.Action cure : curesOf.apply(message)) {
      cures
          .getChildren()
          .add(
              Controls.button(
                  cure.title(),
                  "Do what the message advises",
                  () -> {
                    dismiss();
                    cure.work().run();
                  }));
    }
    Controls.setPresent(cures, !cures.getChildren().isEmpty());
  }

  private void show(Snapshot snapshot) {
    makeWay();
    Status status = snapshot.status();
    Transfer current = status.transfer();
    for (Node part : List.of(transfer, progress)) {
      Controls.setPresent(part, current != null);
    }
    Controls.setPresent(cancel, current != null || snapshot.scripting());
    boolean stopped =
        snapshot.awaitsResume() || (current != null && status.work() != Status.Work.BUSY);
    if (advisesGoingOn && resume.isVisible() && !stopped) {
      dismiss();
    }
    Controls.setPresent(resume, stopped);
    if (current == null) {
      return;
    }
    String name =
        Words.inert(
            current
                .name()
                .substring(
                    Math.max(current.name().lastIndexOf('/') + 1, current.name().length() - 30)));
    transfer.setText(
        new Transfer(name, current.done(), current.total(), current.timeLeft(), current.line())
            .toString());
    progress.setProgress(Math.floor(100 * current.fraction()) / 100);
  }
}
