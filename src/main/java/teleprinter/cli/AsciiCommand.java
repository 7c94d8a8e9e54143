package teleprinter.cli;

import static teleprinter.ascii.Ascii.DEL;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Edition;
import teleprinter.ascii.Keytop;
import teleprinter.ascii.Lookup;
import teleprinter.ascii.Meanings;
import teleprinter.ascii.Typewheel;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.Json;
import teleprinter.cli.options.JsonOption;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.headless.Streams;
import teleprinter.tape.Listing;

@Command(
    name = "ascii",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Print the ASCII table, or the details of one character.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  teleprinter ascii --edition 1986",
      "  teleprinter ascii XOFF",
      "  teleprinter ascii 4/11 --frame 7O1"
    })
final class AsciiCommand implements Callable<Integer> {
  private static final int ROWS = 16;
  private static final int COLUMNS = 8;

  @Parameters(
      arity = "0..1",
      paramLabel = "CHAR",
      description = "A character, name or number: K, 4/11, 0x4B, 0o113, 75, DC3, XOFF or ^S.")
  @Nullable String character;

  @Option(
      names = "--edition",
      paramLabel = "YEAR",
      description = "The edition of ASCII: 1963, 1968 or 1986. Default: the device's.")
  @Nullable String edition;

  @Mixin JsonOption json = new JsonOption();

  @Mixin DeviceOptions profile = new DeviceOptions();

  @Override
  public Integer call() {
    Device device =
        edition == null
            ? profile.device()
            : profile.device().with(Keys.EDITION.name(), edition, "--edition");
    profile.refuseBaud();
    if (character == null && !json.wanted) {
      profile.refuseFrame("the table has no parity; name a character to see its frame");
    }
    if (character != null) {
      JsonObject facts =
          facts(
              Lookup.code(character, device.get(Keys.EDITION), device.get(Keys.NATIONAL)), device);
      if (json.wanted) {
        Streams.json(facts);
      } else {
        describe(facts, device);
      }
    } else if (json.wanted) {
      Streams.json(
          Json.array(IntStream.rangeClosed(0, DEL).boxed().toList(), code -> facts(code, device)));
    } else {
      table(device.typewheel());
    }
    return 0;
  }

  private static void table(Typewheel wheel) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("", "", column -> String.format("%-5d", column)));
    rows.add(row("", "b7-b5", column -> bits(column, 3)));
    IntStream.range(0, ROWS)
        .forEach(
            row ->
                rows.add(
                    row(
                        String.format("%2d", row),
                        bits(row, 4),
                        column -> {
                          int code = column * ROWS + row;
                          return wheel.edition().nameOf(code).isEmpty()
                              ? "(" + wheel.label(code) + ")"
                              : wheel.label(code);
                        })));
    Streams.table(rows);
    Streams.result(
        "\nThe code of "
            + wheel.edition()
            + (wheel.edition() == Edition.ASA_1963
                ? "; what is in parentheses was assigned later. --edition chooses another."
                : "."));
  }

  private static List<String> row(String number, String bits, IntFunction<String> cell) {
    return Stream.concat(Stream.of(number, bits), IntStream.range(0, COLUMNS).mapToObj(cell))
        .toList();
  }

  private static String bits(int value, int count) {
    return Integer.toBinaryString(value | 1 << count).substring(1);
  }

  private static JsonObject facts(int code, Device device) {
    Edition chosen = device.get(Keys.EDITION);
    Frame frame = device.get(Keys.FRAME);
    JsonObject facts = new JsonObject();
    facts.addProperty("name", device.typewheel().label(code));
    facts.addProperty("position", Ascii.position(code));
    facts.addProperty("bits", bits(code, 7));
    facts.addProperty("octal", String.format("%03o", code));
    facts.addProperty("decimal", code);
    facts.addProperty("hex", String.format("%02X", code));
    JsonObject names = new JsonObject();
    for (Edition each : Edition.values()) {
      names.addProperty(each.toString(), each.nameOf(code).isEmpty() ? null : each.nameOf(code));
    }
    facts.add("names", names);
    facts.addProperty("class", chosen.classOf(code).toString());
    char national = device.get(Keys.NATIONAL).graphic(code);
    facts.addProperty(
        "meaning",
        national == code ? Meanings.of(code, chosen) : "The national character " + national + ".");
    facts.addProperty(
        "key", Keytop.chord(code).isEmpty() ? null : String.join("+", Keytop.chord(code)));
    boolean[] levels = frame.levels(frame.encode(code));
    facts.addProperty(
        "wire",
        IntStream.range(0, levels.length)
            .mapToObj(bit -> levels[bit] ? "1" : "0")
            .collect(Collectors.joining()));
    facts.addProperty("byte", String.format("%02X", frame.encode(code)));
    facts.addProperty("tape", Listing.holes(frame.encode(code)));
    return facts;
  }

  private static void describe(JsonObject facts, Device device) {
    UnaryOperator<String> fact = name -> facts.get(name).getAsString();
    Frame frame = device.get(Keys.FRAME);
    List<String> bitNames = frame.bitNames();
    Streams.table(
        List.of(
            List.of("name", fact.apply("name")),
            List.of("column/row", fact.apply("position")),
            List.of("b7 to b1", fact.apply("bits")),
            List.of("octal", fact.apply("octal")),
            List.of("decimal", fact.apply("decimal")),
            List.of("hex", fact.apply("hex")),
            List.of(
                "by edition",
                facts.getAsJsonObject("names").entrySet().stream()
                    .map(
                        name ->
                            name.getKey()
                                + " "
                                + (name.getValue().isJsonNull()
                                    ? "unassigned"
                                    : name.getValue().getAsString()))
                    .collect(Collectors.joining(", "))),
            List.of("class", fact.apply("class")),
            List.of("meaning", fact.apply("meaning")),
            List.of("Model 33 key", facts.get("key").isJsonNull() ? "none" : fact.apply("key")),
            List.of(
                "wire, " + frame,
                fact.apply("wire")
                    + " (byte "
                    + fact.apply("byte")
                    + "): "
                    + IntStream.range(0, bitNames.size())
                        .mapToObj(bit -> bitNames.get(bit) + "=" + fact.apply("wire").charAt(bit))
                        .collect(Collectors.joining(" "))),
            List.of("tape", fact.apply("tape"))));
  }
}
