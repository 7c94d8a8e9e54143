package teleprinter.machine.rules;

import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Nanos;
import teleprinter.machine.Medium;
import teleprinter.machine.Speed;

/**
 * The nanoseconds that one character takes to print, to send, to cross the wire, and to be read
 * from tape. 0 means no limit.
 */
public record Timing(long print, long send, long wire, long read) {

  static Timing of(Device device, Speed speed, Medium medium, boolean atBaudRate) {
    long own = speed.period(device);
    long wire = medium == Medium.WIRE ? device.line().characterTime() : 0;
    // A real printer restarts at each start bit, so it keeps up with a sender whose clock is a
    // little fast. To do the same, our printer runs 3% fast when the wire has about its own speed.
    boolean inStep = wire * 100 >= own * 99;
    long least = atBaudRate ? device.line().characterTime() : wire;
    double rows = device.get(Keys.READER_SPEED);
    return new Timing(
        inStep ? Math.min(own, wire * 97 / 100) : own,
        Math.max(own, least),
        wire,
        Math.max(rows == 0 ? own : Nanos.period(rows), least));
  }

  public Timing ofLineAlone() {
    return new Timing(0, wire, wire, wire);
  }

  public Timing ofReader() {
    return new Timing(print, read, wire, read);
  }
}
