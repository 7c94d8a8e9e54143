package teleprinter.station;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.frame.Signal;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;

/** RTS and DTR: what the profile, the motor and flow control want of them. For any thread. */
final class Outputs {
  private final Set<Signal> on = EnumSet.noneOf(Signal.class);
  private Device device;
  private boolean motorRuns;
  private boolean wantsToReceive = true;
  private boolean keptAtClose;

  Outputs(Device device) {
    this.device = device;
  }

  /** Refuses a use of a signal that could do nothing. Throws {@link BadInput}. */
  static void check(Device device, LineAddress line, boolean driving) {
    boolean motor = device.get(Keys.MOTOR) != Keys.Motor.NONE;
    Cure noMotor = new Cure.Setting(Keys.MOTOR.name(), "none");
    if (motor && !driving) {
      throw new BadInput(
          Message.of(
              "a motor is worked only for a physical terminal that we drive. Here, ",
              noMotor,
              "."));
    }
    Key<?> user =
        motor
            ? Keys.MOTOR
            : device.get(Keys.DTR) == Keys.Level.OFF
                ? Keys.DTR
                : device.get(Keys.RTS) == Keys.Level.OFF ? Keys.RTS : null;
    if (user != null && !Lines.abilities(line).signals()) {
      throw new BadInput(
          Message.of(
              user
                  + "="
                  + device.spelling(user)
                  + " needs modem signals, and "
                  + line.name()
                  + " has none. Use a serial port or rfc2217://, or ",
              motor ? noMotor : new Cure.Setting(user.name(), "on"),
              "."));
    }
  }

  /** Opening a line raises both. */
  synchronized void opened(Line line) throws IOException {
    on.addAll(List.of(Signal.RTS, Signal.DTR));
    keptAtClose = false;
    apply(line);
  }

  synchronized void configure(Device changed, Line line) throws IOException {
    device = changed;
    apply(line);
  }

  synchronized void runMotor(boolean runs, Line line) throws IOException {
    motorRuns = runs;
    apply(line);
  }

  synchronized void requestToSend(boolean wanted, Line line) throws IOException {
    wantsToReceive = wanted;
    apply(line);
  }

  private void apply(Line line) throws IOException {
    // Closing would drop the signal, and so start such a motor.
    if (device.get(Keys.MOTOR) != Keys.Motor.NONE
        && device.get(Keys.MOTOR_INVERT)
        && !keptAtClose) {
      keptAtClose = true;
      line.keepSignalsAtClose();
      on.addAll(List.of(Signal.RTS, Signal.DTR));
    }
    set(line, Signal.RTS, level(Keys.Motor.RTS, Keys.RTS) && wantsToReceive);
    set(line, Signal.DTR, level(Keys.Motor.DTR, Keys.DTR));
  }

  private boolean level(Keys.Motor ofMotor, Key<Keys.Level> own) {
    return device.get(Keys.MOTOR) == ofMotor
        ? motorRuns != device.get(Keys.MOTOR_INVERT)
        : device.get(own) == Keys.Level.ON;
  }

  private void set(Line line, Signal signal, boolean wanted) throws IOException {
    if (wanted ? on.add(signal) : on.remove(signal)) {
      line.setSignal(signal, wanted);
    }
  }
}
