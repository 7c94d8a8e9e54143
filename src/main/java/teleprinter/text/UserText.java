package teleprinter.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.LF;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.National;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.system.InputFiles;
import teleprinter.text.host.Alphabet;

/**
 * Reads users' text files and pasted text. The text is scanned once, so that every refusal and
 * warning comes before anything is sent, and is then streamed.
 */
public final class UserText implements CodeSource {
  private static final int FS = 0x1C;
  private static final int GS = 0x1D;
  public static final long SIZE_LIMIT = 256L * InputFiles.MEBIBYTE;

  private interface Opener {
    Reader open() throws IOException;
  }

  private final Path file;
  private final Closeable resource;
  private final LaidOutText decoder;
  private final long coloursDropped;
  private final long wordsBroken;
  private final boolean isFile;
  private Optional<Message> warning;
  private long length;

  private UserText(
      Path file,
      Closeable resource,
      Opener opener,
      Alphabet alphabet,
      boolean isFile,
      Layout layout,
      long firstLine)
      throws IOException {
    this.file = file;
    this.resource = resource;
    this.isFile = isFile;
    // A picture for a screen is not made of lines, so it gets no line ends that it lacks.
    boolean picture = alphabet.isForScreen() && (has(ESC, opener.open()) || has(GS, opener.open()));
    boolean returnEndsLine = !picture && !has(LF, opener.open());
    boolean endLastLine = isFile && !picture;
    TextDecoder trial = new TextDecoder(opener.open(), alphabet, returnEndsLine, endLastLine);
    trial.skipTo(firstLine);
    LaidOutText laidOut = new LaidOutText(trial, layout);
    while (laidOut.next() != END) {
      length++;
    }
    if (length == 0 && firstLine > 1) {
      throw new BadInput(
          InputFiles.name(file)
              + " has no line "
              + firstLine
              + ". It has "
              + Words.count(trial.line() - 1, "line")
              + ".");
    }
    warning = replacements(InputFiles.name(file), trial, alphabet.isExact()).map(Message::of);
    coloursDropped = laidOut.coloursDropped();
    wordsBroken = picture ? 0 : laidOut.wordsBroken();
    TextDecoder codes = new TextDecoder(opener.open(), alphabet, returnEndsLine, endLastLine);
    codes.skipTo(firstLine);
    decoder = new LaidOutText(codes, layout);
  }

  /** Tells of the characters that the device would replace, or refuses an exact text for them. */
  private static Optional<String> replacements(String name, TextDecoder trial, boolean exact) {
    String count = Words.count(trial.replaced(), "character");
    if (exact && trial.replaced() > 0) {
      throw new BadInput(
          Message.of(
              name
                  + " has "
                  + count
                  + " that the frame or the code cannot carry, and a program is never changed. The"
                  + " first is "
                  + trial.firstReplaced()
                  + ". Correct the file; or to have such characters replaced, ",
              new Cure.Setting("transfers", "text"),
              "."));
    }
    Optional<String> unknown = trial.warning(name);
    if (trial.replaced() <= trial.unknown()) {
      return unknown;
    }
    return Optional.of(
        name
            + ": "
            + count
            + " had to be replaced to suit the device. The first is "
            + trial.firstReplaced()
            + "."
            + unknown.map(more -> " " + more).orElse(""));
  }

  /** Pasted text. Unlike a file, it is given no final line end, since that could run a command. */
  public static UserText pasted(String text, National national) {
    return pastedIn(text, Alphabet.of(national));
  }

  public static UserText pastedIn(String text, Alphabet alphabet) {
    try {
      return new UserText(
          Path.of("pasted text"),
          () -> {},
          () -> new StringReader(text),
          alphabet.ofCharacters(),
          false,
          Layout.AS_IT_IS,
          1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Opens a text file, or standard input for "-".
   *
   * @param encoding null to detect it
   * @param tapeAdvice what to tell a user who gave a tape image
   */
  public static UserText open(
      Path file, @Nullable Charset encoding, National national, String tapeAdvice) {
    return open(file, encoding, national, tapeAdvice, Layout.AS_IT_IS);
  }

  /** As {@link #open(Path, Charset, National, String)}, and fitted to paper. */
  public static UserText open(
      Path file, @Nullable Charset encoding, National national, String tapeAdvice, Layout layout) {
    return openIn(file, encoding, Alphabet.of(national), tapeAdvice, layout);
  }

  public static UserText openIn(
      Path file, @Nullable Charset encoding, Alphabet alphabet, String tapeAdvice, Layout layout) {
    return openAt(file, 1, encoding, alphabet, tapeAdvice, layout);
  }

  /**
   * As {@link #openIn}, from a line that is counted from 1. Later changes to the file have no
   * effect on the text.
   */
  public static UserText openAt(
      Path file,
      long firstLine,
      @Nullable Charset encoding,
      Alphabet alphabet,
      String tapeAdvice,
      Layout layout) {
    try {
      FileSnapshot copy = FileSnapshot.of(file, SIZE_LIMIT);
      try {
        boolean passesBytes = !alphabet.replaces(0xFF) && alphabet.isExact();
        Charset charset =
            encoding != null
                ? encoding
                : detect(
                    copy, InputFiles.name(file), tapeAdvice, passesBytes, alphabet.isForScreen());
        boolean doubtful =
            encoding == null
                && !alphabet.isExact()
                && charset.equals(Encodings.WINDOWS)
                && isForeign(copy);
        UserText text;
        if (passesBytes && Encodings.keepsAscii(charset)) {
          text =
              new UserText(
                  file,
                  copy,
                  () -> Encodings.byteReader(copy.bytes()),
                  alphabet,
                  true,
                  layout,
                  firstLine);
        } else {
          text =
              new UserText(
                  file,
                  copy,
                  () -> new InputStreamReader(copy.bytes(), charset),
                  alphabet.ofCharacters(),
                  true,
                  layout,
                  firstLine);
        }
        if (doubtful) {
          text.warning =
              Optional.of(
                  Message.of(
                      text.name()
                          + " is not UTF-8, and was taken as Windows-1252, which may be wrong. ",
                      Cure.Plain.NAME_ENCODING,
                      "." + text.warning.map(other -> " " + other).orElse("")));
        }
        return text;
      } catch (IOException | BadInput e) {
        copy.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** With {@code passesBytes}, bytes above 7F are expected, and are no sign of a tape. */
  private static Charset detect(
      FileSnapshot copy, String name, String tapeAdvice, boolean passesBytes, boolean forScreen)
      throws IOException {
    byte[] start = copy.bytes().readNBytes(Encodings.SAMPLE);
    Optional<Charset> wide = Encodings.wide(start);
    if (wide.isPresent()) {
      return wide.get();
    }
    boolean utf8 = passesBytes || Encodings.isUtf8(copy.bytes());
    for (int i = 0; forScreen && i < start.length; i++) {
      // A Tektronix plot changes mode with FS, GS, RS and US.
      start[i] = start[i] >= FS && start[i] < ' ' ? (byte) ' ' : start[i];
    }
    if (Encodings.looksLikeTape(start, utf8)) {
      throw new BadInput(
          Message.of(
              name
                  + " looks like a tape image or other binary data, not text. "
                  + tapeAdvice
                  + "\nIf it is text, ",
              Cure.Plain.NAME_ENCODING,
              "."));
    }
    return utf8 ? UTF_8 : Encodings.WINDOWS;
  }

  private static boolean isForeign(FileSnapshot copy) throws IOException {
    InputStream in = copy.bytes();
    for (byte[] part = in.readNBytes(Encodings.SAMPLE);
        part.length > 0;
        part = in.readNBytes(Encodings.SAMPLE)) {
      if (Encodings.looksForeign(part)) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(int wanted, Reader reader) throws IOException {
    Characters characters = new Characters(reader);
    for (int c = characters.next(); c >= 0; c = characters.next()) {
      if (c == wanted) {
        return true;
      }
    }
    return false;
  }

  public String name() {
    return InputFiles.name(file);
  }

  /** The one warning about a doubtful encoding and characters that were replaced. */
  public Optional<String> warning() {
    return warning.map(Message::toString);
  }

  /** As {@link #warning}, with its cure as a value. */
  public Optional<Message> doubt() {
    return warning;
  }

  /** How many escape sequences the layout leaves out. */
  public long coloursDropped() {
    return coloursDropped;
  }

  /** How many words run past the margin, which wrapping would have moved to the next line. */
  public long wordsBroken() {
    return wordsBroken;
  }

  @Override
  public int next() {
    try {
      return decoder.next();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  @Override
  public long line() {
    return isFile ? decoder.line() : 0;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void close() {
    try {
      resource.close();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }
}
