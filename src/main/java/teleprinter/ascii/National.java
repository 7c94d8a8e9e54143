package teleprinter.ascii;

import java.util.Locale;

/** The national variants of ISO 646, which differ from ASCII in at most twelve positions. */
public enum National {
  US("#$@[\\]^`{|}~"),
  /** The International Reference Version of 1991, which equals ASCII. */
  IRV("#$@[\\]^`{|}~"),
  GB("£$@[\\]^`{|}‾"),
  DE("#$§ÄÖÜ^`äöüß"),
  FR("£$à°ç§^µéùè¨"),
  SE("#¤@ÄÖÅ^`äöå‾"),
  DK("#$@ÆØÅ^`æøå~"),
  NO("#$@ÆØÅ^`æøå‾"),
  IT("£$§°çé^ùàòèì"),
  ES("£$§¡Ñ¿^`°ñç~"),
  PT("#$§ÃÇÕ^`ãçõ°");

  private final String graphics;

  National(String graphics) {
    this.graphics = graphics;
  }

  public char graphic(int code) {
    int index = US.graphics.indexOf(code);
    return index < 0 ? (char) code : graphics.charAt(index);
  }

  /** The code of one of this variant's twelve characters, or -1. */
  public int codeOf(int character) {
    int index = graphics.indexOf(character);
    return index < 0 ? -1 : US.graphics.charAt(index);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
