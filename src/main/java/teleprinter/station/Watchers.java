package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;

import java.util.Arrays;
import java.util.function.Consumer;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.machine.Effects;
import teleprinter.machine.JobResult;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.system.Owner;

/**
 * Passes each effect to every watcher. A watcher that throws is reported to the owner, and holds up
 * neither the machine nor the other watchers.
 */
final class Watchers implements Effects {
  private Watcher[] all = new Watcher[0];
  private CharacterWatcher[] eachCharacter = new CharacterWatcher[0];

  private final Owner owner;
  private long deadline;

  Watchers(Owner owner) {
    this.owner = owner;
  }

  private <W extends Watcher> void tell(W[] watchers, Consumer<W> effect) {
    for (W each : watchers) {
      try {
        effect.accept(each);
      } catch (RuntimeException | Error e) {
        owner.failed(e);
      }
    }
  }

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
    tell(eachCharacter, each -> each.received(symbol, now));
  }

  @Override
  public void receivedAll(short[] symbols, int start, int end, long now) {
    tell(eachCharacter, each -> each.receivedAll(symbols, start, end, now));
  }

  @Override
  public void struckAll(int column, char[] glyphs, int count) {
    tell(eachCharacter, each -> each.struckAll(column, glyphs, count));
  }

  @Override
  public void sent(int symbol, long now) {
    tell(all, each -> each.sent(symbol, now));
  }

  @Override
  public void copied(int symbol, long now) {
    tell(all, each -> each.copied(symbol, now));
  }

  @Override
  public void operated(Operation operation, long now) {
    tell(all, each -> each.operated(operation, now));
  }

  @Override
  public void reconfigured(Device device, long now) {
    tell(all, each -> each.reconfigured(device, now));
  }

  @Override
  public void struck(int column, char glyph) {
    tell(eachCharacter, each -> each.struck(column, glyph));
  }

  @Override
  public void fed(int halfLines) {
    tell(all, each -> each.fed(halfLines));
  }

  @Override
  public void moved(Motion motion) {
    tell(all, each -> each.moved(motion));
  }

  @Override
  public void ended(JobResult result) {
    tell(all, each -> each.ended(result));
  }

  @Override
  public void notice(Notice notice) {
    advise(notice.kind(), Message.of(notice.text()));
  }

  @Override
  public void advise(Notice.Kind kind, Message message) {
    tell(all, each -> each.advise(kind, message));
  }

  void started(long now) {
    tell(all, each -> each.started(now));
  }

  long tick(long now) {
    deadline = NEVER;
    tell(all, each -> deadline = Math.min(deadline, each.tick(now)));
    return deadline;
  }

  /**
   * Closes the watchers in the order in which they were added, so that a file's failure can still
   * be shown to the user.
   */
  void close(Runnable beforeEach) {
    tell(
        all,
        each -> {
          beforeEach.run();
          each.close();
        });
  }
}
