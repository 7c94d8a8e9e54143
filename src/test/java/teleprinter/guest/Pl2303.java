package teleprinter.guest;

import java.nio.ByteBuffer;
import java.util.List;

/** A PL2303HX, which takes CDC's requests and adds CTS and a divisor of its own. */
final class Pl2303 extends CdcBoard {
  private static final int WRITE_REGISTER = 1;
  private static final int OBEYS_CTS = 0x60;

  private volatile boolean obeysCts;

  Pl2303() {
    super(256);
  }

  @Override
  UsbIdentity identity() {
    return new UsbIdentity(
        0x067B,
        0x2303,
        0x300,
        64,
        0,
        List.of(
            new UsbIdentity.Part(
                "FF0000",
                "",
                List.of(
                    new UsbIdentity.Endpoint(0x81, UsbIdentity.INTERRUPT, 10),
                    new UsbIdentity.Endpoint(0x02, UsbIdentity.BULK, 64),
                    new UsbIdentity.Endpoint(0x83, UsbIdentity.BULK, 64)))));
  }

  @Override
  byte[] control(int request, int value, int index, ByteBuffer data) {
    if (request == WRITE_REGISTER && value == 0) {
      obeysCts = (index & OBEYS_CTS) == OBEYS_CTS;
    }
    return super.control(request, value, index, data);
  }

  @Override
  double rate(int coded) {
    return coded >= 0 ? coded : 384e6 / ((coded & 0x1FF) << 2 * (coded >> 9 & 7));
  }

  @Override
  boolean isHeld() {
    return obeysCts && !cts;
  }

  @Override
  boolean givesBlankForBreak() {
    return true;
  }

  @Override
  byte[] status(int errors) {
    byte[] status = super.status(errors);
    status[8] |= (byte) (cts ? 0x80 : 0);
    return status;
  }
}
