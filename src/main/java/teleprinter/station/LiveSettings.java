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

/** Decides which settings of a device can be changed while its line is open. */
public final class LiveSettings {
  private LiveSettings() {}

  /** Refuses a new speed, unless the machine runs at its profile's. Throws {@link BadInput}. */
  public static void checkSpeed(Device before, Device after, boolean ownSpeed) {
    if (!ownSpeed && !before.get(Keys.SPEED).equals(after.get(Keys.SPEED))) {
      throw new BadInput(
          Message.of("the profile's speed would do nothing. ", Cure.Plain.OWN_SPEED, "."));
    }
  }

  /** Refuses a new TERM for a program that is running on either line. Throws {@link BadInput}. */
  public static void checkTerm(
      Device before, Device after, LineAddress line, @Nullable LineAddress host) {
    boolean program =
        Stream.concat(Stream.of(line), Stream.ofNullable(host))
            .anyMatch(each -> Lines.abilities(each).isProgram());
    if (program && !before.get(Keys.TERM).equals(after.get(Keys.TERM))) {
      throw new BadInput(
          Message.of(
              "a program is given its TERM when it starts. Before the line is opened, ",
              new Cure.Setting(Keys.TERM.name(), after.get(Keys.TERM), true),
              "."));
    }
  }

  /** Refuses a change to a modem signal that could not act. Throws {@link BadInput}. */
  public static void checkSignals(Device after, String key, LineAddress line, boolean driving) {
    ModemOutputs.check(after, line, driving);
    if (key.equals(after.spelling(Keys.MOTOR))
        || Handshake.of(after).filter(wires -> Key.spell(wires.output()).equals(key)).isPresent()) {
      throw new BadInput(
          key.toUpperCase(Locale.ROOT)
              + " already has a use, for the motor or for flow control. Give that signal one use.");
    }
  }

  /** 7E2 and 7M2 are the same to the port, because we add the parity bit in software. */
  private static boolean concernThePort(Device before, Device after) {
    return !asThePortSeesIt(before.line()).equals(asThePortSeesIt(after.line()))
        || !Handshake.of(before).equals(Handshake.of(after));
  }

  /** A line with no rate still cuts bytes to the word length that it was opened with. */
  public static boolean needReopening(Device before, Device after, LineAddress line) {
    return Lines.hasRate(line)
        ? concernThePort(before, after)
        : !Lines.isStream(line)
            && before.line().uartFrame().dataBits() != after.line().uartFrame().dataBits();
  }

  private static LineSettings asThePortSeesIt(LineSettings line) {
    return LineSettings.at(line.rate(), line.uartFrame(), false, line.rtsCts());
  }
}
