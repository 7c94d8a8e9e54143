package teleprinter.script;

import static java.util.Objects.requireNonNull;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.ascii.National;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.files.SessionFiles;
import teleprinter.frame.Parity;
import teleprinter.frame.Symbol;
import teleprinter.machine.Driver;
import teleprinter.machine.Equipment;
import teleprinter.machine.JobResult;
import teleprinter.machine.Machine;
import teleprinter.machine.Operation;
import teleprinter.machine.Pacing;
import teleprinter.machine.Status;
import teleprinter.machine.TapeReader;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.tape.Tape;
import teleprinter.text.CodeSource;
import teleprinter.text.UserText;
import teleprinter.text.host.EscapeFilter;
import teleprinter.text.host.UnixText;

/** Takes a script's steps on a station, on its thread. */
final class Performer {
  /** What a step waits for. It throws {@link BadInput} to stop the script, with the reason. */
  interface Wait {
    Wait NOTHING = () -> true;

    boolean isOver();
  }

  private final Station<?> station;
  private final Equipment equipment;
  private final @Nullable Machine machine;
  private final @Nullable Driver driver;
  private final Pacing pacing;
  private final boolean alwaysBinary;
  private final Heard heard;
  private long now;
  private long deadline = NEVER;
  private String awaitedJob = "";
  private @Nullable JobResult result;
  private @Nullable Watcher punchFile;
  private boolean punchesBinary;
  private @Nullable LentProgram program;
  private boolean wasPrinting = true;
  private boolean justMatched;
  private boolean followsMatch;
  private String farEndGone = "";
  private boolean cancelled;

  /** One of {@code machine} and {@code driver} is the station's equipment. */
  Performer(Station<?> station, @Nullable Machine machine, @Nullable Driver driver, Pacing pacing) {
    this.station = station;
    this.machine = machine;
    this.driver = driver;
    this.pacing = pacing;
    equipment = station.equipment();
    alwaysBinary = equipment.status().binary();
    heard = new Heard(equipment.device());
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
    if (punchFile != null) {
      punchFile.tick(now);
    }
    return deadline;
  }

  void received(int symbol) {
    if (program == null) {
      heard.add(symbol);
    }
  }

  void ended(JobResult ended) {
    result = ended.name().contains(awaitedJob) ? ended : result;
  }

  void lineLost() {
    farEndGone = program == null ? "" : "the line was lost while the command had it.";
  }

  boolean wasCancelled() {
    return cancelled;
  }

  /** Starts something that sends once all before it has gone, so that nothing overtakes. */
  private Wait inTurn(Supplier<Wait> action) {
    return after(() -> equipment.status().unsent() == 0, action);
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

  /** Binary lasts until the next step that sends, since a tape's echo comes after the tape. */
  private void setBinary(boolean wanted) {
    boolean binary = wanted || alwaysBinary || punchesBinary;
    if (binary != equipment.status().binary()) {
      equipment.operate(Operation.CATCH_UP, now);
      equipment.operate(binary ? Operation.BINARY_ON : Operation.BINARY_OFF, now);
    }
  }

  private Wait job(String name) {
    awaitedJob = name;
    result = null;
    station.wake();
    return () -> {
      if (equipment.status().work() == Status.Work.STUCK) {
        throw new BadInput(
            "the tape stopped the reader with a control of its own. Add binary to this step.");
      }
      if (result != null && result.end() != JobResult.End.COMPLETE) {
        cancelled = result.end() == JobResult.End.CANCELLED;
        throw new BadInput(name + (cancelled ? " was cancelled." : " was not finished."));
      }
      return result != null;
    };
  }

  Wait type(String keys) {
    return inTurn(
        () -> {
          setBinary(false);
          if (pacing.equals(Pacing.NONE)) {
            return press(keys.chars());
          }
          equipment.sendText("the script's keys", CodeSource.of(keys.chars().toArray()), pacing);
          return job("the script's keys");
        });
  }

  Wait sendBreak() {
    return inTurn(() -> press(IntStream.of(Symbol.BREAK)));
  }

  private Wait press(IntStream keys) {
    keys.forEach(equipment::press);
    station.wake();
    return () -> equipment.keysUnsent() == 0;
  }

  Wait send(UserText text) {
    return inTurn(
        () -> {
          setBinary(false);
          equipment.sendText(text.name(), text, pacing);
          return job(text.name());
        });
  }

  Wait sendTape(String name, Tape tape, int firstRow, boolean binary, List<Message> warnings) {
    return inTurn(
        () -> {
          setBinary(binary);
          warnings.forEach(station::warn);
          if (tape.length() == 0) {
            return Wait.NOTHING;
          }
          if (driver != null) {
            driver.punchTape(name, tape, firstRow);
          } else {
            requireNonNull(machine).loadTape(name, tape);
            machine.reader().setStopsAtSections(false);
            machine.reader().setPosition(firstRow);
            machine.reader().setLever(TapeReader.Lever.START);
          }
          return job(name);
        });
  }

  Wait expect(String text, long patience) {
    deadline = now + patience;
    return () -> {
      Device device = equipment.device();
      boolean fromUnix =
          machine != null
              && device.get(Keys.HOST) == Keys.Host.UNIX
              && device.get(Keys.FRAME).parityInBit8() == Parity.NONE;
      justMatched = heard.find(text, fromUnix, !device.get(Keys.LOWER_CASE));
      if (!justMatched && (now >= deadline || !farEndGone.isEmpty())) {
        throw new BadInput(
            "expected "
                + Heard.quote(text)
                + (now >= deadline
                    ? " within " + Words.number((double) patience / SECOND) + " s"
                    : ", but " + farEndGone)
                + ". "
                + heard.instead()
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
    equipment.reconfigure(equipment.device().with(key, value, "set"), now);
    justMatched = followsMatch;
    return Wait.NOTHING;
  }

  Wait punch(Path file, boolean binary) {
    punchOff();
    equipment.tearOffTape();
    punchFile = SessionFiles.punchFile(file, station);
    punchesBinary = binary;
    setBinary(binary);
    if (followsMatch) {
      // The tape may have begun in the same breath as the words that announced it.
      for (byte row : heard.takeUnread()) {
        equipment.punched().punch(row);
        heard.add(row & 0xFF);
      }
    }
    if (driver != null) {
      return inTurn(
          () -> {
            driver.readTape();
            return after(job("the terminal's tape"), this::punchOff);
          });
    }
    requireNonNull(machine).punch().setOn(true);
    return Wait.NOTHING;
  }

  /** The punch is behind the line by all that waits to print. */
  Wait punchOff() {
    equipment.operate(Operation.CATCH_UP, now);
    if (punchFile != null) {
      if (machine != null) {
        machine.punch().setOn(false);
      }
      punchFile.close();
    }
    punchFile = null;
    punchesBinary = false;
    return Wait.NOTHING;
  }

  Wait run(String command, Path folder) {
    equipment.operate(Operation.CATCH_UP, now);
    station.wake();
    return after(
        () -> equipment.status().work() != Status.Work.BUSY && station.link().untaken() == 0,
        () -> {
          LentProgram lent = lend(command, folder);
          return () -> {
            if (!farEndGone.isEmpty()) {
              throw new BadInput(farEndGone);
            }
            if (!lent.isOver() || station.link().untaken() > 0) {
              return false;
            }
            takeBack();
            if (lent.status() != 0) {
              throw new BadInput(
                  Heard.quote(command) + " ended with status " + lent.status() + ".");
            }
            return true;
          };
        });
  }

  private LentProgram lend(String command, Path folder) {
    LentProgram lent;
    try {
      lent = new LentProgram(command, folder, station::wake);
    } catch (IOException e) {
      throw new BadInput(
          Heard.quote(command) + " could not be started: " + Words.reason(e) + ".", e);
    }
    program = lent;
    // So that a replay of the recording prints no more of the transfer than we do.
    wasPrinting = equipment.status().printing();
    setBinary(true);
    equipment.operate(Operation.PRINTING_OFF, now);
    for (byte early : followsMatch ? heard.takeUnread() : new byte[0]) {
      lent.receive(early & 0xFF);
    }
    station.link().lend(lent);
    station.wake();
    return lent;
  }

  private void takeBack() {
    if (program == null) {
      return;
    }
    byte[] unread = program.close();
    program = null;
    station.link().lend(null);
    equipment.operate(Operation.CATCH_UP, now);
    setBinary(false);
    equipment.operate(wasPrinting ? Operation.PRINTING_ON : Operation.PRINTING_OFF, now);
    for (byte bits : unread) {
      heard.add(bits & 0xFF);
    }
    if (machine != null) {
      UnixText text =
          new UnixText(
              EscapeFilter.Keeps.NONE, National.US, code -> machine.copyToPrinter(code, now));
      boolean unix = equipment.device().get(Keys.HOST) == Keys.Host.UNIX;
      for (byte bits : unread) {
        if (unix) {
          text.put(bits & 0xFF);
        } else {
          machine.copyToPrinter(bits & 0xFF, now);
        }
      }
    }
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

  /** The run has ended, and the step that is under way gets one last look. */
  void runEnded() {
    farEndGone = "the run ended first";
  }

  void close() {
    takeBack();
    if (punchFile != null) {
      punchFile.close();
    }
    punchFile = null;
  }
}
