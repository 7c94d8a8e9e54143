package teleprinter.ascii;

import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.SP;

import java.util.List;

/** An edition of ASCII, with its own names, graphics and classes of control. */
public enum Edition {
  /** ASA X3.4-1963. */
  ASA_1963("1963"),
  /** USAS X3.4-1968, as RFC 20 reprints it. */
  USAS_1968("1968"),
  /** ANSI X3.4-1986. */
  ANSI_1986("1986");

  private static final List<String> NAMES_1963 =
      List.of(
          ("NULL SOM EOA EOM EOT WRU RU BELL FE0 HT/SK LF VTAB FF CR SO SI DC0 DC1 DC2 DC3 DC4 ERR"
                  + " SYNC LEM S0 S1 S2 S3 S4 S5 S6 S7")
              .split(" ", -1));
  private static final List<String> LATER_NAMES =
      List.of(
          ("NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB"
                  + " CAN EM SUB ESC FS GS RS US")
              .split(" ", -1));
  private static final int ACK_1963 = 0x7C;
  private static final int ESC_1963 = 0x7E;

  private final String year;

  Edition(String year) {
    this.year = year;
  }

  /** A control's acronym, a graphic itself, or "" where this edition assigns nothing. */
  public String nameOf(int code) {
    if (code < SP) {
      return (this == ASA_1963 ? NAMES_1963 : LATER_NAMES).get(code);
    }
    if (code == SP) {
      return "SP";
    }
    if (code == DEL) {
      return "DEL";
    }
    if (this == ASA_1963 && code >= '`') {
      return code == ACK_1963 ? "ACK" : code == ESC_1963 ? "ESC" : "";
    }
    return String.valueOf(graphic(code));
  }

  /** A name for every code: one that this edition leaves unassigned shows its later graphic. */
  public String label(int code) {
    String name = nameOf(code);
    return name.isEmpty() ? String.valueOf((char) code) : name;
  }

  char graphic(int code) {
    if (this == ASA_1963 && code == '^') {
      return '↑';
    }
    return this == ASA_1963 && code == '_' ? '←' : (char) code;
  }

  public CharacterClass classOf(int code) {
    if (code == SP) {
      return CharacterClass.SPACE;
    }
    if (code >= BS && code <= CR) {
      return CharacterClass.FORMAT_EFFECTOR;
    }
    if (this == ASA_1963) {
      return classIn1963(code);
    }
    if (Ascii.isGraphic(code)) {
      return CharacterClass.GRAPHIC;
    }
    // The 1968 edition has three classes; 1986 adds those of code extension and device control.
    boolean later = this == ANSI_1986;
    return switch (nameOf(code)) {
      case "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "DLE", "NAK", "SYN", "ETB" ->
          later ? CharacterClass.TRANSMISSION_CONTROL : CharacterClass.COMMUNICATION_CONTROL;
      case "FS", "GS", "RS", "US" -> CharacterClass.INFORMATION_SEPARATOR;
      case "SO", "SI", "ESC" ->
          later ? CharacterClass.CODE_EXTENSION_CONTROL : CharacterClass.OTHER_CONTROL;
      case "DC1", "DC2", "DC3", "DC4" ->
          later ? CharacterClass.DEVICE_CONTROL : CharacterClass.OTHER_CONTROL;
      default -> CharacterClass.OTHER_CONTROL;
    };
  }

  /**
   * The 1963 edition names four groups without listing their members, so these are inferred from
   * its legend.
   */
  private CharacterClass classIn1963(int code) {
    if (code > SP && code < '`') {
      return CharacterClass.GRAPHIC;
    }
    return switch (nameOf(code)) {
      case "" -> CharacterClass.UNASSIGNED;
      case "SOM", "EOA", "EOM", "EOT", "WRU", "RU", "ERR", "SYNC", "ACK" ->
          CharacterClass.TRANSMISSION_CONTROL;
      case "DC0", "DC1", "DC2", "DC3", "DC4" -> CharacterClass.DEVICE_CONTROL;
      case "S0", "S1", "S2", "S3", "S4", "S5", "S6", "S7" -> CharacterClass.INFORMATION_SEPARATOR;
      default -> CharacterClass.OTHER_CONTROL;
    };
  }

  @Override
  public String toString() {
    return year;
  }
}
