package teleprinter.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchersTest {
  private final List<String> events = new ArrayList<>();
  private final Watchers watchers = new Watchers(failure -> events.add(failure.getMessage()));

  private Watcher add(String name, long deadline) {
    Watcher watcher =
        new Watcher() {
          @Override
          public long tick(long now) {
            return deadline;
          }

          @Override
          public void close() {
            events.add(name);
            if (name.equals("broken")) {
              throw new IllegalStateException("reported");
            }
          }
        };
    watchers.add(watcher);
    return watcher;
  }

  @Test
  void allAreClosedInOrderWhicheverFails() {
    add("first", 0);
    add("broken", 0);
    add("last", 0);
    watchers.close(() -> events.add("-"));
    assertThat(events).containsExactly("-", "first", "-", "broken", "reported", "-", "last");
  }

  @Test
  void theEarliestDeadlineOfThoseThatRemainCounts() {
    add("late", 9);
    Watcher early = add("early", 3);
    assertThat(watchers.tick(0)).isEqualTo(3);
    watchers.remove(early);
    assertThat(watchers.tick(0)).isEqualTo(9);
  }
}
