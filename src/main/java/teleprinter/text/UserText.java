package teleprinter.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static teleprinter.ascii.Ascii.LF;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.National;
import teleprinter.failure.BadInput;
import teleprinter.system.InputFiles;
import teleprinter.text.host.Alphabet;

/**
 * Reads users' text files and pasted text. The text is scanned once, so that every refusal and
 * warning comes before anything is sent, and is then streamed.
 */
public final class UserText implements CodeSource {
  public static final long SIZE_LIMIT = 256L * InputFiles.MEBIBYTE;

  private interface Opener {
    Reader open() throws IOException;
  }

  private final Path file;
  private final Closeable resource;
  private final LaidOutText decoder;
  private final long coloursDropped;
  private final long wordsBroken;
  private Optional<Message> warning;
  private long length;

  private UserText(
      Path file,
      Closeable resource,
      Opener opener,
      Alphabet alphabet,
      boolean endLastLine,
      Layout layout)
      throws IOException {
    this.file = file;
    this.resource = resource;
    boolean returnEndsLine = !hasLineFeed(opener.open());
    TextDecoder trial = new TextDecoder(opener.open(), alphabet, returnEndsLine, endLastLine);
    LaidOutText laidOut = new LaidOutText(trial, layout);
    while (laidOut.next() != END) {
      length++;
    }
    warning = trial.warning(InputFiles.name(file)).map(Message::of);
    coloursDropped = laidOut.coloursDropped();
    wordsBroken = laidOut.wordsBroken();
    decoder =
        new LaidOutText(
            new TextDecoder(opener.open(), alphabet, returnEndsLine, endLastLine), layout);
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
          alphabet,
          false,
          Layout.AS_IT_IS);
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
    try {
      FileChannel channel = rereadable(file);
      try {
        long size = channel.size();
        Charset charset =
            encoding != null ? encoding : detect(channel, InputFiles.name(file), tapeAdvice);
        boolean doubtful =
            encoding == null && charset.equals(Encodings.WINDOWS) && isForeign(channel);
        UserText text =
            new UserText(
                file,
                channel,
                () -> new InputStreamReader(new Unshrinking(channel, size), charset),
                alphabet,
                true,
                layout);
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
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** The file itself, or for a pipe a temporary copy that vanishes when it is closed. */
  private static FileChannel rereadable(Path file) throws IOException {
    try (InputStream in = InputFiles.open(file, SIZE_LIMIT)) {
      if (!InputFiles.isStandardInput(file) && Files.isRegularFile(file)) {
        return FileChannel.open(file);
      }
      FileChannel copy =
          FileChannel.open(
              Files.createTempFile("teleprinter", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      if (copy.transferFrom(Channels.newChannel(new BufferedInputStream(in)), 0, SIZE_LIMIT + 1)
          > SIZE_LIMIT) {
        copy.close();
        throw InputFiles.tooLarge(file, SIZE_LIMIT);
      }
      return copy;
    }
  }

  /**
   * Fails if the file shrinks while it is read, since the early end would look like a complete last
   * line.
   */
  private static final class Unshrinking extends FilterInputStream {
    private final FileChannel channel;
    private final long size;

    Unshrinking(FileChannel channel, long size) throws IOException {
      super(fromStart(channel));
      this.channel = channel;
      this.size = size;
    }

    @Override
    public int read(byte[] bytes, int start, int most) throws IOException {
      int count = super.read(bytes, start, most);
      if (count < 0 && channel.position() < size) {
        throw new BadInput(
            "the file became shorter while it was being read. Try again when nothing is writing to"
                + " it.");
      }
      return count;
    }
  }

  private static InputStream fromStart(FileChannel channel) throws IOException {
    return Channels.newInputStream(channel.position(0));
  }

  private static Charset detect(FileChannel channel, String name, String tapeAdvice)
      throws IOException {
    byte[] start = fromStart(channel).readNBytes(Encodings.SAMPLE);
    Optional<Charset> wide = Encodings.wide(start);
    if (wide.isPresent()) {
      return wide.get();
    }
    boolean utf8 = Encodings.isUtf8(fromStart(channel));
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

  private static boolean isForeign(FileChannel channel) throws IOException {
    InputStream in = fromStart(channel);
    for (byte[] part = in.readNBytes(Encodings.SAMPLE);
        part.length > 0;
        part = in.readNBytes(Encodings.SAMPLE)) {
      if (Encodings.looksForeign(part)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLineFeed(Reader reader) throws IOException {
    Characters characters = new Characters(reader);
    for (int c = characters.next(); c >= 0; c = characters.next()) {
      if (c == LF) {
        return true;
      }
    }
    return false;
  }

  public String name() {
    return InputFiles.name(file);
  }

  /** The one warning about a doubtful encoding and characters that became "?". */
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
