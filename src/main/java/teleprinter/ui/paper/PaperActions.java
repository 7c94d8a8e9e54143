package teleprinter.ui.paper;

import static java.util.Objects.requireNonNullElse;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.export.PaperExport;
import teleprinter.export.Picture;
import teleprinter.failure.Words;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.Pacing;
import teleprinter.paper.Paper;
import teleprinter.session.Session;
import teleprinter.session.TextFiles;
import teleprinter.text.UserText;
import teleprinter.text.host.Alphabet;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** The paper as a document, and text to send. */
public final class PaperActions {

  private final SessionControl control;
  private final Dialogs dialogs;
  private final PaperView view;

  public PaperActions(SessionControl control, Dialogs dialogs, PaperView view) {
    this.control = control;
    this.dialogs = dialogs;
    this.view = view;
  }

  public void selectAll() {
    Snapshot.Roll roll = control.snapshot().roll();
    view.select(
        new Selection(
            new Selection.Place(roll.first(), 0),
            new Selection.Place(roll.last(), Paper.MOST_COLUMNS)));
  }

  public void copy() {
    Selection selection = view.selection();
    if (selection.isEmpty()) {
      control.tell(
          Notice.info(
              "Nothing is selected. Drag over the paper, or press Ctrl+Shift+A for all of it."));
      return;
    }
    control.ask(
        equipment -> selection.text(equipment.paper()),
        text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
  }

  public void paste() {
    String text = requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    Alphabet alphabet = control.session().textFiles().alphabet(control.snapshot().device());
    control.inBackground(
        () -> UserText.pastedIn(text, alphabet),
        pasted -> {
          pasted.warning().map(Notice::warning).ifPresent(control::tell);
          send(pasted);
        });
  }

  public void chooseText() {
    dialogs.fileToOpen("Choose a text file to send").ifPresent(file -> sendFile(file, 1));
  }

  public void chooseTextAndLine() {
    dialogs.fileToOpen("Choose a text file to send").ifPresent(this::askFirstLine);
  }

  public void askFirstLine(Path file) {
    TextField line = new TextField("1");
    line.setId("first-line");
    dialogs.choose(
        "Send from a line",
        Controls.column(
            Controls.paragraph(
                "Nothing before this line is sent, so a machine tool is not given the tool, offsets"
                    + " or modes that those lines set."),
            Dialogs.form(List.of(Map.entry("First line to send", line)))),
        List.of("Send"),
        index -> {
          String number = line.getText().strip();
          if (number.matches("[1-9]\\d{0,8}")) {
            sendFile(file, Long.parseLong(number));
          } else {
            control.tell(Notice.warning("Nothing was sent. A line is a whole number from 1."));
          }
        });
  }

  void sendFile(Path file, long firstLine) {
    Device device = control.snapshot().device();
    TextFiles files = control.session().textFiles();
    control.inBackground(() -> files.open(file, firstLine, device, control::warnLater), this::send);
  }

  private void send(UserText text) {

    Session session = control.session();
    control.act(equipment -> equipment.sendText(text.name(), text, session.pacing()));
    view.follow();
  }

  public void askPacing() {
    Pacing pacing = control.session().pacing();
    TextField character = new TextField(String.valueOf(pacing.characterDelay() / MILLISECOND));
    TextField line = new TextField(String.valueOf(pacing.lineDelay() / MILLISECOND));
    TextField prompt = new TextField(pacing.prompt());
    prompt.setId("prompt");

    dialogs.choose(
        "Delays for what is sent",
        Controls.column(
            Controls.paragraph(
                "For a host with no flow control. These apply to tapes, and to text and scripts"
                    + " that start from now on."),
            Dialogs.form(
                List.of(
                    Map.entry("After each character, ms", character),
                    Map.entry("After each line, ms", line),
                    Map.entry("After each line, wait for", prompt)))),
        List.of("Use these"),
        index -> {
          boolean valid =
              Stream.of(character, line)
                      .map(field -> field.getText().strip())
                      .allMatch(
                          text ->
                              text.matches("\\d{1,6}")
                                  && Integer.parseInt(text) <= Pacing.LONGEST_DELAY_MILLIS)
                  && prompt.getText().chars().allMatch(Ascii::isSpacing);
          if (valid) {
            Pacing chosen =
                new Pacing(
                    Long.parseLong(character.getText().strip()) * MILLISECOND,
                    Long.parseLong(line.getText().strip()) * MILLISECOND,
                    prompt.getText());
            Session session = control.session();
            session.station().post(now -> session.paced(chosen));
          } else {
            control.tell(
                Notice.warning(
                    "Nothing was changed. A delay is a whole number from 0 to "
                        + Pacing.LONGEST_DELAY_MILLIS
                        + ", and a prompt is ASCII."));
          }
        });
  }

  public void save() {
    save(() -> {});
  }

  private void save(Runnable then) {
    dialogs
        .fileToSave("Save the paper as .txt, " + Picture.ENDINGS, "paper.pdf")
        .ifPresent(file -> saveTo(file, then));
  }

  public void saveTo(Path file, Runnable then) {
    Device device = view.shownDevice();
    control.ask(
        equipment -> equipment.paper().lines(),
        lines ->
            control.inBackground(
                () -> {
                  control.checkNotKept(file);
                  PaperExport.save(lines, device, file, true);
                  return file;
                },
                saved -> {
                  control.tell(
                      Notice.info(
                          "Saved " + Words.count(lines.size(), "line") + " in " + file + "."));
                  then.run();
                }));
  }

  public void tearOff() {
    Runnable tear =
        () -> {
          control.operate(Operation.TEAR_OFF);
          view.select(Selection.NONE);
          view.follow();
        };
    dialogs.choose(
        "Tear off the paper",
        Controls.paragraph("Everything above the carriage leaves the window."),
        List.of("Save first…", "Tear off"),
        answer -> {
          if (answer == 0) {
            save(tear);
          } else {
            tear.run();
          }
        });
  }
}
