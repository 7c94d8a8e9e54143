package teleprinter.ascii;

import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.SP;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A character key of the Model 33. SHIFT inverts b5 of its code, and CTRL clears b7. */
public record Keytop(int code) {
  /** The character keys, row by row. */
  public static final List<String> ROWS =
      List.of("1234567890:-", "QWERTYUIOP", "ASDFGHJKL;", "ZXCVBNM,./");

  private static final int B5 = 0x10;
  private static final int B7 = 0x40;

  /** The code with SHIFT, or -1: the keyboard locks out the keys that have no second symbol. */
  public int shifted() {
    return "123456789:-OPKL;NM,./".indexOf(code) >= 0 ? code ^ B5 : -1;
  }

  /** What the key sends, or -1 if it is locked out. */
  public int codeWith(boolean shift, boolean control) {
    int sent = shift ? shifted() : code;
    return control && sent >= 0 ? sent & ~B7 : sent;
  }

  /** The name of the key's control character as the keytop shows it, or "". */
  public String controlLegend() {
    return switch (code) {
      case 'Q' -> "X-ON";
      case 'S' -> "X-OFF";
      case 'G' -> "BELL";
      case 'E' -> "WRU";
      case 'R', 'T' -> "TAPE";
      case 'I' -> "TAB";
      case 'D' -> "EOT";
      case 'F' -> "RU";
      case 'K' -> "VT";
      case 'L' -> "FORM";
      default -> "";
    };
  }

  /** The keys to hold for a code, as "CTRL", "SHIFT", "K". Empty if the Model 33 cannot send it. */
  public static List<String> chord(int code) {
    String own =
        Map.of(SP, "SPACE", CR, "RETURN", LF, "LINE FEED", DEL, "RUB OUT", ESC, "ESC").get(code);
    if (own != null) {
      return List.of(own);
    }
    for (List<String> held :
        List.of(List.<String>of(), List.of("SHIFT"), List.of("CTRL"), List.of("CTRL", "SHIFT"))) {
      for (char key : String.join("", ROWS).toCharArray()) {
        if (new Keytop(key).codeWith(held.contains("SHIFT"), held.contains("CTRL")) == code) {
          return Stream.concat(held.stream(), Stream.of(String.valueOf(key))).toList();
        }
      }
    }
    return List.of();
  }
}
