package teleprinter.cli.tape;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.ascii.Typewheel;
import teleprinter.cli.options.CodeOption;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.EncodingOption;
import teleprinter.cli.options.OptionRanges;
import teleprinter.cli.options.OutputOptions;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.code.Alphabets;
import teleprinter.code.Code;
import teleprinter.code.TableCode;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.system.InputFiles;
import teleprinter.tape.Listing;
import teleprinter.tape.Tape;
import teleprinter.tape.TextTapes;
import teleprinter.text.Encodings;
import teleprinter.text.Layout;
import teleprinter.text.UserText;

@Command(
    name = "make",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Make a tape from text, with the frame's parity and CR LF line ends, or with --from from a"
            + " listing or dump of a tape's rows.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter tape make hello.txt -o hello.ptp --leader 50  --title HELLO",
      "  teleprinter tape make loader.oct --from octal -o loader.rim"
    })
final class TapeMakeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A text file, or - for standard input.")
  Path file;

  @Mixin OutputOptions output = new OutputOptions();

  /** What ends a line on the tape. */
  enum LineEnd {
    CRLF("\r\n"),
    CR("\r"),
    LF("\n"),
    LFCR("\n\r"),
    CRCRLF("\r\r\n"),
    CRLFXOFF("\r\n\023"),
    XOFFCRLF("\023\r\n");

    private final String codes;

    LineEnd(String codes) {
      this.codes = codes;
    }
  }

  @Option(
      names = "--line-end",
      paramLabel = "CODES",
      description =
          "What ends each line: crlf (the default), cr, lf, lfcr, crcrlf, crlfxoff or xoffcrlf.")
  @Nullable LineEnd lineEnd;

  @Option(
      names = "--fill",
      paramLabel = "N",
      description = "Add this many rubouts after each line end.")
  int fill;

  @Option(
      names = "--leader",
      paramLabel = "N",
      description = "Add this many blank rows at each end.")
  int leader;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "Punch a title before the text, in letters drawn with holes.")
  String title = "";

  @Option(names = "--upper-case", description = "Punch small letters as capitals.")
  boolean upperCase;

  @Option(
      names = "--from",
      paramLabel = "octal|decimal|hex|ppt",
      description =
          "Read FILE as a listing or dump of a tape in this notation, and keep its rows exactly.")
  @Nullable Listing from;

  @Mixin EncodingOption encoding = new EncodingOption();

  @Mixin CodeOption otherCode = new CodeOption();
  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    Device device = profile.device();
    if (output.file == null) {
      throw new BadInput("tape make needs a file for the tape. Add -o TAPE.");
    }
    OptionRanges.within("--fill", fill, 0, 1000);
    OptionRanges.within("--leader", leader, 0, 1_000_000);
    if (from != null && (fill > 0 || upperCase)) {
      throw new BadInput(
          "--from keeps every row as it is, so --fill and --upper-case cannot apply. Leave them"
              + " out.");
    }
    Path target = output.checked(otherCode.inputs(file, profile));
    profile.refuseBaud();
    if (from != null) {
      UnusedOptions.refuse(otherCode.name != null, "--code", "--from keeps every row as it is");
      profile.refuseFrame("--from keeps every row as it is");
      UnusedOptions.refuse(lineEnd != null, "--line-end", "--from keeps every row as it is");
      UnusedOptions.refuse(
          encoding.charset != null, "--encoding", "a listing's encoding is always detected");
    }
    boolean narrow = Code.of(device).tracks() < Byte.SIZE;
    UnusedOptions.refuse(narrow && !title.isBlank(), "--title", "its lettering needs eight tracks");
    Tape body =
        from != null
            ? from.read(file).onTracks(Code.of(device).tracks())
            : otherCode.load(profile).map(this::fromText).orElseGet(() -> fromText(file, device));
    Tape tape = TextTapes.dress(body, leader, title);
    if (narrow) {
      tape.checkCarriedBy(device.line(), InputFiles.name(file));
    }
    if (tape.length() == 0) {
      Streams.warn(InputFiles.name(file) + " holds nothing, so the tape is empty.");
    }
    OutputOptions.write(target, out -> out.write(tape.bytes()));
    return 0;
  }

  private Tape fromText(TableCode code) {
    UnusedOptions.refuse(lineEnd != null, "--line-end", "a --code has one line end");
    UnusedOptions.refuse(fill > 0, "--fill", "a --code has no fill");
    byte[] bytes = InputFiles.read(file, Tape.MOST_ROWS / 2);
    String text =
        encoding.charset == null ? Encodings.decode(bytes) : new String(bytes, encoding.charset);
    return code.punch(upperCase ? text.toUpperCase(Locale.ROOT) : text, InputFiles.name(file));
  }

  /** Converts a text with this command's options. */
  Tape fromText(Path source, Device device) {
    Typewheel keys = new Typewheel(device.get(Keys.EDITION), device.get(Keys.NATIONAL), !upperCase);
    try (UserText text =
        UserText.openIn(
            source,
            encoding.charset,
            device.transfersPrograms()
                ? Alphabets.forProgram(device, false)
                : Code.of(device).alphabet(),
            "A tape image needs no conversion: load it with --reader, or look at it with"
                + " `teleprinter tape info`.",
            Layout.AS_IT_IS)) {
      text.warning().ifPresent(Streams::warn);
      Code code = Code.of(device);
      String end =
          lineEnd != null
              ? lineEnd.codes
              : code.lineEnd().mapToObj(Character::toString).collect(Collectors.joining());
      UnusedOptions.refuse(!end.chars().allMatch(code::has), "--line-end", "this code has no XOFF");
      Tape ascii = TextTapes.punch(text, device.get(Keys.FRAME), end, fill, keys::foldLetter);
      return code.fromAscii(ascii, Streams::warn);
    }
  }
}
