package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import teleprinter.device.Device;
import teleprinter.machine.Effects;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;

/** Passes each effect to every watcher. */
final class Watchers implements Watcher {
  private Watcher[] all = new Watcher[0];

  /**
   * Those that care about each character. Calling all for each would take a third of a fast line's
   * time.
   */
  private Watcher[] hearing = all;

  private Watcher[] seeing = all;

  void add(Watcher watcher) {
    all = Arrays.copyOf(all, all.length + 1);
    all[all.length - 1] = watcher;
    hearing = overriding("received", int.class, long.class);
    seeing = overriding("struck", int.class, char.class);
  }

  private Watcher[] overriding(String method, Class<?>... parameters) {
    List<Watcher> found = new ArrayList<>();
    for (Watcher each : all) {
      try {
        if (each.getClass().getMethod(method, parameters).getDeclaringClass() != Effects.class) {
          found.add(each);
        }
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException(e);
      }
    }
    return found.toArray(new Watcher[0]);
  }

  @Override
  public void received(int symbol, long now) {
    for (Watcher each : hearing) {
      each.received(symbol, now);
    }
  }

  @Override
  public void sent(int symbol, long now) {
    for (Watcher each : all) {
      each.sent(symbol, now);
    }
  }

  @Override
  public void copied(int symbol, long now) {
    for (Watcher each : all) {
      each.copied(symbol, now);
    }
  }

  @Override
  public void operated(Operation operation, long now) {
    for (Watcher each : all) {
      each.operated(operation, now);
    }
  }

  @Override
  public void reconfigured(Device device, long now) {
    for (Watcher each : all) {
      each.reconfigured(device, now);
    }
  }

  @Override
  public void struck(int column, char glyph) {
    for (Watcher each : seeing) {
      each.struck(column, glyph);
    }
  }

  @Override
  public void fed(int halfLines) {
    for (Watcher each : all) {
      each.fed(halfLines);
    }
  }

  @Override
  public void moved(Motion motion) {
    for (Watcher each : all) {
      each.moved(motion);
    }
  }

  @Override
  public void notice(Notice notice) {
    for (Watcher each : all) {
      each.notice(notice);
    }
  }

  @Override
  public long tick(long now) {
    long deadline = NEVER;
    for (Watcher each : all) {
      deadline = Math.min(deadline, each.tick(now));
    }
    return deadline;
  }

  /** In the order in which they were added, so the files close while the user can still hear. */
  @Override
  public void close() {
    for (Watcher each : all) {
      each.close();
    }
  }
}
