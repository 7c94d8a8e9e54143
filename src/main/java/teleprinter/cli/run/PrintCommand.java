package teleprinter.cli.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.EncodingOption;
import teleprinter.cli.options.OutputOptions;
import teleprinter.cli.options.TextOptions;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.export.PaperExport;
import teleprinter.export.Picture;
import teleprinter.failure.Words;
import teleprinter.files.MemoryWatch;
import teleprinter.headless.Streams;
import teleprinter.machine.Machine;
import teleprinter.machine.TextPrinting;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperLine;
import teleprinter.paper.PaperText;
import teleprinter.system.InputFiles;
import teleprinter.text.UserText;

@Command(
    name = "print",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Print a file as the device would, without opening a line. The paper goes to standard"
            + " output, or with -o to a .txt, "
            + Picture.ENDINGS
            + " file.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter print letter.txt -o letter.pdf",
      "  printf 'ABC\\rX' | teleprinter print --raw --overstrike -"
    })
public final class PrintCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A text file, or - for standard input.")
  Path file;

  @Option(
      names = "--raw",
      description = "Treat the file as raw bytes received from a line, and not as text.")
  boolean raw;

  @Option(
      names = "--overstrike",
      description = "In text output, keep overprinted characters, joined by backspaces.")
  boolean overstrike;

  @Mixin EncodingOption encoding = new EncodingOption();

  @Mixin TextOptions layout = new TextOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    Device device = profile.device();
    Picture picture = output.picture();
    Path target = output.checked(file, profile);
    profile.refuseBaud();
    UnusedOptions.refuse(
        raw && encoding.charset != null, "--encoding", "--raw takes bytes, not text");
    if (raw) {
      layout.refuse("--raw takes bytes, not text");
    } else {
      profile.refuseFrame("text has no parity, unless --raw takes it as a line's bytes");
    }
    if (picture == null || target == null) {
      OutputOptions.write(target, out -> print(device, new PaperText(out, overstrike)::write));
      return 0;
    }
    List<PaperLine> lines = new ArrayList<>();
    print(
        device,
        line -> {
          lines.add(line);
          PaperExport.checkSize(picture, lines.size());
        });
    PaperExport.save(PaperExport.trimmed(lines), device, target, overstrike);
    return 0;
  }

  private void print(Device device, Consumer<PaperLine> sink) {
    Paper paper = new Paper();
    paper.onSettled(sink);
    if (raw) {
      Machine machine = new Machine(device, paper);
      printBytes(machine);
      profile.warnOfParity(device, machine.status().counters().parityErrors());
    } else {
      printText(device, paper);
    }
    paper.unsettledLines().forEach(sink);
    if (paper.hasForgottenStrikes()) {
      Streams.warn(MemoryWatch.STRIKES_FORGOTTEN);
    }
  }

  private void printBytes(Machine machine) {
    byte[] bytes = new byte[1 << 16];
    try (InputStream in = InputFiles.open(file, Long.MAX_VALUE)) {
      for (int count = in.read(bytes);
          count >= 0 && !Streams.outputFailed();
          count = in.read(bytes)) {
        for (int i = 0; i < count; i++) {
          machine.receive(bytes[i] & 0xFF, 0);
        }
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private void printText(Device device, Paper paper) {
    try (UserText text =
        layout
            .files(
                encoding.charset,
                "Print its bytes with --raw, or read it with `teleprinter tape text`.")
            .open(file, 1, device.with(Keys.TRANSFERS, Keys.Transfers.TEXT), Streams::warn)) {
      long piled = TextPrinting.print(text, device, paper, Streams::warn);
      if (piled > 0) {
        Streams.warn(
            Words.count(piled, "character")
                + " piled up at the right margin, after column "
                + device.get(Keys.COLUMNS)
                + ". To continue on a new line, add --wrap words, or --set margin=wrap.");
      }
    }
  }
}
