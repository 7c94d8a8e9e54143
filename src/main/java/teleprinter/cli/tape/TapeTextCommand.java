package teleprinter.cli.tape;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.CodeOption;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.OutputOptions;
import teleprinter.code.Code;
import teleprinter.code.TableCode;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.export.Picture;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.headless.Streams;
import teleprinter.tape.Tape;
import teleprinter.tape.TextTapes;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.TextEvidence;
import teleprinter.tape.survey.Survey;

@Command(
    name = "text",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Write a tape's text, without parity, title, leader and rubouts.",
    footerHeading = "%nExamples:%n",
    footer = "  teleprinter tape text program.ptp -o program.bas")
final class TapeTextCommand implements Callable<Integer> {
  @Parameters(paramLabel = "TAPE", description = "A tape image, or - for standard input.")
  Path file;

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin CodeOption otherCode = new CodeOption();
  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    Device device = profile.device();
    profile.refuseBaud();
    if (output.file != null && Picture.of(output.file).isPresent()) {
      throw new BadInput(
          "tape text writes text, and "
              + output.file
              + " names a picture. `teleprinter tape show` draws the tape, and `teleprinter print"
              + " --raw` its paper.");
    }
    Optional<TableCode> table = otherCode.load(profile);
    Path target = output.checked(otherCode.inputs(file, profile));
    Tape tape = profile.tape(file, device);
    String text =
        table
            .map(code -> inTable(code, tape))
            .orElseGet(() -> inDevice(device, tape, target == null));
    OutputOptions.write(target, out -> out.write(text.getBytes(UTF_8)));
    return 0;
  }

  private static String inTable(TableCode code, Tape tape) {
    List<String> rows = code.read(tape);
    if (rows.contains(TableCode.UNKNOWN)) {
      Streams.warn(
          "the code has no meaning for "
              + Words.count(Collections.frequency(rows, TableCode.UNKNOWN), "row")
              + ", the first at row "
              + (rows.indexOf(TableCode.UNKNOWN) + 1)
              + ". Each is shown as "
              + TableCode.UNKNOWN
              + "; `teleprinter tape info` checks the parity.");
    }
    return String.join("", rows);
  }

  /** The text of a tape in the device's own code. */
  static String textOf(Device device, Tape tape, boolean inert) {
    Code code = Code.of(device);
    return TextTapes.text(
        code.hasShifts() ? code.toAscii(tape) : tape, device.get(Keys.NATIONAL), inert);
  }

  private static String inDevice(Device device, Tape tape, boolean inert) {
    if (!Code.of(device).hasShifts()) {
      warnIfNoText(tape);
    }
    String text = textOf(device, tape, inert);
    if (text.chars().anyMatch(c -> c >= '␀' && c < '␠')) {
      Streams.warn(
          "control characters that a terminal would act on are shown as symbols, such as ␛. With -o"
              + " FILE they are kept.");
    }
    return text;
  }

  private static void warnIfNoText(Tape tape) {
    if (tape.looksFiveLevel()) {
      Streams.warn("this tape looks five-level. Add --device model15, or t100 for ITA2.");
    }
    Survey survey = Survey.of(tape);
    Optional<Format> binary = survey.binaryFormat();
    int firstRow = survey.parts().isEmpty() ? tape.length() : survey.parts().get(0).start();
    CodeOption.suggestion(tape).ifPresent(Streams::warn);
    if (!survey.otherFile().isEmpty()) {
      Streams.warn("this file seems to be " + survey.otherFile() + ", and not a tape image.");
    } else if (binary.isPresent()) {
      Streams.warn(
          "this tape holds a program, "
              + binary.get().title()
              + ", which is not text. `teleprinter tape info` describes it.");
    } else if (!TextEvidence.of(tape, firstRow, tape.length()).isText()) {
      Streams.warn("many rows of this tape are not text. `teleprinter tape info` describes it.");
    }
    survey
        .faults()
        .forEach(fault -> Streams.warn(fault.text() + ". `teleprinter tape show` lists the rows."));
  }
}
