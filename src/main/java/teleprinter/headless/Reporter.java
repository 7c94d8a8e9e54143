package teleprinter.headless;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.advice.Wording;
import teleprinter.failure.Words;
import teleprinter.files.TapeRescue;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.machine.Status;
import teleprinter.machine.Transfer;
import teleprinter.session.Session;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.tape.PunchedTape;

/** Puts a station's notices, and the progress of long transfers, on the standard streams. */
public final class Reporter implements Watcher {
  private static final long FIRST_PROGRESS = 2 * SECOND;
  private static final long PROGRESS_EVERY = 10 * SECOND;

  private final Session session;
  private final Station<?> station;
  private final @Nullable ConsolePrinter screen;
  private long nextProgress = NEVER;
  private long lastTick;

  /** {@code screen} is null when there is a window, which shows progress itself. */
  public Reporter(Session session, @Nullable ConsolePrinter screen) {
    this.session = session;
    station = session.station();
    this.screen = screen;
  }

  @Override
  public void advise(Notice.Kind kind, Message message) {
    notice(new Notice(kind, message.in(session.wording(Wording.OPTIONS))));
  }

  @Override
  public void notice(Notice notice) {
    if (screen != null) {
      if (notice.kind() == Notice.Kind.RESULT) {
        screen.say(notice.text());
        return;
      }
      screen.makeWay();
    }
    if (notice.kind() == Notice.Kind.CONNECTED || notice.kind() == Notice.Kind.DISCONNECTED) {
      Streams.note(notice.text());
    } else {
      Streams.warn(notice.text());
    }
    if (screen != null
        && notice.kind() == Notice.Kind.CONNECTED
        && station.equipment().status().work() == Status.Work.WAITING_FOR_USER) {
      Streams.warn(
          "The transfer waits for you"
              + place(station.equipment().status().transfer())
              + ", since the far end may have restarted. Press Ctrl-\\ to"
              + " continue it.");
    }
  }

  private static String place(@Nullable Transfer transfer) {
    return transfer == null || transfer.line() == 0 ? "" : " at line " + transfer.line();
  }

  /** Our reader may be sending to a bridged host, of which there is no other sign. */
  @Override
  public void moved(Motion motion) {
    if (motion == Motion.READ) {
      sent(0, lastTick);
    }
  }

  @Override
  public void sent(int symbol, long now) {
    if (screen != null && nextProgress == NEVER && !station.isSimulated()) {
      nextProgress = now + FIRST_PROGRESS;
    }
  }

  @Override
  public long tick(long now) {
    lastTick = now;
    if (now < nextProgress) {
      return nextProgress;
    }
    Status status = station.equipment().status();
    Transfer transfer = status.transfer();
    nextProgress =
        transfer == null || status.work() != Status.Work.BUSY ? NEVER : now + PROGRESS_EVERY;
    if (transfer != null) {
      notice(Notice.info(transfer + (status.held() ? ", held by the far end's DC3" : "")));
    }
    return nextProgress;
  }

  @Override
  public void close() {
    PunchedTape tape = station.equipment().punched();
    if (screen == null || station.isSimulated() || tape.isSaved()) {
      return;
    }
    if (station.crash().isPresent()) {
      TapeRescue.rescue(tape).map(Notice::warning).ifPresent(this::notice);
    } else {
      String cure =
          session.keepsPunch()
              ? "Its file could not take them all. Make room, and have the tape sent again."
              : "--punch FILE keeps them.";
      notice(
          Notice.warning(
              Words.count(tape.length(), "row")
                  + " went to the punch, but were not saved. "
                  + cure));
    }
  }
}
