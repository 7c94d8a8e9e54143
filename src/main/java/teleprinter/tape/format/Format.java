package teleprinter.tape.format;

/** The names of the formats, and how their machines' owners write an address. */
public enum Format {
  RIM("RIM", "PDP-8 RIM", "%04o"),
  BIN("BIN", "PDP-8 BIN", "%04o"),
  PDP_11("PDP-11", "PDP-11 absolute", "%06o"),
  HP_ABS("HP-ABS", "HP 2100 absolute", "%05o"),
  MITS("MITS", "MITS", "%04X"),
  KIM("KIM", "KIM-1", "%04X"),
  SREC("SREC", "Motorola S-records", "%04X"),
  IHEX("IHEX", "Intel hex", "%04X"),
  NOVA("NOVA", "Data General Nova", "%05o");

  private final String id;
  private final String title;
  private final String notation;

  Format(String id, String title, String notation) {
    this.id = id;
    this.title = title;
    this.notation = notation;
  }

  /** The format's name in JSON. */
  public String id() {
    return id;
  }

  public String title() {
    return title.contains(id) ? title : title + " (" + id + ")";
  }

  public String address(long address) {
    return String.format(notation, address);
  }

  public String radix() {
    return notation.endsWith("o") ? "octal" : "hex";
  }

  public boolean isPdp8() {
    return this == RIM || this == BIN;
  }

  public boolean countsWords() {
    return isPdp8() || this == HP_ABS || this == NOVA;
  }

  /** Whether rows can have any value, so that they must not be acted on as control characters. */
  public boolean isBinary() {
    return this != KIM && this != SREC && this != IHEX;
  }
}
