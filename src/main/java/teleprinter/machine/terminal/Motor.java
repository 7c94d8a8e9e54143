package teleprinter.machine.terminal;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.machine.Outlet;
import teleprinter.machine.rules.LineRules;

/** Runs a terminal's motor, by its relay, only while there is something to print or to type. */
public final class Motor {
  private enum State {
    AT_REST,
    STARTING,
    RUNNING,
    /** The motor is running down, and the terminal's loop may send noise. */
    STOPPING
  }

  private final Outlet relay;
  private final Runnable started;
  private State state = State.RUNNING;
  private boolean switched;
  private long startTime;
  private long idleTime;

  /** When the present state ends, unless something puts that off. */
  private long until = NEVER;

  public Motor(Outlet relay, Runnable started) {
    this.relay = relay;
    this.started = started;
  }

  public void configure(LineRules rules) {
    Device device = rules.device;
    startTime = device.get(Keys.MOTOR_START_MS) * MILLISECOND;
    // The last character is still being printed when the line has taken it.
    idleTime = (long) (device.get(Keys.MOTOR_IDLE_S) * SECOND) + 2 * device.cycleTime();
    if (switched != (device.get(Keys.MOTOR) != Keys.Motor.NONE)) {
      switched = !switched;
      rest();
    }
  }

  /**
   * Returns to the first state: stopped if the motor has a relay, which drops when the line is
   * lost, and otherwise running.
   */
  public void rest() {
    state = switched ? State.AT_REST : State.RUNNING;
    until = NEVER;
    relay.runMotor(false);
  }

  /**
   * A symbol came from the terminal. Returns false if the motor was not up to speed, so that the
   * symbol is only noise.
   */
  public boolean heard(long now) {
    boolean typing = isUpToSpeed();
    if (state == State.AT_REST) {
      start(now);
    } else if (switched && typing) {
      until = now + idleTime;
    }
    return typing;
  }

  /** {@code needed} is true while a job is under way. Returns when to be called again. */
  public long advance(boolean needed, long now) {
    if (!switched) {
      return NEVER;
    }
    if (needed && state == State.RUNNING) {
      until = NEVER;
    } else if (needed && state != State.STARTING) {
      start(now);
    }
    if (now >= until) {
      moveOn(now);
    }
    if (!needed && state == State.RUNNING && until == NEVER) {
      until = now + idleTime;
    }
    return until;
  }

  private void start(long now) {
    state = State.STARTING;
    until = now + startTime;
    relay.runMotor(true);
  }

  private void moveOn(long now) {
    until = NEVER;
    if (state == State.STARTING) {
      state = State.RUNNING;
      started.run();
    } else if (state == State.RUNNING) {
      state = State.STOPPING;
      until = now + startTime;
      relay.runMotor(false);
    } else {
      state = State.AT_REST;
    }
  }

  public boolean isUpToSpeed() {
    return state == State.RUNNING;
  }

  public boolean isOn() {
    return state == State.STARTING || state == State.RUNNING;
  }
}
