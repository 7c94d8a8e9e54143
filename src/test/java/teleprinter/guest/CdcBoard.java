package teleprinter.guest;

import java.nio.ByteBuffer;
import java.util.List;

/** A microcontroller that speaks CDC-ACM. It has no CTS to report. */
class CdcBoard extends UsbChip {
  private static final int SET_LINE_CODING = 0x20;
  private static final int SET_CONTROL_LINES = 0x22;
  private static final int SEND_BREAK = 0x23;

  CdcBoard() {
    this(128);
  }

  CdcBoard(int depth) {
    super(depth);
  }

  @Override
  UsbIdentity identity() {
    return new UsbIdentity(
        0x2341,
        0x0043,
        1,
        8,
        2,
        List.of(
            new UsbIdentity.Part(
                "020201",
                "0524001001 04240206 0524060001",
                List.of(new UsbIdentity.Endpoint(0x82, UsbIdentity.INTERRUPT, 16))),
            new UsbIdentity.Part(
                "0A0000",
                "",
                List.of(
                    new UsbIdentity.Endpoint(0x04, UsbIdentity.BULK, 64),
                    new UsbIdentity.Endpoint(0x83, UsbIdentity.BULK, 64)))));
  }

  @Override
  byte[] control(int request, int value, int index, ByteBuffer data) {
    if (request == SET_LINE_CODING) {
      setFrame(
          rate(data.getInt(0)), data.get(6), "NOEMS".charAt(data.get(5)), 1 + data.get(4) / 2.0);
    } else if (request == SET_CONTROL_LINES) {
      setOutputs((value & 1) != 0, (value & 2) != 0);
    } else if (request == SEND_BREAK) {
      setBreak(value != 0);
    }
    return new byte[7];
  }

  double rate(int coded) {
    return coded;
  }

  @Override
  boolean givesBlankForBreak() {
    return false;
  }

  @Override
  byte[] status(int errors) {
    int state =
        (dsr ? 0x03 : 0) | (errors == BREAK ? 0x04 : 0) | (errors == PARITY_ERROR ? 0x20 : 0);
    return new byte[] {(byte) 0xA1, 0x20, 0, 0, 0, 0, 2, 0, (byte) state, 0};
  }
}
