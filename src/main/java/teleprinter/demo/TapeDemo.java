package teleprinter.demo;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import teleprinter.failure.Words;
import teleprinter.machine.Machine;
import teleprinter.machine.Operation;

/** An operator punches a tape and mends it, and the host reads it back in bursts. */
final class TapeDemo {
  private static final int LEADER = 6;
  private static final int BURST = 14;

  private final DemoScript demoScript;
  private final Machine machine;
  private final TapeWatch watch;
  private final StringBuilder read = new StringBuilder();
  private int rubouts;
  private int stops;

  private TapeDemo(DemoScript demoScript, TapeWatch watch) {
    this.demoScript = demoScript;
    this.watch = watch;
    machine = demoScript.machine();
  }

  /** Returns null if the punch is not free. */
  static @Nullable TapeWatch write(DemoScript demoScript, LongSupplier now) {
    if (!demoScript.machine().punched().isSaved()) {
      demoScript.say(
          "This demonstration needs the punch, and the tape in it is not saved. Save it or tear it"
              + " off, then start again.");
      return null;
    }
    demoScript.machine().punch().tearOff();
    TapeDemo demo = new TapeDemo(demoScript, new TapeWatch(demoScript.machine()));
    demo.punch(now);
    demo.readBack(now);
    return demo.watch;
  }

  private void punch(LongSupplier now) {
    StepSequence script = demoScript.script();
    demoScript.announce(
        "Each key punches one row of holes. A hole is a 1, and no hole is a 0. Together they make"
            + " the character's number.");
    demoScript.operate(Operation.LOCAL, now);
    script.act(
        () -> {
          machine.punch().setOn(true);
          machine.punch().feedLeader(LEADER);
        });
    demoScript.typeSlowly("HEL");
    demoScript.type("LO, PAPER TAPR");
    demoScript.ask("The last key should have been E, and not R. How can you correct a hole?");
    demoScript.announce(
        "A hole cannot be filled, but more can be added. So the operator moves the tape back, and"
            + " RUB OUT punches every hole in that row.");
    script.act(machine.punch()::backspace);
    script.pause(7 * SECOND);
    demoScript.type("\u007F");
    demoScript.say(
        "A row with every hole has the number 127, and is called DEL. A computer skips it. The"
            + " operator goes on with the right letter.");
    demoScript.type("E\r\nNOTHING IS LOST\r\n\n");
    script.act(
        () -> {
          machine.punch().feedLeader(LEADER);
          machine.punch().setOn(false);
          machine.loadTape("demonstration tape", machine.punch().tearOff().whole());
          watch.turnToReader();
        });
  }

  private void readBack(LongSupplier now) {
    StepSequence script = demoScript.script();
    demoScript.ask("The tape is now in the reader. How can the host stop it, when it needs time?");
    demoScript.announce(
        "It sends DC1 to start the reader, and DC3 to stop it. These are the same codes as XON and"
            + " XOFF.");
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
    script.pause(2 * SECOND);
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
