package teleprinter.script;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.files.SessionFiles;
import teleprinter.frame.Symbol;
import teleprinter.machine.Attendant;
import teleprinter.machine.Equipment;
import teleprinter.machine.JobResult;
import teleprinter.machine.Mode;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.Pacing;
import teleprinter.machine.Status;
import teleprinter.machine.hooks.JobHandle;
import teleprinter.station.LiveSettings;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;
import teleprinter.text.UserText;

/** Carries out a script's steps, on the station's thread. */
final class StepRunner {
  /** What a step waits for. It throws {@link BadInput} to stop the script, with the reason. */
  interface Wait {
    Wait NOTHING = () -> true;

    boolean isOver();
  }

  private static final Tape NO_ROWS = new Tape(new byte[0]);

  private final Station<?> station;
  final Equipment equipment;
  final Attendant attendant;
  private final Consumer<Boolean> changeSide;
  private final Pacing pacing;
  private final boolean alwaysBinary;
  private final ExpectBuffer heard = new ExpectBuffer();
  private long now;
  private long deadline = NEVER;

  private @Nullable Watcher punchFile;
  private boolean punchesBinary;
  private String punchName = "";

  private long punchGap = -1;
  private long typed;
  private @Nullable CommandTransfer transfer;
  private boolean justMatched;
  private boolean followsMatch;
  private String farEndGone = "";
  private boolean cancelled;

  /**
   * Works on the side that is chosen now. {@code changeSide} replaces this runner with one for the
   * other.
   */
  StepRunner(Station<?> station, Pacing pacing, Consumer<Boolean> changeSide) {
    this.station = station;
    this.pacing = pacing;
    this.changeSide = changeSide;
    equipment = station.chosenSide();
    attendant = Attendant.of(equipment);
    alwaysBinary = equipment.status().binary();
  }

  Wait start(Script.Step step) {
    deadline = NEVER;
    followsMatch = justMatched;
    justMatched = false;
    return step.start().apply(this);
  }

  /** Returns when to be called again even if nothing happens. */
  long tick(long time) {
    now = time;
    if (equipment.keysUnsent() == 0) {
      typed = 0;
    }
    if (punchFile != null) {
      punchFile.tick(now);
    }
    return transfer == null ? deadline : transfer.tick(now);
  }

  void arrived(int symbol) {
    if (transfer == null) {
      heard.addRow(symbol);
    }
  }

  void heard(int symbol, int code, long time) {
    now = time;
    if (transfer == null) {
      heard.addCharacter(symbol, code);
    }
  }

  /** The line that the script uses was lost. */
  void lineLost() {
    farEndGone = transfer == null ? "" : "the line was lost while the command had it.";
    if (station.hasFarEndFinished()) {
      return;
    }
    long unsent = equipment.keysUnsent();
    if (unsent > 0 && unsent < typed) {
      station.tell(
          Notice.warning(
              "The line was lost after "
                  + Words.count(typed - unsent, "key")
                  + " of a type step's "
                  + typed
                  + ", and the last of those may not have arrived. Check the far end."));
    }
    if (punchFile != null && punchGap < 0 && !attendant.takingTapeHoldsLine()) {
      equipment.operate(Operation.CATCH_UP, now);
      punchGap = equipment.punched().length();
    }
  }

  boolean wasCancelled() {
    return cancelled;
  }

  /**
   * Starts a step that sends, after everything before it has been sent, so that the order is kept.
   */
  private Wait inTurn(Supplier<Wait> action) {
    return after(() -> !attendant.isSending(), action);
  }

  /**
   * Starts a step that receives, after any transfer has been sent. It does not wait for a queued
   * echo.
   */
  private Wait whenFree(Supplier<Wait> action) {
    return after(() -> !attendant.isSending() || equipment.status().transfer() == null, action);
  }

  private static Wait after(Wait first, Supplier<Wait> action) {
    List<Wait> second = new ArrayList<>();
    return () -> {
      if (second.isEmpty() && first.isOver()) {
        second.add(action.get());
      }
      return !second.isEmpty() && second.get(0).isOver();
    };
  }

  /**
   * Binary mode stays on until the next step that sends, since a tape's echo arrives after the tape
   * has gone.
   */
  private void setBinary(boolean wanted) {
    boolean binary = wanted || alwaysBinary || punchesBinary;
    if (binary != equipment.status().binary()) {
      equipment.operate(Operation.CATCH_UP, now);
      equipment.operate(binary ? Operation.BINARY_ON : Operation.BINARY_OFF, now);
    }
  }

  private Wait awaitEnd(JobHandle job) {
    station.wake();
    return () -> {
      if (equipment.status().work() == Status.Work.STUCK) {
        throw new BadInput(
            "the tape stopped the reader with a control of its own. Add binary to this step.");
      }
      if (job.hasEnded() && !job.isComplete()) {
        cancelled = job.wasCancelled();
        throw new BadInput(job.name() + (cancelled ? " was cancelled." : " was not finished."));
      }
      return job.hasEnded();
    };
  }

  Wait type(String keys) {
    return inTurn(
        () -> {
          setBinary(false);
          if (pacing.equals(Pacing.NONE)) {
            return press(keys.chars());
          }
          checkKeysMayGo();
          CodeSource text = CodeSource.of(keys.chars().toArray());
          return awaitEnd(attendant.startKeys("the script's keys", text, pacing));
        });
  }

  Wait sendBreak() {
    return inTurn(() -> press(IntStream.of(Symbol.BREAK)));
  }

  private void checkKeysMayGo() {
    if (attendant.barsKeys()) {
      throw new BadInput(
          Message.of(
              "keys are not sent after a program that was cut short. Reset the far end, and ",
              Cure.Plain.GO_ON,
              "."));
    }
  }

  private Wait press(IntStream keys) {
    checkKeysMayGo();
    int[] all = keys.toArray();
    typed = all.length;
    IntStream.of(all).forEach(equipment::press);
    station.wake();
    return () -> !attendant.isTyping();
  }

  Wait send(UserText text) {
    return inTurn(
        () -> {
          setBinary(false);
          return awaitEnd(attendant.startText(text.name(), text, pacing));
        });
  }

  Wait sendTape(ReaderStep step, Tape tape, int firstRow, List<Message> warnings) {
    return inTurn(
        () -> {
          setBinary(step.binary());
          warnings.forEach(station::warn);
          Wait sent =
              tape.length() == 0
                  ? Wait.NOTHING
                  : attendant
                      .startTape(step.name(), tape, firstRow)
                      .map(this::awaitEnd)
                      .orElse(Wait.NOTHING);
          ProgressWatch progress = new ProgressWatch(step.patience(), pacing, equipment.rules());
          return () -> {
            deadline = progress.check(equipment, now);
            return sent.isOver();
          };
        });
  }

  long now() {
    return now;
  }

  Wait side(boolean host) {
    return inTurn(
        () -> {
          punchOff();
          changeSide.accept(host);
          return Wait.NOTHING;
        });
  }

  Wait expect(String text, long patience) {
    deadline = now + patience;
    return () -> {
      justMatched = heard.find(text, !equipment.device().get(Keys.LOWER_CASE));
      if (!justMatched && (now >= deadline || !farEndGone.isEmpty())) {
        throw new BadInput(
            "expected "
                + ExpectBuffer.quote(text)
                + (now >= deadline
                    ? " within " + Words.number((double) patience / SECOND) + " s"
                    : ", but " + farEndGone)
                + (equipment.rules().hidesReceived() ? "" : ". " + heard.instead())
                + ".");
      }
      return justMatched;
    };
  }

  Wait pause(long time) {
    deadline = now + time;
    justMatched = followsMatch;
    return () -> now >= deadline;
  }

  Wait set(String key, String value) {
    equipment.operate(Operation.CATCH_UP, now);
    LiveSettings.apply(
        station.equipment(), station.equipment().device().with(key, value, "set"), key, now);
    justMatched = followsMatch;
    return Wait.NOTHING;
  }

  Wait punch(Path file, boolean binary, Consumer<PunchedTape> fresh) {
    Supplier<Wait> start =
        () -> {
          punchOff();
          equipment.tearOffTape();
          fresh.accept(equipment.punched());
          punchFile = SessionFiles.punchFile(file, station);
          punchName = file.toString();
          punchesBinary = binary;
          setBinary(binary);
          // The first rows of the tape may have arrived already, together with the text that the
          // script expected.
          Tape begun =
              !followsMatch
                  ? NO_ROWS
                  : attendant.takingTapeHoldsLine() || equipment.status().binary()
                      ? heard.rows()
                      : heard.characters();
          return attendant
              .startTakingTape(begun, now)
              .map(job -> after(awaitEnd(job), this::punchOff))
              .orElse(Wait.NOTHING);
        };
    return attendant.takingTapeHoldsLine() ? whenFree(start) : start.get();
  }

  /**
   * Everything that waits to print is processed first, because the punch comes after the printer's
   * buffer.
   */
  Wait punchOff() {
    equipment.operate(Operation.CATCH_UP, now);
    if (punchFile != null) {
      attendant.stopTakingTape();
    }
    closePunchFile();
    punchesBinary = false;
    return Wait.NOTHING;
  }

  private void closePunchFile() {
    if (punchFile != null) {
      punchFile.close();
    }
    if (punchGap >= 0) {
      String cause = "the line was lost after row " + punchGap;
      station.report(
          new JobResult(punchName, JobResult.End.INCOMPLETE, punchGap, cause),
          Notice.Kind.FAULT,
          Message.of(
              punchName
                  + " may not be whole: "
                  + cause
                  + ". All that came is kept; have it sent again, into another file."));
    }
    punchFile = null;
    punchGap = -1;
  }

  Wait run(String command, Path folder) {
    return whenFree(
        () -> {
          CommandTransfer lent = lend(command, folder);
          return () -> {
            if (attendant.isLent()) {
              if (!farEndGone.isEmpty()) {
                throw new BadInput(farEndGone);
              }
              return false;
            }
            takeBack();
            if (!lent.failure().isEmpty()) {
              throw new BadInput(
                  ExpectBuffer.quote(command) + lent.failure().replaceFirst("^it", "") + ".");
            }
            return true;
          };
        });
  }

  private CommandTransfer lend(String command, Path folder) {
    if (equipment.status().mode() != Mode.LINE) {
      throw new BadInput("a command needs the line, and the switch is not at LINE. Turn it there.");
    }
    CommandProcess process;
    try {
      process = new CommandProcess(command, folder, station::wake, station);
    } catch (IOException e) {
      throw new BadInput(
          ExpectBuffer.quote(command) + " could not be started: " + Words.reason(e) + ".", e);
    }
    equipment.operate(Operation.CATCH_UP, now);
    setBinary(true);
    CommandTransfer lent =
        new CommandTransfer(
            process, followsMatch ? heard.rows() : null, equipment.device().get(Keys.FRAME), now);
    transfer = lent;
    attendant.lend(lent, now);
    station.wake();
    return lent;
  }

  private void takeBack() {
    CommandTransfer ended = transfer;
    if (ended == null) {
      return;
    }
    transfer = null;
    attendant.takeBack(now);
    setBinary(false);
    ended.close(heard, row -> attendant.giveBack(row, now));
    station.wake();
  }

  Wait quit() {
    return after(
        () -> equipment.status().transfer() == null && equipment.status().unsent() == 0,
        () -> {
          station.exitPatiently();
          return Wait.NOTHING;
        });
  }

  /** The user carries on by hand, with the punch as the script left it. */
  void handOver() {
    takeBack();
    deadline = NEVER;
    setBinary(false);
  }

  /** The run has ended. The present step is checked once more, and fails if it is not over. */
  void runEnded() {
    farEndGone = "the run ended first";
  }

  void close() {
    takeBack();
    closePunchFile();
  }
}
