package teleprinter.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.Random;
import teleprinter.ascii.National;
import teleprinter.device.Device;
import teleprinter.device.Profiles;
import teleprinter.machine.Machine;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperText;
import teleprinter.station.Lines;
import teleprinter.station.Overrides;
import teleprinter.station.Setup;
import teleprinter.text.CodeSource;
import teleprinter.text.UserText;

/** Short ways to write devices and bytes. */
public final class Samples {
  private Samples() {}

  /** A profile's name and any overrides, as "model33 margin=wrap". */
  public static Device device(String description) {
    String[] words = description.split(" ");
    Device device = Profiles.load(words[0]);
    for (int i = 1; i < words.length; i++) {
      device = device.with(words[i].split("=")[0], words[i].split("=", 2)[1], "test");
    }
    return device;
  }

  /** A line with a device on it, as fast as it will go. */
  public static Setup setup(String line, String device) {
    return new Setup(
        Lines.address(line, false),
        Setup.FarEnd.HOST,
        device(device),
        Overrides.NONE,
        "",
        Speed.MAX,
        true);
  }

  public static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  public static byte[] latin(String text) {
    return text.getBytes(ISO_8859_1);
  }

  public static byte[] random(int count) {
    byte[] bytes = new byte[count];
    new Random(count).nextBytes(bytes);
    return bytes;
  }

  public static byte[] allValues() {
    byte[] bytes = new byte[256];
    for (int value = 0; value < bytes.length; value++) {
      bytes[value] = (byte) value;
    }
    return bytes;
  }

  /** The bytes as text, without bit 8. */
  public static String codes(byte[] bytes) {
    char[] codes = new char[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      codes[i] = (char) (bytes[i] & 0x7F);
    }
    return new String(codes);
  }

  public static CodeSource text(String text) {
    return UserText.pasted(text, National.US);
  }

  /** The paper that a device makes of a line's bytes. */
  public static String printed(Device device, String bytes, boolean overstrike) {
    Machine machine = new Machine(device, new Paper());
    bytes.chars().forEach(bits -> machine.receive(bits, 0));
    return PaperText.of(machine.paper().lines(), overstrike);
  }
}
