package teleprinter.tape;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teleprinter.frame.Parity;
import teleprinter.tape.format.Format;
import teleprinter.testing.Samples;

/** Programs of our own in each format, made without the code that is under test. */
public final class Punched {
  public static final String LEADER = "80".repeat(16);
  public static final String SMALL_BIN = "42003A003C02023A";

  private Punched() {}

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Like real code, it has runs of zeros. */
  public static byte[] code(Random random, int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    int from = random.nextInt(count);
    Arrays.fill(bytes, from, Math.min(count - 1, from + random.nextInt(30)), (byte) 0);
    return bytes;
  }

  /** The rows that a check covers are set in {@code checked}, counted from the result's start. */
  public static byte[] program(Format format, Random random, BitSet checked) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int records = 2 + random.nextInt(random.nextInt(4) == 0 ? 30 : 4);
    int address = 0x200;
    if (format.isPdp8()) {
      return pdp8(format, random, checked);
    }
    if (format == Format.MITS) {
      out.writeBytes(Samples.hex("AE".repeat(20)));
      out.writeBytes(join(new byte[] {1}, code(random, 0xAE - 1), new byte[20]));
    }
    for (int i = 0; i < records; i++) {
      byte[] data =
          code(
              random,
              2 * (1 + random.nextInt(format == Format.NOVA ? 16 : format.isBinary() ? 40 : 12)));
      byte[] record = record(format, address, data);
      checked.set(out.size(), out.size() + record.length);
      out.writeBytes(record);
      out.writeBytes(
          format.isBinary()
              ? new byte[format == Format.MITS ? 0 : random.nextInt(5)]
              : Samples.hex("0D 0A 00 00"));
      address += format.countsWords() ? data.length / 2 : data.length;
    }
    byte[] end =
        switch (format) {
          case PDP_11 -> record(format, 0x200, new byte[0]);
          case MITS -> Samples.hex("78 00 02");
          case NOVA -> nova(1, 0x200, new byte[0]);
          case KIM -> Samples.latin(String.format(";00%04X%04X", records, records));
          case SREC -> Samples.latin("S9030200FA");
          case IHEX -> Samples.latin(":00000001FF");
          default -> new byte[0];
        };
    checked.set(out.size(), out.size() + (format == Format.MITS ? 1 : end.length));
    return join(out.toByteArray(), end, format.isBinary() ? new byte[0] : Samples.hex("0D 0A"));
  }

  private static int sum(byte[] bytes) {
    return IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).sum();
  }

  private static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    IntStream.range(0, values.length).forEach(i -> bytes[i] = (byte) values[i]);
    return bytes;
  }

  public static byte[] nova(int count, int address, byte[] data) {
    int check =
        -count
            - address
            - IntStream.range(0, data.length).map(i -> (data[i] & 0xFF) << i % 2 * 8).sum();
    return join(bytes(count, count >> 8, address, address >> 8, check, check >> 8), data);
  }

  private static byte[] record(Format format, int address, byte[] data) {
    if (format == Format.NOVA) {
      return nova(-data.length / 2, address, data);
    }
    int size = data.length;
    byte[] body =
        join(
            switch (format) {
              case PDP_11 -> bytes(1, 0, size + 6, 0, address, address >> 8);
              case HP_ABS -> bytes(address >> 8, address);
              case MITS -> bytes(address, address >> 8);
              case KIM -> bytes(size, address >> 8, address);
              case SREC -> bytes(size + 3, address >> 8, address);
              default -> bytes(size, address >> 8, address, 0);
            },
            data);
    String digits = HexFormat.of().withUpperCase().formatHex(body);
    int words =
        IntStream.range(0, body.length).map(i -> (body[i] & 0xFF) << (i % 2 == 0 ? 8 : 0)).sum();
    return switch (format) {
      case PDP_11 -> join(body, bytes(-sum(body)));
      case HP_ABS -> join(bytes(size / 2, 0), body, bytes(words >> 8, words));
      case MITS -> join(bytes(0x3C, size), body, bytes(sum(body)));
      case KIM -> Samples.latin(String.format(";%s%04X", digits, sum(body)));
      case SREC -> Samples.latin(String.format("S1%s%02X", digits, ~sum(body) & 0xFF));
      default -> Samples.latin(String.format(":%s%02X", digits, -sum(body) & 0xFF));
    };
  }

  private static byte[] pdp8(Format format, Random random, BitSet checked) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] data = code(random, 2 * (20 + random.nextInt(60)));
    for (int word = 0; word < data.length / 2; word++) {
      if (format == Format.RIM || word == 0 || random.nextInt(20) == 0) {
        out.writeBytes(bytes(0x42 + word / 64, word % 64));
      }
      out.writeBytes(bytes(data[2 * word] & 077, data[2 * word + 1] & 077));
    }
    if (format == Format.BIN) {
      int sum = sum(out.toByteArray());
      out.writeBytes(bytes(sum >> 6 & 077, sum & 077));
      checked.set(16, 16 + out.size());
    }
    return join(Samples.hex(LEADER), out.toByteArray(), Samples.hex(LEADER));
  }

  public static byte[] withParity(Parity parity, String text) {
    return bytes(text.chars().map(parity::apply).toArray());
  }

  public static byte[] prose(Parity parity, int rows) {
    return withParity(
        parity,
        "10 PRINT \"THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG\"\r\n20 GOTO 10\r\n"
            .repeat(rows)
            .substring(0, rows));
  }

  /** Words of 0, 1, -1 and -2, which look like load records more often than any other data. */
  public static byte[] smallNumbers(int rows) {
    ByteBuffer words = ByteBuffer.allocate(rows).order(ByteOrder.LITTLE_ENDIAN);
    new Random(1).ints(rows / 2, -2, 2).forEach(word -> words.putShort((short) word));
    return words.array();
  }
}
