package teleprinter.machine;

import teleprinter.device.Device;

/**
 * The times for one character; 0 is no limit.
 *
 * @param wire the least that the line itself takes
 */
record Timing(long print, long send, long wire) {
  static final Timing UNLIMITED = new Timing(0, 0, 0);

  static Timing of(Device device, Speed speed, Medium medium) {
    long own = speed.period(device);
    long wire = medium == Medium.WIRE ? device.line().characterTime() : 0;
    // A real printer is started by each start bit, so it keeps up with a sender whose clock is a
    // little fast. Ours does that by running a little fast itself, on a wire of about its speed.
    boolean inStep = wire * 100 >= own * 99;
    return new Timing(inStep ? Math.min(own, wire * 97 / 100) : own, Math.max(own, wire), wire);
  }

  Timing ofLineAlone() {
    return new Timing(0, wire, wire);
  }
}
