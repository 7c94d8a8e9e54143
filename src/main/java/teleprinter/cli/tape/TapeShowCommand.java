package teleprinter.cli.tape;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.cli.options.CodeOption;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.JsonOption;
import teleprinter.cli.options.OptionRanges;
import teleprinter.cli.options.OutputOptions;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.code.Code;
import teleprinter.code.TableCode;
import teleprinter.device.Device;
import teleprinter.export.Picture;
import teleprinter.export.TapeExport;
import teleprinter.export.TapeOutline;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.system.OutputFiles;
import teleprinter.tape.Tape;
import teleprinter.tape.gauge.Gauge;

@Command(
    name = "show",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "List a tape's holes beside octal, hex, character and row number, or with -o draw it at"
            + " true size as "
            + Picture.ENDINGS
            + ", or as .dxf for a cutting machine.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter tape show hello.ptp",
      "  teleprinter tape show hello.ptp -o hello.pdf"
    })
final class TapeShowCommand implements Callable<Integer> {
  @Parameters(paramLabel = "TAPE", description = "A tape image, or - for standard input.")
  Path file;

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--outline",
      description =
          "In an .svg, draw only the outlines to cut, for a craft cutter. A .dxf always has only"
              + " outlines.")
  boolean outline;

  @Option(
      names = "--strip",
      paramLabel = "ROWS",
      description = "Cut the outline into strips of this many rows, at ten to the inch.")
  @Nullable Integer stripRows;

  @Mixin JsonOption json = new JsonOption();

  @Mixin CodeOption otherCode = new CodeOption();
  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    Device device = profile.device();
    profile.refuseBaud();

    String ending = output.file == null ? "" : OutputFiles.extension(output.file);
    boolean drawn = outline || ending.equals("dxf");
    UnusedOptions.refuse(
        otherCode.name != null && (drawn || output.picture() != null),
        "--code",
        "a picture has only holes");
    if (drawn) {
      return cut(ending, device);
    }
    UnusedOptions.refuse(stripRows != null, "--strip", "only an --outline is cut into strips");
    Picture picture = output.picture();
    if (json.wanted && output.file != null) {
      throw new BadInput("--json writes to standard output. Leave out -o.");
    }
    Path target = output.checked(otherCode.inputs(file, profile));
    Tape tape = profile.tape(file, device);
    if (picture != null && target != null) {
      TapeExport.save(tape, Gauge.of(device.line().frame()), picture, target);
    } else {
      IntFunction<String> names = names(tape, device);
      OutputOptions.write(
          target,
          out -> {
            if (json.wanted) {
              listAsJson(tape, device, names, out);
            } else {
              list(tape, device, names, out);
            }
          });
    }
    return 0;
  }

  private int cut(String ending, Device device) {
    UnusedOptions.refuse(json.wanted, "--json", "an outline is a drawing, and not a report");
    if (!ending.equals("svg") && !ending.equals("dxf")) {
      throw new BadInput("--outline needs -o with a name that ends in .svg or .dxf.");
    }
    int rows =
        stripRows == null
            ? TapeOutline.MOST_ROWS
            : OptionRanges.within("--strip", stripRows, 1, TapeOutline.MOST_ROWS);
    Path target = output.checked(otherCode.inputs(file, profile));
    Tape tape = profile.tape(file, device);
    TapeOutline cuts = new TapeOutline(tape, Gauge.of(device.line().frame()), rows);
    OutputOptions.write(target, ending.equals("svg") ? cuts::writeSvg : cuts::writeDxf);
    return 0;
  }

  /**
   * Names each row by its index, since a five-level row's meaning depends on the shifts before it.
   */
  private IntFunction<String> names(Tape tape, Device device) {
    TableCode table = otherCode.load(profile).orElse(null);
    if (table != null) {
      List<String> meanings = table.read(tape);
      return index -> table.name(tape.row(index), meanings.get(index));
    }
    Code code = Code.of(device);
    Tape ascii = code.toAscii(tape);
    return index -> code.name(tape.row(index), ascii.row(index));
  }

  private static void list(Tape tape, Device device, IntFunction<String> names, OutputStream out)
      throws IOException {
    List<String> rows =
        IntStream.range(0, 256)
            .mapToObj(
                row ->
                    String.format(
                        "%s  %03o  %02X  ", Gauge.of(device.line().frame()).holes(row), row, row))
            .toList();
    for (int index = 0; index < tape.length() && !Streams.outputFailed(); index++) {
      String name = names.apply(index);
      String gap = " ".repeat(2 + Math.max(0, 5 - name.length()));
      out.write((rows.get(tape.row(index)) + name + gap + (index + 1) + "\n").getBytes(UTF_8));
    }
  }

  private static void listAsJson(
      Tape tape, Device device, IntFunction<String> names, OutputStream out) throws IOException {
    Gauge gauge = Gauge.of(device.line().frame());
    JsonWriter writer = new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
    writer.beginArray();
    for (int index = 0; index < tape.length(); index++) {
      int row = tape.row(index);
      writer
          .beginObject()
          .name("row")
          .value(index + 1L)
          .name("value")
          .value(row)
          .name("holes")
          .value(gauge.holes(row))
          .name("character")
          .value(names.apply(index))
          .endObject();
    }
    writer.endArray().flush();
    out.write('\n');
  }
}
