package teleprinter.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import teleprinter.machine.Notice;
import teleprinter.station.Outcome;
import teleprinter.station.Station;
import teleprinter.station.Watcher;

/** Keeps what a station says. */
public final class Listener implements Watcher {
  public final List<String> notices = new CopyOnWriteArrayList<>();

  public Listener(Station<?> station) {
    station.watch(this);
  }

  @Override
  public void notice(Notice notice) {
    notices.add(notice.text());
  }

  /** Runs a station that ends by itself, and returns what it said. */
  public static List<String> runToEnd(Station<?> station) {
    Listener listener = new Listener(station);
    station.start();
    assertThat(station.finished().join()).isEqualTo(Outcome.DONE);
    return listener.notices;
  }
}
