package teleprinter.guest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import teleprinter.system.Threads;
import teleprinter.testing.Eventually;

/** One of the guest's USB sockets, by QEMU's usbredir protocol. The test is the device in it. */
final class UsbSocket {
  private static final int DEVICE_CONNECT = 1;
  private static final int DEVICE_DISCONNECT = 2;
  private static final int INTERFACE_INFO = 4;
  private static final int ENDPOINT_INFO = 5;
  private static final int SET_CONFIGURATION = 6;
  private static final int GET_CONFIGURATION = 7;
  private static final int CONFIGURATION_STATUS = 8;
  private static final int SET_ALTERNATIVE = 9;
  private static final int GET_ALTERNATIVE = 10;
  private static final int ALTERNATIVE_STATUS = 11;
  private static final int START_INTERRUPTS = 15;
  private static final int STOP_INTERRUPTS = 16;
  private static final int INTERRUPTS_STATUS = 17;
  private static final int CANCEL = 21;
  private static final int CONTROL = 100;
  private static final int BULK = 101;
  private static final int INTERRUPT = 103;
  private static final int CANCELLED = 1;
  private static final int STALLED = 4;

  /** The device's version, packet sizes, 64-bit ids and 32-bit lengths, which xHCI needs. */
  private static final int ABILITIES = 0b1110010;

  /** A bulk transfer that the guest is waiting on. */
  record Transfer(long id, int endpoint, int size, ByteBuffer data) {}

  private final SocketChannel channel;
  private volatile UsbChip chip;

  UsbSocket(Path socket) throws IOException {
    Eventually.holds(() -> assertThat(socket).exists());
    channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
    channel.write(
        buffer(80).putInt(0).putInt(68).putInt(0).put(new byte[64]).putInt(ABILITIES).flip());
    read(read(12).getInt(4));
    Threads.start("usb", Throwable::printStackTrace, this::serve);
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  void plug(UsbChip plugged) {
    chip = plugged;
    plugged.plugInto(this);
    describe(plugged.identity());
    UsbIdentity is = plugged.identity();
    tell(
        DEVICE_CONNECT,
        0,
        buffer(10)
            .put(new byte[] {1, (byte) is.deviceClass(), 0, 0})
            .putShort((short) is.vendor())
            .putShort((short) is.product())
            .putShort((short) is.version())
            .array());
  }

  void unplug() {
    UsbChip pulled = chip;
    chip = null;
    if (pulled != null) {
      pulled.pullOut();
      tell(DEVICE_DISCONNECT, 0, new byte[0]);
    }
  }

  private void describe(UsbIdentity identity) {
    tell(INTERFACE_INFO, 0, identity.interfaceInfo());
    tell(ENDPOINT_INFO, 0, identity.endpointInfo());
  }

  private ByteBuffer read(int count) throws IOException {
    ByteBuffer bytes = buffer(count);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes) < 0) {
        throw new IOException("QEMU has ended");
      }
    }
    return bytes.flip();
  }

  private synchronized void tell(int kind, long id, byte[] body) {
    try {
      channel.write(
          buffer(16 + body.length).putInt(kind).putInt(body.length).putLong(id).put(body).flip());
    } catch (IOException ended) {
      // The guest has been halted.
    }
  }

  private void serve() {
    try {
      while (true) {
        ByteBuffer head = read(16);
        ByteBuffer body = read(head.getInt(4));
        UsbChip device = chip;
        if (device != null) {
          answer(device, head.getInt(0), head.getLong(8), body);
        }
      }
    } catch (IOException ended) {
      // The guest has been halted.
    }
  }

  private void answer(UsbChip device, int kind, long id, ByteBuffer body) {
    switch (kind) {
      case CONTROL -> control(device, id, body);
      case BULK ->
          device.take(
              new Transfer(id, body.get(0) & 0xFF, body.getShort(2) & 0xFFFF, body.position(10)));
      case CANCEL ->
          device.cancel(id).ifPresent(transfer -> finish(transfer, CANCELLED, 0, new byte[0]));
      case SET_CONFIGURATION, GET_CONFIGURATION -> {
        describe(device.identity());
        tell(CONFIGURATION_STATUS, id, new byte[] {0, 1});
      }
      case SET_ALTERNATIVE, GET_ALTERNATIVE ->
          tell(ALTERNATIVE_STATUS, id, new byte[] {0, body.get(0), 0});
      case START_INTERRUPTS, STOP_INTERRUPTS -> {
        tell(INTERRUPTS_STATUS, id, new byte[] {0, body.get(0)});
        device.tellStatus(0);
      }
      default -> {}
    }
  }

  private void control(UsbChip device, long id, ByteBuffer body) {
    int request = body.get(1) & 0xFF;
    boolean standard = (body.get(2) & 0x60) == 0;
    boolean reads = body.get(2) < 0;
    int value = body.getShort(4) & 0xFFFF;
    byte[] reply =
        !standard
            ? device.control(
                request,
                value,
                body.getShort(6) & 0xFFFF,
                body.slice(10, body.limit() - 10).order(ByteOrder.LITTLE_ENDIAN))
            : request == 6 ? device.identity().descriptor(value >> 8) : new byte[2];
    int size = body.getShort(8) & 0xFFFF;
    int returned = reads ? Math.min(size, reply.length) : 0;
    tell(
        CONTROL,
        id,
        buffer(10 + returned)
            .put(body.array(), 0, 8)
            .put(3, (byte) (reads && returned == 0 ? STALLED : 0))
            .putShort((short) (reads ? returned : size))
            .put(reply, 0, returned)
            .array());
  }

  void finish(Transfer transfer, int status, int size, byte[] data) {
    tell(
        BULK,
        transfer.id(),
        buffer(10 + data.length)
            .put((byte) transfer.endpoint())
            .put((byte) status)
            .putShort((short) size)
            .putInt(0)
            .putShort((short) 0)
            .put(data)
            .array());
  }

  void interrupt(int endpoint, byte[] data) {
    tell(
        INTERRUPT,
        0,
        buffer(4 + data.length)
            .put((byte) endpoint)
            .put((byte) 0)
            .putShort((short) data.length)
            .put(data)
            .array());
  }
}
