package teleprinter.files;

import java.io.ByteArrayOutputStream;
import teleprinter.ascii.Ascii;
import teleprinter.device.Keys;
import teleprinter.frame.Nanos;
import teleprinter.frame.Symbol;
import teleprinter.machine.Attendant;
import teleprinter.machine.Equipment;
import teleprinter.machine.hooks.Listener;
import teleprinter.station.Watcher;
import teleprinter.text.host.ProgramLines;

/** Keeps a received program as text, with one line for each of its own, however long that is. */
final class ProgramFile implements Watcher, Listener {
  private final GrowingFile file;
  private final Equipment equipment;
  private final boolean frameHidden;
  private final ProgramLines lines = new ProgramLines();
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private long written;
  private boolean lineHasText;

  /** With {@code frameHidden}, bit 8 may be parity even though the device has eight data bits. */
  ProgramFile(GrowingFile file, Equipment equipment, boolean frameHidden) {
    this.file = file;
    this.equipment = equipment;
    this.frameHidden = frameHidden;
    Attendant.of(equipment).listen(this);
  }

  @Override
  public void heard(int symbol, int code, long now) {
    boolean eightBits = !frameHidden && equipment.device().get(Keys.FRAME).dataBits() == Byte.SIZE;
    int character = eightBits ? Symbol.bits(symbol) : code;
    for (int ended = lines.put(character); ended > 0; ended--) {
      endLine();
    }
    if (character == Ascii.HT || (character >= Ascii.SP && character != Ascii.DEL)) {
      pending.write(character);
      lineHasText = true;
    }
  }

  private void endLine() {
    pending.write(Ascii.LF);
    lineHasText = false;
  }

  @Override
  public long tick(long now) {
    save();
    return Nanos.NEVER;
  }

  private void save() {
    if (pending.size() > 0) {
      file.writeFrom(written, pending.toByteArray());
      written += pending.size();
      pending.reset();
    }
  }

  @Override
  public void close() {
    if (lineHasText) {
      endLine();
    }
    save();
    file.close();
  }
}
