package teleprinter.guest;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import teleprinter.testing.Samples;

/** What a USB device says of itself. None of these has a serial number, or any other string. */
record UsbIdentity(
    int vendor, int product, int version, int controlSize, int deviceClass, List<Part> parts) {
  static final int BULK = 2;
  static final int INTERRUPT = 3;

  record Endpoint(int address, int kind, int size) {}

  /**
   * An interface. Its class, subclass and protocol, and any descriptors of that class, are in hex.
   */
  record Part(String classes, String extra, List<Endpoint> endpoints) {}

  /** Empty for one that it lacks. */
  byte[] descriptor(int type) {
    if (type == 1) {
      return UsbSocket.buffer(18)
          .put(new byte[] {18, 1, 0x10, 1, (byte) deviceClass, 0, 0, (byte) controlSize})
          .putShort((short) vendor)
          .putShort((short) product)
          .putShort((short) version)
          .put(new byte[] {0, 0, 0, 1})
          .array();
    }
    ByteBuffer all =
        UsbSocket.buffer(256)
            .put(new byte[] {9, 2, 0, 0, (byte) parts.size(), 1, 0, (byte) 0x80, 50});
    for (Part part : parts) {
      all.put(new byte[] {9, 4, (byte) parts.indexOf(part), 0, (byte) part.endpoints().size()})
          .put(Samples.hex(part.classes() + "00" + part.extra()));
      for (Endpoint end : part.endpoints()) {
        all.put(new byte[] {7, 5, (byte) end.address(), (byte) end.kind()})
            .putShort((short) end.size())
            .put((byte) (end.kind() == INTERRUPT ? 1 : 0));
      }
    }
    return Arrays.copyOf(
        all.putShort(2, (short) all.position()).array(), type == 2 ? all.position() : 0);
  }

  byte[] interfaceInfo() {
    ByteBuffer info = UsbSocket.buffer(4 + 4 * 32).putInt(parts.size());
    for (int number = 0; number < parts.size(); number++) {
      byte[] columns = Samples.hex("0" + number + parts.get(number).classes());
      for (int column = 0; column < columns.length; column++) {
        info.put(4 + 32 * column + number, columns[column]);
      }
    }
    return info.array();
  }

  byte[] endpointInfo() {
    ByteBuffer info = UsbSocket.buffer(5 * 32);
    for (int at = 0; at < 32; at++) {
      info.put(at, (byte) (at % 16 == 0 ? 0 : -1));
    }
    for (Part part : parts) {
      for (Endpoint end : part.endpoints()) {
        int at = (end.address() >> 3 & 16) | (end.address() & 15);
        info.put(at, (byte) end.kind())
            .put(32 + at, (byte) (end.kind() == INTERRUPT ? 1 : 0))
            .put(64 + at, (byte) parts.indexOf(part))
            .putShort(96 + 2 * at, (short) end.size());
      }
    }
    return info.array();
  }

  int interruptEndpoint() {
    return parts.get(0).endpoints().stream()
        .filter(end -> end.kind() == INTERRUPT)
        .findFirst()
        .orElseThrow()
        .address();
  }
}
