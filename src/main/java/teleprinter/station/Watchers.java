package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;

import java.util.Arrays;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.machine.Effects;
import teleprinter.machine.JobResult;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;

/** Passes each effect to every watcher. */
final class Watchers implements Effects {
  private Watcher[] all = new Watcher[0];
  private CharacterWatcher[] eachCharacter = new CharacterWatcher[0];

  void add(Watcher watcher) {
    all = Arrays.copyOf(all, all.length + 1);
    all[all.length - 1] = watcher;
    if (watcher instanceof CharacterWatcher eager) {
      eachCharacter = Arrays.copyOf(eachCharacter, eachCharacter.length + 1);
      eachCharacter[eachCharacter.length - 1] = eager;
    }
  }

  void remove(Watcher watcher) {
    all = Arrays.stream(all).filter(each -> !each.equals(watcher)).toArray(Watcher[]::new);
    eachCharacter =
        Arrays.stream(eachCharacter)
            .filter(each -> !each.equals(watcher))
            .toArray(CharacterWatcher[]::new);
  }

  @Override
  public void received(int symbol, long now) {
    for (CharacterWatcher each : eachCharacter) {
      each.received(symbol, now);
    }
  }

  @Override
  public void receivedAll(short[] symbols, int start, int end, long now) {
    for (CharacterWatcher each : eachCharacter) {
      each.receivedAll(symbols, start, end, now);
    }
  }

  @Override
  public void struckAll(int column, char[] glyphs, int count) {
    for (CharacterWatcher each : eachCharacter) {
      each.struckAll(column, glyphs, count);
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
    for (CharacterWatcher each : eachCharacter) {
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
  public void ended(JobResult result) {
    for (Watcher each : all) {
      each.ended(result);
    }
  }

  @Override
  public void notice(Notice notice) {
    advise(notice.kind(), Message.of(notice.text()));
  }

  @Override
  public void advise(Notice.Kind kind, Message message) {
    for (Watcher each : all) {
      each.advise(kind, message);
    }
  }

  void started(long now) {
    for (Watcher each : all) {
      each.started(now);
    }
  }

  long tick(long now) {
    long deadline = NEVER;
    for (Watcher each : all) {
      deadline = Math.min(deadline, each.tick(now));
    }
    return deadline;
  }

  /**
   * Closes the watchers in the order in which they were added, so that a file's failure can still
   * be shown to the user.
   */
  void close() {
    for (Watcher each : all) {
      each.close();
    }
  }
}
