package teleprinter.cli.run;

import static teleprinter.frame.Nanos.SECOND;

import java.util.function.BooleanSupplier;
import teleprinter.cli.options.OptionRanges;
import teleprinter.headless.ConsoleMonitor;
import teleprinter.headless.ConsolePrinter;
import teleprinter.headless.Hangup;
import teleprinter.headless.OwnTerminal;
import teleprinter.headless.Reporter;
import teleprinter.headless.Streams;
import teleprinter.headless.TerminalKeys;
import teleprinter.line.LineAddress;
import teleprinter.machine.JobResult;
import teleprinter.machine.Notice;
import teleprinter.machine.receive.EchoFilter;
import teleprinter.session.Demonstration;
import teleprinter.session.OnLine;
import teleprinter.session.Session;
import teleprinter.station.IdleExit;
import teleprinter.station.Outcome;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.system.Threads;
import teleprinter.ui.Desktop;

/**
 * Runs a station to its end, in the window or in the user's terminal. However the run ends, its
 * files are completed.
 */
final class StationRunner {
  /** How long Teleprinter has, after a signal, to finish its files and close the line. */
  private static final long LAST_PATIENCE = 20 * SECOND;

  private static final long LAST_ROW_PATIENCE = 3 * SECOND;

  private final ShowOptions show;
  private final Hangup hangup = new Hangup();

  StationRunner(ShowOptions show) {
    this.show = show;
  }

  /**
   * Checks that the line exists and then that a window can open, before any port or file is
   * touched.
   */
  void beforeOpening(LineAddress address) {
    address.abilities();
    beforeStarting();
  }

  void beforeStarting() {
    if (!show.headless) {
      Desktop.awaitStart();
    }
  }

  int run(Session session) {
    return (show.headless ? headless(session) : inWindow(session)).exitCode();
  }

  private Outcome headless(Session session) {
    Station<?> station = session.station();
    ConsolePrinter screen =
        new ConsolePrinter(() -> station.post(now -> outputFailed(session)), station);
    onSignal(
        station,
        () -> {
          screen.hurry();
          station.exit();
        });
    station.watch(new Reporter(session, screen));
    station.watch(
        new Watcher() {
          @Override
          public void ended(JobResult result) {
            if (result.name().equals(EchoFilter.LOOP_TEST)) {
              station.exit();
            }
          }
        });
    station.watch(show.monitor ? new ConsoleMonitor(station.equipment(), screen) : screen);
    try (OwnTerminal terminal = OwnTerminal.take(session instanceof OnLine)) {
      TerminalKeys keys = new TerminalKeys(session, terminal, screen::hurry);
      station.watch(keys);
      exitWhenIdle(station, () -> keys.areComing() || session.isRunningScript());
      // A demonstration or a replay takes no keys, and Ctrl-C ends it as it does any command.
      if (session instanceof OnLine) {
        keys.start();
      }
      station.start();
      return station.finished().join();
    }
  }

  /**
   * Ends the run when standard output closes, as when it is piped to head. A tape that is being
   * punched is finished first.
   */
  private static void outputFailed(Session session) {
    Station<?> station = session.station();
    if (session.keepsPunch()) {
      station.fail(Outcome.BAD_INPUT);
      station.tell(
          Notice.error(
              "standard output has closed or failed, so the printing is no longer shown. The punch"
                  + " file is still written until the line falls silent; check that it is complete."
                  + " With --no-print, no output is needed."));
      station.watch(new IdleExit(station, LAST_ROW_PATIENCE, session::isRunningScript));
      return;
    }
    if (!session.files().isEmpty() || station.equipment().status().transfer() != null) {
      station.tell(Notice.warning("standard output has closed or failed, so the run ends here."));
    }
    station.exit();
  }

  private Outcome inWindow(Session session) {
    if (!(session instanceof Demonstration)) {
      session.station().watch(new Reporter(session, null));
    }
    exitWhenIdle(session.station(), session::isRunningScript);
    Desktop desktop = new Desktop(Streams::warn);
    onSignal(session.station(), desktop::exit);
    if (show.exitIdle != null) {
      // Nobody may be there to close a window that was to close by itself.
      session
          .station()
          .watch(
              new Watcher() {
                @Override
                public void close() {
                  session.station().crash().ifPresent(failure -> desktop.exit());
                }
              });
    }
    return desktop.show(session, Streams.warned());
  }

  private void exitWhenIdle(Station<?> station, BooleanSupplier keysComing) {
    if (show.exitIdle != null) {
      station.watch(
          new IdleExit(station, OptionRanges.seconds("--exit-idle", show.exitIdle), keysComing));
    }
  }

  /**
   * The shutdown hook only asks the station to exit, and waits. The main thread finishes as usual
   * and halts the process.
   */
  private void onSignal(Station<?> station, Runnable exit) {
    Runtime.getRuntime()
        .addShutdownHook(
            Threads.unstarted(
                "signal",
                Streams::warnOf,
                () -> {
                  Streams.silenceLibraries();
                  exit.run();
                  Threads.sleep(LAST_PATIENCE);
                }));
    hangup.then(
        () -> {
          if (hangup.isUrgent()) {
            station.hurry();
          }
          exit.run();
        },
        station);
  }
}
