package teleprinter.guest;

import java.nio.ByteBuffer;
import java.util.List;

/** It reports its modem signals, and no BREAK or error. */
final class Ch340 extends UsbChip {
  private static final int VERSION = 0x5F;
  private static final int WRITE_REGISTERS = 0x9A;
  private static final int MODEM_CONTROL = 0xA4;
  private static final int DIVISOR = 0x1312;
  private static final int FRAME = 0x2518;
  private static final int LINE_BREAK = 0x1805;
  private static final int MODEM_STATUS = 0x0706;

  private double rate = 9600;

  Ch340() {
    super(32);
  }

  @Override
  UsbIdentity identity() {
    return new UsbIdentity(
        0x1A86,
        0x7523,
        0x264,
        8,
        0xFF,
        List.of(
            new UsbIdentity.Part(
                "FF0102",
                "",
                List.of(
                    new UsbIdentity.Endpoint(0x82, UsbIdentity.BULK, 32),
                    new UsbIdentity.Endpoint(0x02, UsbIdentity.BULK, 32),
                    new UsbIdentity.Endpoint(0x81, UsbIdentity.INTERRUPT, 8)))));
  }

  @Override
  byte[] control(int request, int value, int index, ByteBuffer data) {
    if (request == MODEM_CONTROL) {
      setOutputs((value & 0x20) == 0, (value & 0x40) == 0);
    } else if (request == WRITE_REGISTERS && value == DIVISOR) {
      int prescaler = 1 << (12 - 3 * (index & 3) - (index >> 2 & 1));
      rate = 48e6 / prescaler / (256 - (index >> 8));
    } else if (request == WRITE_REGISTERS && value == FRAME) {
      setFrame(
          rate,
          5 + (index & 3),
          (index & 8) == 0 ? 'N' : "OEMS".charAt(index >> 4 & 3),
          1 + (index >> 2 & 1));
    } else if (request == WRITE_REGISTERS && value == LINE_BREAK) {
      setBreak((index & 1) == 0);
    }
    return new byte[] {request == VERSION ? 0x31 : value == MODEM_STATUS ? status(0)[2] : -1, -1};
  }

  @Override
  byte[] status(int errors) {
    return new byte[] {8, 0x7D, (byte) ~((cts ? 1 : 0) | (dsr ? 0x0A : 0)), (byte) 0xEE};
  }
}
