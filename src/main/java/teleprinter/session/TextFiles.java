package teleprinter.session;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.code.Alphabets;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.device.terminfo.TerminfoProfile;
import teleprinter.failure.Words;
import teleprinter.machine.TextPrinting;
import teleprinter.station.Setup;
import teleprinter.system.InputFiles;
import teleprinter.text.Encodings;
import teleprinter.text.Layout;
import teleprinter.text.UserText;
import teleprinter.text.host.Alphabet;

/**
 * Opens the text files of a run, for the commands, the window and scripts alike.
 *
 * @param encoding null to detect it
 * @param onPaper the text goes to paper, ours or a terminal's, and not to a computer
 * @param tapeAdvice what to tell a user who gave a tape image
 * @param frameHidden the far end may have seven data bits, whatever the device's frame says
 * @param driving the text goes to a physical terminal
 */
public record TextFiles(
    @Nullable Charset encoding,
    boolean onPaper,
    boolean wrapsWords,
    boolean keepsColours,
    String tapeAdvice,
    boolean frameHidden,
    boolean driving) {
  public TextFiles(
      @Nullable Charset encoding,
      boolean onPaper,
      boolean wrapsWords,
      boolean keepsColours,
      String tapeAdvice) {
    this(encoding, onPaper, wrapsWords, keepsColours, tapeAdvice, false, false);
  }

  /** The same options, for a line. */
  public TextFiles on(Setup setup) {
    return new TextFiles(
        encoding,
        onPaper,
        wrapsWords,
        keepsColours,
        tapeAdvice,
        setup.hidesFrame(),
        setup.isDriving());
  }

  /** The same encoding, for a terminal's host. Nothing is laid out for paper. */
  public TextFiles towardHost(Setup host) {
    return new TextFiles(encoding, false, false, true, tapeAdvice).on(host);
  }

  public Alphabet alphabet(Device device) {
    return device.transfersPrograms()
        ? Alphabets.forProgram(
            device, device.get(Keys.FRAME).dataBits() == Byte.SIZE && !frameHidden)
        : goesToScreen(device) ? Alphabets.forScreen(device) : Alphabets.forText(device, onPaper);
  }

  private boolean goesToScreen(Device device) {
    return driving && device.get(Keys.SCREEN);
  }

  /** Tells what is assumed of a terminal from terminfo, or of a profile's doubtful encoding. */
  public static void warnOfProfile(String nameOrFile, Consumer<String> warnings) {
    List<Path> files = Profiles.files(nameOrFile);
    if (files.isEmpty() && !Profiles.BUILT_IN.contains(nameOrFile)) {
      TerminfoProfile.of(nameOrFile).map(TerminfoProfile::assumptions).ifPresent(warnings);
    }
    for (Path file : files) {
      if (Encodings.isDoubtful(InputFiles.read(file, InputFiles.MEBIBYTE))) {
        warnings.accept(file + " was taken as Windows-1252, which may be wrong. Save it as UTF-8.");
      }
    }
  }

  /** Scans the whole text, so that any refusal or warning comes before anything is sent. */
  public UserText open(Path file, long firstLine, Device device, Consumer<Message> warnings) {
    Layout layout =
        onPaper && !device.transfersPrograms()
            ? TextPrinting.layout(device, wrapsWords, !keepsColours && !goesToScreen(device))
            : Layout.AS_IT_IS;
    UserText text =
        UserText.openAt(file, firstLine, encoding, alphabet(device), tapeAdvice, layout);
    text.doubt().ifPresent(warnings);
    if (text.coloursDropped() > 0) {
      warnings.accept(
          Message.of(
              text.name()
                  + ": left out "
                  + Words.count(text.coloursDropped(), "colour code")
                  + ". To keep such escape sequences, ",
              Cure.Plain.KEEP_ESCAPES,
              "."));
    }
    if (text.wordsBroken() > 0) {
      warnings.accept(
          Message.of(
              text.name()
                  + " has lines of more than "
                  + Words.count(layout.width(), "column")
                  + ", so the margin falls in mid-word. To break them between words, ",
              Cure.Plain.WRAP_WORDS,
              "."));
    }
    return text;
  }
}
