package teleprinter.cli.tape;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.OutputOptions;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.system.InputFiles;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;
import teleprinter.tape.survey.Turn;

@Command(
    name = "turn",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Correct a tape that was read upside down or tail first. Without --upside-down or"
            + " --tail-first, the mistake is detected.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter tape turn wrong.ptp -o right.ptp",
      "  teleprinter tape turn wrong.ptp --tail-first -o right.ptp"
    })
final class TapeTurnCommand implements Callable<Integer> {
  @Parameters(paramLabel = "TAPE", description = "A tape image, or - for standard input.")
  Path file;

  @Mixin OutputOptions output = new OutputOptions();

  @Option(names = "--upside-down", description = "Mirror the tracks.")
  boolean upsideDown;

  @Option(names = "--tail-first", description = "Reverse the rows.")
  boolean tailFirst;

  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    if (output.file == null) {
      throw new BadInput("tape turn needs a file for the turned tape. Add -o TAPE.");
    }
    profile.refuseBaud();
    Device device = profile.device();
    Code code = Code.of(device);
    Path target = output.checked(file, profile);
    Tape tape = profile.tape(file, device);
    if (code.tracks() == Byte.SIZE && tape.looksFiveLevel() && !tailFirst) {
      Streams.warn("this tape looks five-level. To mirror five tracks, add --device model15.");
    }
    Turn turn =
        upsideDown || tailFirst
            ? Turn.of(upsideDown, tailFirst)
            : code.hasShifts() ? Turn.ofFiveLevel(tape, code::toAscii) : Survey.of(tape).turn();
    if (turn == Turn.NONE) {
      throw new BadInput(
          "nothing shows that "
              + InputFiles.name(file)
              + " was read the wrong way. If it was, add --upside-down, --tail-first or both.");
    }
    Tape turned = turn.applyTo(tape, code.tracks());
    OutputOptions.write(target, out -> out.write(turned.bytes()));
    Streams.warn(
        "turned it as a tape that was read "
            + turn.words()
            + ". It is now "
            + Survey.of(turned, code.tracks()).summary()
            + ".");
    return 0;
  }
}
