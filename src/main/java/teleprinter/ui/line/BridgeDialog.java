package teleprinter.ui.line;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.line.LineAddress;
import teleprinter.station.Lines;
import teleprinter.station.Setup;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** Joins the terminal that is being driven to a host or a shell. */
final class BridgeDialog {
  private static final ButtonType JOIN = new ButtonType("Bridge", ButtonBar.ButtonData.OK_DONE);

  private BridgeDialog() {}

  static void show(LineActions lines, Dialogs dialogs, Setup terminal) {
    TextField host = Controls.described(new TextField("shell:"), "A " + Lines.FORMS);
    TextField baud = Controls.described(new TextField(), "The host's baud rate");
    TextField frame = Controls.described(new TextField(), "The host's frame");
    host.setId("bridge-host");
    baud.setPromptText("For a port: " + terminal.device().spelling(Keys.BAUD));
    frame.setPromptText("For a port: " + Setup.inAscii(terminal.device()).get(Keys.FRAME));
    Label failure = Dialogs.outcome("bridge-failure");
    Dialog<ButtonType> dialog =
        dialogs.make(
            "Bridge to a host",
            Controls.column(
                Controls.paragraph(
                    "shell: lets whoever is at the terminal use your account on this computer."
                        + " Or give ssh://HOST, telnet://HOST:PORT, or another port."),
                Dialogs.form(
                    List.of(
                        Map.entry("Host", host),
                        Map.entry("Baud", baud),
                        Map.entry("Frame", frame))),
                failure),
            JOIN,
            ButtonType.CANCEL);
    Consumer<String> failed =
        message -> {
          Dialogs.showOutcome(failure, message, false);
          Dialogs.refit(dialog);
        };
    Dialogs.onButton(
        dialog,
        JOIN,
        () -> {
          try {
            LineAddress address = Lines.address(host.getText().strip(), false);
            address.abilities();
            Setup near =
                address.isUnix()
                    ? terminal.changedTo(
                        terminal.device().with(Keys.HOST, Keys.Host.UNIX), terminal.speed())
                    : terminal;
            Setup far =
                near.hostAt(
                    address, baud.getText().strip(), frame.getText().strip(), "the host's ");
            lines.reopenAs(near, far, dialog::close, failed);
          } catch (BadInput | LineFailure e) {
            failed.accept(e.message().in(lines.wording()));
          }
        });
    dialog.show();
    host.requestFocus();
  }
}
