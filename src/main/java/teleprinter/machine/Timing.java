package teleprinter.machine;

import teleprinter.device.Device;

/**
 * The nanoseconds that one character takes to print, to send, and to cross the wire. 0 means no
 * limit.
 */
record Timing(long print, long send, long wire) {
  static final Timing UNLIMITED = new Timing(0, 0, 0);

  static Timing of(Device device, Speed speed, Medium medium) {
    long own = speed.period(device);
    long wire = medium == Medium.WIRE ? device.line().characterTime() : 0;
    // A real printer restarts at each start bit, so it keeps up with a sender whose clock is a
    // little fast. To do the same, our printer runs 3% fast when the wire has about its own speed.
    boolean inStep = wire * 100 >= own * 99;
    return new Timing(inStep ? Math.min(own, wire * 97 / 100) : own, Math.max(own, wire), wire);
  }

  Timing ofLineAlone() {
    return new Timing(0, wire, wire);
  }
}
