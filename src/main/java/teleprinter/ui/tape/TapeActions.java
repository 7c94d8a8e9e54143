package teleprinter.ui.tape;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TextField;
import teleprinter.code.Code;
import teleprinter.export.Picture;
import teleprinter.export.TapeExport;
import teleprinter.failure.Words;
import teleprinter.machine.Equipment;
import teleprinter.machine.Notice;
import teleprinter.machine.TapeReader;
import teleprinter.system.OutputFiles;
import teleprinter.tape.Tape;
import teleprinter.tape.gauge.Gauge;
import teleprinter.tape.survey.Survey;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;

/** What the user does with tapes. */
public final class TapeActions {
  private static final int LEADER_ROWS = 20;

  private final SessionControl control;
  private final Dialogs dialogs;

  public TapeActions(SessionControl control, Dialogs dialogs) {
    this.control = control;
    this.dialogs = dialogs;
  }

  public void chooseTape() {
    dialogs.fileToOpen("Choose a tape").ifPresent(this::load);
  }

  /** Loads a tape into our reader. When driving a terminal, offers to punch it there instead. */
  public void load(Path file) {
    String name = String.valueOf(file.getFileName());
    boolean ownReader = !control.isAtTerminal();
    boolean controlsAct = ownReader && !control.snapshot().binary();
    int tracks = control.isAtHost() ? Byte.SIZE : Code.of(control.snapshot().device()).tracks();
    control.inBackground(
        () -> {
          Tape tape = Tape.read(file);
          Survey.of(tape, tracks).warnings(name, controlsAct).forEach(control::warnLater);
          return tape;
        },
        tape -> {
          if (ownReader) {
            intoReader(name, tape);
            return;
          }
          dialogs.confirm(
              "Punch a tape",
              "Punch "
                  + Words.inert(name)
                  + " ("
                  + Words.count(tape.length(), "row")
                  + ") on the terminal?",
              "Punch",
              () -> control.onDriver(driver -> driver.punchTape(name, tape)));
        });
  }

  private void intoReader(String name, Tape tape) {
    Runnable load =
        () ->
            control.onMachine(
                machine -> {
                  machine.loadTape(name, tape);
                  // Nobody has asked to send the tape yet, so leaving it unsent is not a failure.
                  machine.reader().setLever(TapeReader.Lever.STOP);
                });
    if (control.snapshot().reels().lever() != TapeReader.Lever.START) {
      load.run();
    } else {
      dialogs.confirm(
          "The reader is running",
          "Take the running tape out, and put this one in?",
          "Change tapes",
          load);
    }
  }

  public void setLever(TapeReader.Lever lever) {
    control.onMachine(machine -> machine.reader().setLever(lever));
  }

  public void rewind() {
    moveTo(0);
  }

  void moveTo(int row) {
    control.onMachine(
        machine -> {
          machine.reader().setLever(TapeReader.Lever.STOP);
          machine.reader().setPosition(row);
        });
  }

  public void askRow() {
    Snapshot.Strip strip = control.snapshot().reels().reader();
    TextField row = new TextField(String.valueOf(strip.position() + 1));
    dialogs.choose(
        "Go to a row",
        Dialogs.form(List.of(Map.entry("Row, from 1 to " + strip.length(), row))),
        List.of("Go"),
        index -> {
          String number = row.getText().replaceAll("[ ,]", "");
          if (number.matches("[1-9]\\d{0,8}") && Integer.parseInt(number) <= strip.length()) {
            moveTo(Integer.parseInt(number) - 1);
          } else {
            control.tell(
                Notice.warning(
                    "The tape has no row \""
                        + row.getText()
                        + "\". Give a number from 1 to "
                        + strip.length()
                        + "."));
          }
        });
    row.requestFocus();
  }

  public void unload() {
    control.onMachine(machine -> machine.reader().unload());
  }

  public void setPunch(boolean on) {
    control.onMachine(machine -> machine.punch().setOn(on));
  }

  public void backspace() {
    control.onMachine(machine -> machine.punch().backspace());
  }

  public void release() {
    control.onMachine(machine -> machine.punch().release());
  }

  public void feedLeader() {
    control.onMachine(machine -> machine.punch().feedLeader(LEADER_ROWS));
  }

  public void copyToReader() {
    control.ask(equipment -> equipment.punched().whole(), tape -> intoReader("punched tape", tape));
  }

  public void tearOff() {
    unlessUnsaved(() -> control.act(Equipment::tearOffTape));
  }

  public void save() {
    save(() -> {});
  }

  private void save(Runnable then) {
    dialogs
        .fileToSave("Save the tape (as a picture: " + Picture.ENDINGS + ")", "tape.ptp")
        .ifPresent(file -> saveTo(file, then));
  }

  public void saveTo(Path file, Runnable then) {
    Gauge gauge = Gauge.of(control.snapshot().device().line().frame());
    Picture picture = Picture.of(file).orElse(null);
    control.ask(
        equipment -> equipment.punched().whole(),
        tape ->
            control.inBackground(
                () -> {
                  control.checkNotKept(file);
                  if (picture != null) {
                    TapeExport.save(tape, gauge, picture, file);
                  } else {
                    OutputFiles.write(file, out -> out.write(tape.bytes()));
                  }
                  return file;
                },
                saved -> {
                  control.tell(
                      Notice.info(
                          "Saved " + Words.count(tape.length(), "row") + " in " + file + "."));
                  // Mark the tape saved only if the file is a tape image, not a picture, and no
                  // rows came meanwhile.
                  control.ask(
                      equipment -> {
                        if (picture == null && equipment.punched().whole().equals(tape)) {
                          equipment.punched().markSaved();
                        }
                        return true;
                      },
                      asked -> then.run());
                }));
  }

  /** Runs an action that would lose the punched tape, asking first if the tape is not saved. */
  public void unlessUnsaved(Runnable action) {
    control.ask(
        equipment -> equipment.punched().isSaved() ? 0 : equipment.punched().length(),
        rows -> {
          if (rows == 0) {
            action.run();
            return;
          }
          dialogs.choose(
              "The tape is not saved",
              Controls.paragraph(
                  "The punch holds " + Words.count(rows, "row") + " that no file has yet."),
              List.of("Save…", "Discard"),
              answer -> {
                if (answer == 0) {
                  save(() -> unlessUnsaved(action));
                } else {
                  control.ask(
                      equipment -> {
                        equipment.punched().markSaved();
                        return true;
                      },
                      discarded -> action.run());
                }
              });
        });
  }
}
