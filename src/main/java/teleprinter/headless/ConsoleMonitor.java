package teleprinter.headless;

import teleprinter.device.Device;
import teleprinter.machine.Equipment;
import teleprinter.session.TrafficText;
import teleprinter.station.CharacterWatcher;

/** Shows each symbol of both directions on standard output, in place of the paper. */
public final class ConsoleMonitor implements CharacterWatcher {
  private final Equipment equipment;
  private final ConsolePrinter screen;
  private TrafficText words;

  /** The screen must not watch the station itself. It is closed with this monitor. */
  public ConsoleMonitor(Equipment equipment, ConsolePrinter screen) {
    this.equipment = equipment;
    this.screen = screen;
    words = new TrafficText(equipment.device());
    screen.say(TrafficText.HEADING);
  }

  @Override
  public void reconfigured(Device device, long now) {
    words = new TrafficText(device);
  }

  @Override
  public void received(int symbol, long now) {
    show(symbol, false, now);
  }

  @Override
  public void sent(int symbol, long now) {
    show(symbol, true, now);
  }

  private void show(int symbol, boolean sent, long now) {
    screen.say(words.describe(now, symbol, sent, equipment.status().binary()).stripTrailing());
  }

  @Override
  public void close() {
    screen.close();
  }
}
