package teleprinter.station;

import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.machine.receive.LoopEcho;
import teleprinter.recording.RecordingReader;

/**
 * Chooses the {@code echo} for a five-level recording that was made before that key existed. Those
 * releases took out even a short echo, which {@code auto} would now print a second time. So such a
 * recording is played as a loop if its first sending came straight back.
 */
final class OldRecordingEcho {
  private boolean undecided;
  private boolean isLoop;
  private int firstRow = -1;
  private long firstSentAt;

  OldRecordingEcho(RecordingReader recording) {
    Device device = recording.header().device();
    undecided =
        !recording.namesEcho()
            && device.get(Keys.DUPLEX) == Keys.Duplex.HALF
            && Code.of(device).hasShifts();
  }

  void sent(int symbol, long time) {
    if (firstRow < 0) {
      firstRow = Ascii.code(symbol);
      firstSentAt = time;
    }
  }

  /** Takes a received symbol. Returns true if this symbol proves that the line was a loop. */
  boolean showsLoop(int symbol, long time) {
    if (!undecided || firstRow < 0) {
      return false;
    }
    undecided = false;
    isLoop = Ascii.code(symbol) == firstRow && time - firstSentAt <= LoopEcho.PATIENCE;
    return isLoop;
  }

  Device applyTo(Device device) {
    return isLoop ? device.with(Keys.ECHO, Keys.Echo.LOOP) : device;
  }
}
