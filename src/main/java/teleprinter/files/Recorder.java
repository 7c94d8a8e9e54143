package teleprinter.files;

import static teleprinter.frame.Nanos.NEVER;

import java.nio.file.Path;
import java.time.Instant;
import teleprinter.device.Device;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.rules.LineRules;
import teleprinter.recording.Event;
import teleprinter.recording.Header;
import teleprinter.recording.RecordingWriter;
import teleprinter.station.CharacterWatcher;
import teleprinter.station.Station;

/** Keeps every symbol of both directions, and all else that decides what the paper shows. */
final class Recorder implements CharacterWatcher {
  private final GrowingFile file;
  private final RecordingWriter writer;
  private final long start;
  private final Path path;
  private final Station<?> station;
  private boolean warned;
  private long written;
  private long nextSave;

  Recorder(Path path, Station<?> station, long start) {
    this.path = path;
    this.station = station;
    this.start = start;
    file = new GrowingFile(path, station);
    LineRules rules = station.equipment().rules();
    writer =
        new RecordingWriter(
            new Header(rules.driving, station.lineName(), rules.speed, rules.medium, rules.device),
            Instant.now());
    save();
    warnOfPasswords();
  }

  private void warnOfPasswords() {
    LineRules rules = station.equipment().rules();
    if (!warned && (rules.keysAreSecret || rules.mayCarryPasswords())) {
      warned = true;
      station.tell(
          Notice.warning(
              rules.keysAreSecret
                  ? "The keys of a login are never kept, so "
                      + path
                      + " will hold only what is printed."
                  : "A recording keeps every key, so "
                      + path
                      + " will hold any password that is typed."));
    }
  }

  @Override
  public void received(int symbol, long now) {
    writer.symbol(Event.Way.RX, symbol, now - start);
  }

  @Override
  public void sent(int symbol, long now) {
    writer.symbol(Event.Way.TX, symbol, now - start);
  }

  @Override
  public void copied(int symbol, long now) {
    writer.symbol(Event.Way.LOCAL, symbol, now - start);
  }

  @Override
  public void operated(Operation operation, long now) {
    writer.action(operation, now - start);
  }

  @Override
  public void reconfigured(Device device, long now) {
    writer.change(device, now - start);
    warnOfPasswords();
  }

  @Override
  public long tick(long now) {
    if (writer.size() == 0) {
      return NEVER;
    }
    if (now < nextSave && writer.size() < PaperFile.BATCH) {
      return nextSave;
    }
    save();
    nextSave = now + PaperFile.SAVE_EVERY;
    return NEVER;
  }

  private void save() {
    byte[] bytes = writer.take();
    file.writeFrom(written, bytes);
    written += bytes.length;
  }

  @Override
  public void close() {
    save();
    file.close();
  }
}
