package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC4;

import java.util.Objects;
import java.util.stream.IntStream;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.tape.Tape;

/**
 * Checks and starts the jobs for a physical terminal's reader and punch. Refusals are thrown as
 * {@link BadInput}.
 */
final class TerminalTapes {
  private TerminalTapes() {}

  static void checkReadable(Device device) {
    if (device.line().uartFrame().dataBits() < Code.of(device).tracks()) {
      throw new BadInput(
          Message.of(
              "this line carries only 7 data bits, so track 8 of the tape would be lost. ",
              Tape.eightBitsOn(device.line()),
              "."));
    }
  }

  static void checkPunchable(Device device, boolean binary, String name, Tape tape) {
    tape.checkCarriedBy(device.line(), name);
    if (device.get(Keys.PUNCH_CONTROL)
        && !device.get(Keys.PUNCH_DC4)
        && !binary
        && IntStream.range(0, tape.length()).anyMatch(i -> Ascii.code(tape.row(i)) == DC4)) {
      throw new BadInput(
          Message.of(
              name
                  + " holds a DC4, which this punch obeys without punching it. Lock the punch on by"
                  + " hand, and ",
              Cure.Plain.SEND_BINARY,
              "."));
    }
  }

  static Job punching(
      Device device, boolean binary, String name, Tape tape, int firstRow, Effects effects) {
    checkPunchable(device, binary, name, tape);
    boolean canAsk = !binary && Code.of(device).hasDeviceControls();
    boolean controlled = canAsk && device.get(Keys.PUNCH_CONTROL);
    if (canAsk && !controlled) {
      effects.advise(
          Notice.Kind.INFO,
          Message.of(
              "The punch of "
                  + device.name()
                  + " ignores DC2, so it must be on already. If yours obeys DC2 and DC4, ",
              new Cure.Setting(Keys.PUNCH_CONTROL.name(), "true"),
              "."));
    }
    return new PunchTapeJob(
        name,
        tape.onTracks(Code.of(device).tracks()),
        Objects.checkIndex(firstRow, tape.length() + 1),
        device,
        controlled);
  }
}
