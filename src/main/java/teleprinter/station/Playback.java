package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;

import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.machine.Effects;
import teleprinter.machine.Machine;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.Speed;
import teleprinter.machine.Status;
import teleprinter.paper.Paper;
import teleprinter.recording.Event;
import teleprinter.recording.Header;
import teleprinter.recording.RecordingReader;

/**
 * Plays a recording into a machine. The machine is given the recorded times, so the paper is the
 * same at any speed.
 */
public final class Playback implements Link {
  private static final int CONTROL_C = 0x03;

  private final RecordingReader recording;
  private final OldRecordingEcho oldEcho;
  private final boolean exitsAtEnd;
  private final Machine machine;
  private final Station<Machine> station;
  private Effects effects = Effects.NONE;
  private @Nullable Event next;
  private boolean over;

  private Playback(
      String name, RecordingReader recording, Speed speed, boolean exitsAtEnd, Paper paper) {
    this.recording = recording;
    oldEcho = new OldRecordingEcho(recording);
    this.exitsAtEnd = exitsAtEnd;
    Header header = recording.header();
    next = recording.next();
    station =
        new Station<>(
            name,
            this,
            Clock.at(
                speed,
                header.speed().equals(Speed.MAX)
                    ? header.device().cycleTime()
                    : header.speed().period(header.device())),
            watchers -> {
              effects = watchers;
              return new Machine(
                  silenced(header.device()),
                  header.driving() ? Speed.MAX : header.speed(),
                  header.medium(),
                  paper,
                  this,
                  watchers);
            });
    machine = station.equipment();
  }

  /** A station that has not started. The recording is closed when it stops. */
  public static Station<Machine> station(
      String name, RecordingReader recording, Speed speed, boolean exitsAtEnd) {
    return new Playback(name, recording, speed, exitsAtEnd, new Paper()).station;
  }

  /** As {@link #station}, at its own speed and on paper that is there already. */
  public static Station<Machine> onto(Paper paper, String name, RecordingReader recording) {
    return new Playback(name, recording, Speed.REAL, false, paper).station;
  }

  /**
   * The recording already holds the machine's own replies and flow control, so the replay must not
   * make them again.
   */
  private Device silenced(Device device) {
    Device quiet =
        oldEcho.applyTo(device).with(Keys.ANSWERBACK, "").with(Keys.FLOW, Keys.Flow.NONE);
    return recording.header().driving()
        ? quiet
            .with(Keys.PARITY_ERRORS, Keys.ParityErrors.PRINT)
            .with(Keys.HOST, Keys.Host.RAW)
            .with(Keys.RECEIVED_CR, Keys.ReceivedCr.RETURN)
        : quiet;
  }

  @Override
  public long deliver(long now) {
    while (next != null && next.time() <= now) {
      play(next);
      try {
        next = recording.next();
      } catch (BadInput e) {
        next = null;
        station.fail(Outcome.BAD_INPUT);
        station.tell(Notice.error(String.valueOf(e.getMessage())));
      }
    }
    return next == null ? NEVER : next.time();
  }

  private void play(Event event) {
    if (event instanceof Event.Action action) {
      machine.operate(action.operation(), event.time());
    } else if (event instanceof Event.Change change) {
      machine.reconfigure(silenced(change.device()), event.time());
    } else if (event instanceof Event.Traffic traffic) {
      traffic.symbols().forEach(symbol -> play(traffic.way(), symbol, event.time()));
    }
  }

  private void play(Event.Way way, int symbol, long time) {
    if (way == Event.Way.TX) {
      oldEcho.sent(symbol, time);
      machine.replaySent(symbol, time);
      if (!recording.recordsInterrupts() && !recording.header().driving()) {
        implyInterrupt(symbol, time);
      }
    } else if (way == Event.Way.LOCAL) {
      machine.copyToPrinter(symbol, time);
    } else if (recording.header().driving()) {
      effects.received(symbol, time);
    } else {
      if (oldEcho.showsLoop(symbol, time)) {
        machine.reconfigure(silenced(machine.device()), time);
      }
      machine.receive(symbol, time);
    }
  }

  private void implyInterrupt(int symbol, long time) {
    if (Ascii.code(symbol) == CONTROL_C
        && machine.device().dropsOnControlC()
        && !machine.status().binary()
        && !Code.of(machine.device()).hasShifts()) {
      machine.operate(Operation.INTERRUPT, time);
    }
  }

  @Override
  public long flush() {
    if (next == null && !over && machine.status().work() != Status.Work.BUSY) {
      over = true;
      if (recording.wasCutShort()) {
        station.tell(
            Notice.warning(
                "The recording was cut short. All but its last, incomplete line was replayed."));
      }
      if (exitsAtEnd) {
        station.exit();
      } else {
        station.tell(Notice.info("The recording has ended."));
      }
    }
    return NEVER;
  }

  @Override
  public void send(int symbol, long now) {
    // A recording has no far end, so what is sent is discarded.
  }

  @Override
  public boolean isQuiet() {
    return next == null;
  }

  @Override
  public boolean isSimulated() {
    return true;
  }

  @Override
  public void close(boolean exiting) {
    recording.close();
  }
}
