package teleprinter.station;

import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.machine.Equipment;
import teleprinter.machine.Notice;
import teleprinter.machine.Speed;
import teleprinter.machine.Transfer;

/** Says once that a long transfer runs at the device's own speed, when its line is much faster. */
public final class SlowTransferNotice implements Watcher {
  private static final int TIMES_SLOWER = 4;
  private static final long LONG_TRANSFER = 30 * SECOND;

  private final Station<?> station;
  private boolean hasSent;
  private boolean told;

  public SlowTransferNotice(Station<?> station) {
    this.station = station;
  }

  @Override
  public void sent(int symbol, long now) {
    hasSent = true;
  }

  @Override
  public long tick(long now) {
    if (hasSent && !told && station.equipment().speed().equals(Speed.REAL)) {
      check(station.equipment());
    }
    hasSent = false;
    return NEVER;
  }

  private void check(Equipment equipment) {
    Device device = equipment.device();
    if (device.cycleTime() < TIMES_SLOWER * device.line().characterTime()) {
      return;
    }
    Transfer transfer = equipment.status().transfer();
    if (transfer != null
        && device.get(Keys.READER_SPEED) == 0
        && (transfer.total() - transfer.done()) * device.cycleTime() >= LONG_TRANSFER) {
      told = true;
      station.tell(
          Notice.Kind.INFO,
          Message.of(
              transfer.name()
                  + " will take "
                  + Words.duration(transfer.timeLeft())
                  + ", because "
                  + device.name()
                  + " runs at "
                  + device.spelling(Keys.SPEED)
                  + " characters a second. If the far end can keep up with "
                  + Words.number(device.line().rate())
                  + " baud, ",
              Cure.Plain.LINE_SPEED,
              "."));
    }
  }
}
