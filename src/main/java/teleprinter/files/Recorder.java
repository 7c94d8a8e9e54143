package teleprinter.files;

import static teleprinter.frame.Nanos.NEVER;

import java.time.Instant;
import teleprinter.device.Device;
import teleprinter.machine.Equipment;
import teleprinter.machine.Operation;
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
  private long written;
  private long nextSave;

  Recorder(GrowingFile file, Station<?> station, boolean driving, long start) {
    this.start = start;
    this.file = file;
    Equipment equipment = station.equipment();
    writer =
        new RecordingWriter(
            new Header(
                driving,
                station.lineName(),
                equipment.speed(),
                equipment.medium(),
                equipment.device()),
            Instant.now());
    save();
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
