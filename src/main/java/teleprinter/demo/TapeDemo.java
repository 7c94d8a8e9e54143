package teleprinter.demo;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.LongSupplier;
import teleprinter.failure.Words;
import teleprinter.machine.Machine;
import teleprinter.machine.Operation;

/** An operator punches a tape and mends it, and the host reads it back in bursts. */
final class TapeDemo {
  private static final int LEADER = 6;
  private static final int BURST = 14;

  private final DemoScript scene;
  private final Machine machine;
  private final StringBuilder read = new StringBuilder();
  private int rubouts;
  private int stops;

  private TapeDemo(DemoScript scene) {
    this.scene = scene;
    machine = scene.machine();
  }

  static void write(DemoScript scene, LongSupplier now) {
    if (!scene.machine().punched().isSaved()) {
      scene.say(
          "This demonstration needs the punch, and the tape in it is not saved. Save it or tear it"
              + " off, then start again.");
      return;
    }
    TapeDemo demo = new TapeDemo(scene);
    demo.punch(now);
    demo.readBack(now);
  }

  private void punch(LongSupplier now) {
    StepSequence script = scene.script();
    scene.say(
        "In LOCAL with the punch on, each key makes a row of holes. Watch the tape leave the"
            + " punch.");
    scene.operate(Operation.LOCAL, now);
    script.act(
        () -> {
          machine.punch().tearOff();
          machine.punch().setOn(true);
          machine.punch().feedLeader(LEADER);
        });
    scene.type("HELLO, PAPER TAPR");
    scene.say(
        "R is a mistake, and holes cannot be filled. So B.SP backs the tape up, and RUB OUT punches"
            + " every hole in that row.");
    script.act(machine.punch()::backspace);
    script.pause(SECOND);
    scene.type("\u007F");
    script.pause(SECOND);
    scene.type("E\r\nNOTHING IS LOST\r\n\n");
    script.act(
        () -> {
          machine.punch().feedLeader(LEADER);
          machine.punch().setOn(false);
          machine.loadTape("demonstration tape", machine.punch().tearOff().whole());
        });
  }

  private void readBack(LongSupplier now) {
    StepSequence script = scene.script();
    scene.say(
        "The tape is now in the reader. The host starts it with DC1, and stops it with DC3 whenever"
            + " it needs time.");
    scene.operate(Operation.LINE, now);
    script.act(
        () -> {
          scene.host().onCode(this::heard);
          burst();
        });
  }

  /** Scripts one start and stop, and then the next for as long as there is tape. */
  private void burst() {
    StepSequence script = scene.script();
    int stopAt = machine.reader().position() + BURST;
    scene.host().print(Character.toString(DC1));
    script.until(
        () -> machine.reader().position() >= Math.min(stopAt, machine.reader().tape().length()));
    scene.print(Character.toString(DC3));
    script.pause(SECOND);
    script.act(
        () -> {
          if (machine.reader().position() == machine.reader().tape().length()) {
            report();
            return;
          }
          stops++;
          burst();
        });
  }

  private void heard(int code) {
    if (code == DEL) {
      rubouts++;
    } else if (code != NUL) {
      read.append((char) code);
    }
  }

  private void report() {
    scene.print("THE HOST READ:" + DemoScript.NEW_LINE + read);
    scene.say(
        "The host read "
            + Words.count(machine.reader().position(), "row")
            + ", stopped the reader "
            + Words.count(stops, "time")
            + " and skipped "
            + Words.count(rubouts, "rubout")
            + ", so it never saw the R.");
  }
}
