package teleprinter.text;

import java.io.IOException;
import java.io.Reader;
import java.text.Normalizer;

/** Reads whole Unicode characters, joining a letter to the accent that follows it. */
final class Characters {
  private final Reader in;
  private final char[] buffer = new char[8192];
  private int index;
  private int filled;

  Characters(Reader in) {
    this.in = in;
  }

  /** The next character, or -1 at the end. */
  int next() throws IOException {
    int character = peek();
    if (character < 0) {
      return character;
    }
    index++;
    int following = peek();
    if (following < 0x300) {
      return character;
    }
    if (Character.isSurrogatePair((char) character, (char) following)) {
      index++;
      return Character.toCodePoint((char) character, (char) following);
    }
    if (Transliteration.isMark(following)) {
      String joined =
          Normalizer.normalize("" + (char) character + (char) following, Normalizer.Form.NFC);
      if (joined.length() == 1) {
        index++;
        return joined.charAt(0);
      }
    }
    return character;
  }

  /** The UTF-16 unit that comes next, or -1. */
  int peek() throws IOException {
    if (index == filled) {
      index = 0;
      filled = Math.max(0, in.read(buffer));
    }
    return index < filled ? buffer[index] : -1;
  }

  /** Skips a run of one character, and returns its length. */
  long skip(int character) throws IOException {
    long count = 0;
    for (; peek() == character; index++) {
      count++;
    }
    return count;
  }
}
