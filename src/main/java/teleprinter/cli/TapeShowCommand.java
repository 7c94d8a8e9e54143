package teleprinter.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Typewheel;
import teleprinter.device.Device;
import teleprinter.export.Picture;
import teleprinter.export.TapeExport;
import teleprinter.export.TapeOutline;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.system.OutputFiles;
import teleprinter.tape.Listing;
import teleprinter.tape.Tape;

@Command(
    name = "show",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "List a tape's holes beside octal, hex, character and row number, or with -o draw it at"
            + " true size as  .svg, .png or .pdf, or for a cutter as .dxf.",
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
      description = "Draw only the cuts, for a craft cutter, as .svg. A .dxf is always so.")
  boolean outline;

  @Option(
      names = "--strip",
      paramLabel = "ROWS",
      description = "Cut the outline into strips of this many rows, at ten to the inch.")
  @Nullable Integer stripRows;

  @Option(names = "--json", description = "List the rows as JSON.")
  boolean json;

  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    Device device = profile.device();
    profile.refuseBaud();
    Typewheel wheel = device.typewheel();
    String ending = output.file == null ? "" : OutputFiles.extension(output.file);
    if (outline || ending.equals("dxf")) {
      return cut(ending, device);
    }
    Unused.refuse(stripRows != null, "--strip", "only an --outline is cut into strips");
    Picture picture = output.picture();
    if (json && output.file != null) {
      throw new BadInput("--json writes to standard output. Leave out -o.");
    }
    Path target = output.checked(file, profile);
    Tape tape = Tape.read(file);
    profile.warnOfParity(device, tape);
    if (picture != null && target != null) {
      TapeExport.save(tape, picture, target);
    } else {
      OutputOptions.write(
          target,
          out -> {
            if (json) {
              listAsJson(tape, wheel, out);
            } else {
              list(tape, wheel, out);
            }
          });
    }
    return 0;
  }

  private int cut(String ending, Device device) {
    Unused.refuse(json, "--json", "an outline is no list");
    if (!ending.equals("svg") && !ending.equals("dxf")) {
      throw new BadInput("--outline needs -o with a name that ends in .svg or .dxf.");
    }
    int rows =
        stripRows == null
            ? TapeOutline.MOST_ROWS
            : Ranges.within("--strip", stripRows, 1, TapeOutline.MOST_ROWS);
    Path target = output.checked(file, profile);
    Tape tape = Tape.read(file);
    profile.warnOfParity(device, tape);
    TapeOutline cuts = new TapeOutline(tape, rows);
    OutputOptions.write(target, ending.equals("svg") ? cuts::writeSvg : cuts::writeDxf);
    return 0;
  }

  private static void list(Tape tape, Typewheel wheel, OutputStream out) throws IOException {
    List<String> rows =
        IntStream.range(0, 256)
            .mapToObj(
                row ->
                    String.format(
                        "%s  %03o  %02X  %-5s  ",
                        Listing.holes(row), row, row, wheel.label(Ascii.code(row))))
            .toList();
    for (int index = 0; index < tape.length() && !Streams.outputFailed(); index++) {
      out.write((rows.get(tape.row(index)) + (index + 1) + "\n").getBytes(UTF_8));
    }
  }

  private static void listAsJson(Tape tape, Typewheel wheel, OutputStream out) throws IOException {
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
          .value(Listing.holes(row))
          .name("character")
          .value(wheel.label(Ascii.code(row)))
          .endObject();
    }
    writer.endArray().flush();
    out.write('\n');
  }
}
