package teleprinter.machine.terminal;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.JobResult;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.machine.endpoint.LineEndpoint;
import teleprinter.machine.hooks.PrivateMode;
import teleprinter.machine.receive.InterruptFilter;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.send.Job;
import teleprinter.machine.send.JobState;
import teleprinter.machine.send.PunchTapeJob;
import teleprinter.machine.send.ReadTapeJob;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;

/**
 * Punches or reads a tape on the terminal for a command in its shell. Only that command has the
 * file, and it is told how the job ended.
 */
final class ShellTransfer {
  /** What the transfer needs of its bridge. */
  interface Ends {
    void print(String text, long now);

    /** Whether all of the host's output has gone to the terminal. */
    boolean hasPrinted();

    /** Whether the host's output, and so a request, can be read at present. */
    boolean isReading();

    void reply(String line);
  }

  private enum Stage {
    IDLE,
    PRINTING,
    AWAITING_PUNCH_ON,
    AWAITING_PAUSE,
    MOVING,
    AWAITING_PUNCH_OFF,
    OVER
  }

  private static final String NAME = "the tape";

  /**
   * A command that has not polled for this long is dead, though its shell left the mode as it was.
   */
  private static final long SILENT_COMMAND = 5 * SECOND;

  private static final long CHECK_EVERY = SECOND / 4;

  /** A LINE FEED follows a RETURN, and a running reader's next row comes, within this time. */
  private static final long PAUSE = SECOND;

  final TapeRequests requests;
  private final LineEndpoint terminal;
  private final PrivateMode mode;
  private final Ends ends;
  private final Supplier<String> blindSpot;
  private final Effects effects;

  private Stage stage = Stage.IDLE;
  private String token = "";
  private PunchedTape rows = new PunchedTape();
  private long replied;
  private boolean punches;
  private int firstRow;
  private @Nullable Job job;
  private boolean complete;
  private String report = "";
  private long lastPoll;
  private long pauseAt;

  ShellTransfer(
      LineEndpoint terminal,
      PrivateMode mode,
      Ends ends,
      Supplier<String> blindSpot,
      Effects effects) {
    this.terminal = terminal;
    this.mode = mode;
    this.ends = ends;
    this.blindSpot = blindSpot;
    this.effects = effects;
    requests = new TapeRequests(mode, this::requested);
    terminal.receiver.listen(
        (symbol, code, now) -> {
          if (symbol == Symbol.BREAK && stage == Stage.MOVING) {
            stop(now);
          }
        });
  }

  private void requested(TapeRequest request, byte[] data, String from, long now) {
    lastPoll = now;
    if (request == TapeRequest.DEVICE) {
      abandon(now);
      token = from;
      reply(TapeRequest.Reply.DONE, settings());
    } else if (request == TapeRequest.POLL) {
      poll(from, now);
    } else if (stage == Stage.IDLE && from.equals(token)) {
      if (request == TapeRequest.ROWS) {
        IntStream.range(0, data.length).forEach(i -> rows.punch(data[i]));
      } else {
        begin(request == TapeRequest.PUNCH, data, now);
      }
    }
  }

  private String settings() {
    Device device = terminal.rules().device;
    return Keys.all().stream()
        .filter(key -> !key.equals(Keys.ANSWERBACK) && !key.equals(Keys.TITLE))
        .map(key -> key + "=" + device.spelling(key))
        .collect(Collectors.joining("\n"));
  }

  private void begin(boolean punching, byte[] digits, long now) {
    punches = punching;
    Tape tape = rows.whole();
    long first = 0;
    for (byte digit : digits) {
      first = Math.min(tape.length(), 10 * first + Math.max(0, digit - '0'));
    }
    firstRow = (int) first;
    complete = false;
    report = "BREAK stopped it before the first row.";
    LineRules rules = terminal.rules();
    try {
      if (punches) {
        PunchTapeJob.check(rules.device, rules.binary, NAME, tape);
      } else {
        ReadTapeJob.check(rules.device);
      }
    } catch (BadInput e) {
      report = e.message().toString();
      stage = Stage.OVER;
      return;
    }
    stage = Stage.PRINTING;
    if (!punches) {
      ends.print("Load the tape. If the reader does not start, start it.\r\n", now);
    } else if (isSwitchedByHand()) {
      ends.print("Switch the punch on and press RETURN.\r\n", now);
      ends.print("At the end, switch it off and press RETURN.\r\n", now);
    }
  }

  private boolean isSwitchedByHand() {
    LineRules rules = terminal.rules();
    return punches && !(rules.deviceControls && rules.device.get(Keys.PUNCH_CONTROL));
  }

  private void poll(String from, long now) {
    if (stage == Stage.IDLE || !from.equals(token)) {
      abandon(now);
      token = from;
      reply(
          TapeRequest.Reply.FAILED,
          "The transfer was given up, since this command had stopped answering.");
    } else if (stage != Stage.OVER || (!punches && replied < rows.length())) {
      byte[] fresh = punches ? new byte[0] : rows.rows(replied, rows.length()).bytes();
      replied += fresh.length;
      reply(TapeRequest.Reply.BUSY, fresh);
    } else {
      stage = Stage.IDLE;
      reply(complete ? TapeRequest.Reply.DONE : TapeRequest.Reply.FAILED, report);
    }
  }

  private void reply(TapeRequest.Reply reply, String text) {
    byte[] codes = new byte[text.length()];
    IntStream.range(0, codes.length).forEach(i -> codes[i] = (byte) text.charAt(i));
    reply(reply, codes);
  }

  private void reply(TapeRequest.Reply reply, byte[] data) {
    for (int start = 0; start == 0 || start < data.length; start += TapeRequest.LINE_DATA) {
      int end = Math.min(data.length, start + TapeRequest.LINE_DATA);
      ends.reply(
          "#"
              + token
              + (end < data.length ? TapeRequest.Reply.MORE : reply)
              + " "
              + HexFormat.of().formatHex(data, start, end)
              + "\n");
    }
  }

  /** Whether what comes from the terminal is for {@link #key}, and not for the host. */
  boolean takesKeys(long now) {
    return stage != Stage.IDLE || now < pauseAt;
  }

  void key(int key, long now) {
    if (key == Symbol.BREAK || key == InterruptFilter.CONTROL_C) {
      stop(now);
    } else if (key == Ascii.CR && stage == Stage.AWAITING_PUNCH_OFF) {
      stage = Stage.OVER;
    } else if (key == Ascii.CR && stage == Stage.AWAITING_PUNCH_ON) {
      stage = Stage.AWAITING_PAUSE;
      pauseAt = now + PAUSE;
    } else if (now < pauseAt) {
      pauseAt = now + PAUSE;
    }
  }

  /** Whether nothing else may be printed, since it could be punched. */
  boolean hasTerminal() {
    return stage.compareTo(Stage.PRINTING) > 0 && stage != Stage.OVER;
  }

  private void stop(long now) {
    if (job != null) {
      job.apply(JobState.Event.CANCEL);
      // A reader that was started by hand runs on, and the shell must not get its rows.
      pauseAt = punches ? 0 : now + PAUSE;
    } else if (stage != Stage.IDLE) {
      stage = Stage.OVER;
    }
  }

  /** The command or its session has gone. */
  void abandon(long now) {
    stop(now);
    job = null;
    stage = Stage.IDLE;
    rows = new PunchedTape();
    replied = 0;
  }

  /** Returns when to be called again. */
  long advance(long now) {
    if (stage == Stage.IDLE) {
      return NEVER;
    }
    lastPoll = ends.isReading() ? lastPoll : now;
    if (now > lastPoll + SILENT_COMMAND || !mode.token().equals(token)) {
      abandon(now);
      return now;
    }
    boolean printed = stage == Stage.PRINTING && ends.hasPrinted();
    if (printed && isSwitchedByHand()) {
      stage = Stage.AWAITING_PUNCH_ON;
    } else if (printed || (stage == Stage.AWAITING_PAUSE && now >= pauseAt)) {
      startJob();
      return now;
    }
    return now + CHECK_EVERY;
  }

  private void startJob() {
    stage = Stage.MOVING;
    Reports reports = new Reports();
    PunchedTape tape = rows;
    job =
        terminal.sender.add(
            punches
                ? new PunchTapeJob(terminal.rules(), NAME, tape.whole(), firstRow, reports)
                : new ReadTapeJob(terminal.rules().device, () -> tape, blindSpot.get(), reports));
    reports.of = job;
    terminal.sender.jobs.reportTo(job, reports);
  }

  /** A job's report follows its end, and replaces what it said before. */
  private final class Reports implements Effects {
    private @Nullable Job of;
    private boolean isCurrent;

    @Override
    public void moved(Motion motion) {
      effects.moved(motion);
    }

    @Override
    public void ended(JobResult result) {
      isCurrent = job != null && job.equals(of);
      if (isCurrent) {
        job = null;
        complete = result.end() == JobResult.End.COMPLETE;
        stage = complete && isSwitchedByHand() ? Stage.AWAITING_PUNCH_OFF : Stage.OVER;
      }
    }

    @Override
    public void advise(Notice.Kind kind, Message message) {
      if (isCurrent) {
        report = message.toString();
      }
    }
  }
}
