package teleprinter.station;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.frame.LineSettings;
import teleprinter.line.LineAddress;
import teleprinter.line.process.LoginAddress;
import teleprinter.machine.Equipment;
import teleprinter.machine.Operation;
import teleprinter.machine.Speed;
import teleprinter.machine.rules.LineRules;

/** Decides which settings of a device can be changed while its line is open. */
public final class LiveSettings {
  private LiveSettings() {}

  /** Refuses a change of one setting that could not act. Throws {@link BadInput}. */
  public static void checkChange(
      LineRules rules, Device after, String key, LineAddress line, @Nullable LineAddress host) {
    Device before = rules.device;

    boolean process =
        Stream.concat(Stream.of(line), Stream.ofNullable(host))
            .anyMatch(each -> Lines.abilities(each).isProcess());
    if (process && !before.get(Keys.TERM).equals(after.get(Keys.TERM))) {
      throw new BadInput(
          Message.of(
              "a program is given its TERM when it starts. Before the line is opened, ",
              new Cure.Setting(Keys.TERM.name(), after.get(Keys.TERM), true),
              "."));
    }
    checkSignals(after, key, line, host, rules.driving);
  }

  /**
   * Gives running equipment a device in which this key was set. A speed that is set replaces the
   * one that the run began with.
   */
  public static void apply(Equipment equipment, Device after, String key, long now) {
    equipment.reconfigure(after, now);
    if (key.equals(Keys.SPEED.name()) && !equipment.speed().equals(Speed.REAL)) {
      equipment.operate(Operation.OWN_SPEED, now);
    }
  }

  /** Refuses a change to a modem signal that could not act. Throws {@link BadInput}. */
  public static void checkSignals(
      Device after, String key, LineAddress line, @Nullable LineAddress host, boolean driving) {
    ModemOutputs.check(after, line, driving);
    if (key.equals(Keys.HANG_UP.name())) {
      checkHangUp(after, line, host);
    }
    if (key.equals(after.spelling(Keys.MOTOR))
        || Handshake.of(after).filter(wires -> Key.spell(wires.output()).equals(key)).isPresent()) {
      throw new BadInput(
          key.toUpperCase(Locale.ROOT)
              + " already has a use, for the motor or for flow control. Give that signal one use.");
    }
  }

  /** Only a bridged login is hung up, and only by a signal that the terminal's line has. */
  static void checkHangUp(Device device, LineAddress line, @Nullable LineAddress host) {
    if (device.get(Keys.HANG_UP) == Keys.HangUp.NONE) {
      return;
    }
    if (!(host instanceof LoginAddress)) {
      throw new BadInput(
          Message.of(
              "only the line login: is hung up when a signal drops. Bridge a terminal to that line,"
                  + " or ",
              new Cure.Setting(Keys.HANG_UP.name(), "none"),
              "."));
    }
    ModemOutputs.needSignals(device, line, Keys.HANG_UP, "none");
  }

  /** 7E2 and 7M2 are the same to the port, because we add the parity bit in software. */
  private static boolean concernThePort(Device before, Device after) {
    return !asThePortSeesIt(before.line()).equals(asThePortSeesIt(after.line()))
        || !Handshake.of(before).equals(Handshake.of(after));
  }

  /** A line with no rate still cuts bytes to the word length that it was opened with. */
  public static boolean needReopening(Device before, Device after, LineAddress line) {
    return Lines.abilities(line).rate()
        ? concernThePort(before, after)
        : !Lines.abilities(line).stream()
            && before.line().uartFrame().dataBits() != after.line().uartFrame().dataBits();
  }

  private static LineSettings asThePortSeesIt(LineSettings line) {
    return LineSettings.at(line.rate(), line.uartFrame(), false, line.rtsCts());
  }
}
