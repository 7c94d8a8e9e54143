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

  private final DemoScript demoScript;
  private final Machine machine;
  private final StringBuilder read = new StringBuilder();
  private int rubouts;
  private int stops;

  private TapeDemo(DemoScript demoScript) {
    this.demoScript = demoScript;
    machine = demoScript.machine();
  }

  static void write(DemoScript demoScript, LongSupplier now) {
    if (!demoScript.machine().punched().isSaved()) {
      demoScript.say(
          "This demonstration needs the punch, and the tape in it is not saved. Save it or tear it"
              + " off, then start again.");
      return;
    }
    TapeDemo demo = new TapeDemo(demoScript);
    demo.punch(now);
    demo.readBack(now);
  }

  private void punch(LongSupplier now) {
    StepSequence script = demoScript.script();
    demoScript.say(
        "In LOCAL with the punch on, each key makes a row of holes. Watch the tape leave the"
            + " punch.");
    demoScript.operate(Operation.LOCAL, now);
    script.act(
        () -> {
          machine.punch().tearOff();
          machine.punch().setOn(true);
          machine.punch().feedLeader(LEADER);
        });
    demoScript.type("HELLO, PAPER TAPR");
    demoScript.say(
        "R is a mistake, and holes cannot be filled. So B.SP backs the tape up, and RUB OUT punches"
            + " every hole in that row.");
    script.act(machine.punch()::backspace);
    script.pause(SECOND);
    demoScript.type("\u007F");
    script.pause(SECOND);
    demoScript.type("E\r\nNOTHING IS LOST\r\n\n");
    script.act(
        () -> {
          machine.punch().feedLeader(LEADER);
          machine.punch().setOn(false);
          machine.loadTape("demonstration tape", machine.punch().tearOff().whole());
        });
  }

  private void readBack(LongSupplier now) {
    StepSequence script = demoScript.script();
    demoScript.say(
        "The tape is now in the reader. The host starts it with DC1, and stops it with DC3 whenever"
            + " it needs time.");
    demoScript.operate(Operation.LINE, now);
    script.act(
        () -> {
          demoScript.host().onCode(this::heard);
          burst();
        });
  }

  /** Scripts one start and stop, and then the next for as long as there is tape. */
  private void burst() {
    StepSequence script = demoScript.script();
    int stopAt = machine.reader().position() + BURST;
    demoScript.host().print(Character.toString(DC1));
    script.until(
        () -> machine.reader().position() >= Math.min(stopAt, machine.reader().tape().length()));
    demoScript.print(Character.toString(DC3));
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
    demoScript.print("THE HOST READ:" + DemoScript.NEW_LINE + read);
    demoScript.say(
        "The host read "
            + Words.count(machine.reader().position(), "row")
            + ", stopped the reader "
            + Words.count(stops, "time")
            + " and skipped "
            + Words.count(rubouts, "rubout")
            + ", so it never saw the R.");
  }
}
