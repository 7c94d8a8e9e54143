package teleprinter.station;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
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

/** Sets RTS and DTR as the profile, the motor and flow control require. Safe for any thread. */
final class ModemOutputs {
  /** The state that the line was last told to give each signal. */
  private final Map<Signal, Boolean> known = new EnumMap<>(Signal.class);

  private Device device;
  private boolean motorRuns;
  private boolean wantsToReceive = true;
  private boolean keptAtClose;

  ModemOutputs(Device device) {
    this.device = device;
  }

  /** Refuses a use of a signal that could do nothing. Throws {@link BadInput}. */
  static void check(Device device, LineAddress line, boolean driving) {
    boolean motor = device.get(Keys.MOTOR) != Keys.Motor.NONE;
    Cure noMotor = new Cure.Setting(Keys.MOTOR.name(), "none");
    if (motor && !driving) {
      throw new BadInput(
          Message.of(
              "only the motor of a physical terminal can be switched, and this line has none. To go"
                  + " on, ",
              noMotor,
              "."));
    }
    Key<?> user =
        motor
            ? Keys.MOTOR
            : device.get(Keys.DTR) == Keys.Level.OFF
                ? Keys.DTR
                : device.get(Keys.RTS) == Keys.Level.OFF ? Keys.RTS : null;
    if (user != null) {
      needSignals(device, line, user, motor ? "none" : "on");
    }
  }

  /** Refuses a setting that uses a modem signal, if the line has none. */
  static void needSignals(Device device, LineAddress line, Key<?> user, String cure) {
    if (!Lines.abilities(line).signals()) {
      throw new BadInput(
          Message.of(
              user
                  + "="
                  + device.spelling(user)
                  + " needs modem signals, and "
                  + line.name()
                  + " has none. Use a serial port or rfc2217://, or ",
              new Cure.Setting(user.name(), cure),
              "."));
    }
  }

  /** The signals, of RTS and DTR, that should now be on. */
  synchronized Set<Signal> wanted() {
    Set<Signal> wanted = EnumSet.noneOf(Signal.class);
    if (level(Keys.Motor.RTS, Keys.RTS)) {
      wanted.add(Signal.RTS);
    }
    if (level(Keys.Motor.DTR, Keys.DTR)) {
      wanted.add(Signal.DTR);
    }
    if (!wantsToReceive) {
      Handshake.of(device).map(Handshake::output).ifPresent(wanted::remove);
    }
    return wanted;
  }

  /**
   * Sets both signals afresh, since opening a port may raise both and resets what happens at its
   * close.
   */
  synchronized void opened(Line line) throws IOException {
    known.clear();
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
    // Closing would drop the signal, and so start an inverted motor.
    if (keptAtClose
        != (device.get(Keys.MOTOR) != Keys.Motor.NONE && device.get(Keys.MOTOR_INVERT))) {
      keptAtClose = !keptAtClose;
      line.keepSignalsAtClose(keptAtClose);
      known.clear();
    }
    for (Signal signal : List.of(Signal.RTS, Signal.DTR)) {
      Boolean on = wanted().contains(signal);
      if (!on.equals(known.put(signal, on))) {
        line.setSignal(signal, on);
      }
    }
  }

  private boolean level(Keys.Motor ofMotor, Key<Keys.Level> own) {
    return device.get(Keys.MOTOR) == ofMotor
        ? motorRuns != device.get(Keys.MOTOR_INVERT)
        : device.get(own) == Keys.Level.ON;
  }
}
