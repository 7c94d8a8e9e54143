package teleprinter.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ESC;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.National;
import teleprinter.code.TableCode;
import teleprinter.device.Device;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.line.net.TelnetLaws;
import teleprinter.line.simulated.Loop;
import teleprinter.machine.Driver;
import teleprinter.machine.Effects;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Operation;
import teleprinter.machine.Outlet;
import teleprinter.machine.Pacing;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.recording.Event;
import teleprinter.recording.RecordingReader;
import teleprinter.script.Script;
import teleprinter.script.ScriptContext;
import teleprinter.system.Resources;
import teleprinter.tape.Listing;
import teleprinter.tape.Punched;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSurvey;
import teleprinter.tape.TextTapes;
import teleprinter.tape.format.Format;
import teleprinter.tape.format.Program;
import teleprinter.tape.survey.Comparison;
import teleprinter.tape.survey.Copy;
import teleprinter.tape.survey.Merge;
import teleprinter.tape.survey.Part;
import teleprinter.tape.survey.Survey;
import teleprinter.testing.Samples;
import teleprinter.text.CodeSource;
import teleprinter.text.Encodings;
import teleprinter.text.Layout;
import teleprinter.text.UserText;
import teleprinter.text.host.Alphabet;
import teleprinter.text.host.EscapeFilter;
import teleprinter.text.host.UnixText;

/**
 * Every parser of ours, as something to feed bytes. Each may refuse them with {@link BadInput}, and
 * may do nothing worse.
 */
public final class Parsers {
  static final List<String> NAMES =
      List.of(
          "tape",
          "listing",
          "recording",
          "telnet",
          "profile",
          "text",
          "escapes",
          "script",
          "compare",
          "code");

  private static Path scratch;

  private Parsers() {}

  /** Jazzer's way in. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    feed(System.getProperty("parser"), input);
  }

  /** Returns whether the input was accepted. */
  static boolean feed(String parser, byte[] input) throws IOException {
    try {
      switch (parser) {
        case "tape" -> tape(new Tape(input));
        case "listing" ->
            Listing.values()[input.length % Listing.values().length].parse(
                Encodings.decode(input), "fuzz");
        case "recording" -> recording(input);
        case "telnet" -> TelnetLaws.check(input);
        case "profile" ->
            exercise(
                Profiles.parse("fuzz", Encodings.decode(input).replace("extends", "x"), "fuzz"));
        case "compare" -> compare(input);
        case "code" -> code(input);
        case "escapes" -> escapes(input);
        case "script" -> script(Encodings.decode(input));
        default -> text(input);
      }
      return true;
    } catch (BadInput refused) {
      return false;
    }
  }

  private static void tape(Tape tape) {
    TapeSurvey.of(tape).faults();
    Survey survey = Survey.of(tape);
    check(!survey.summary().isEmpty(), "no verdict");
    int done = 0;
    for (Part part : survey.parts()) {
      check(
          part.start() >= done && part.start() < part.end() && part.end() <= tape.length(),
          "sections overlap");
      done = part.end();
    }
    survey.programs().forEach(Program::addresses);
    check(
        !survey.cure().toString().isEmpty() && !Survey.of(tape, 5).summary().contains("parity"),
        "wrong words");
    check(TextTapes.text(tape, National.US, true).indexOf(ESC) < 0, "an escape got through");
    for (Tape.Section section : tape.sections()) {
      check(
          section.start() < section.end() && section.end() <= tape.length(),
          "a section is off the tape");
    }
  }

  /** What a code can read it can punch, and that reads the same. */
  private static void code(byte[] input) {
    TableCode code = TableCode.parse(Encodings.decode(input), "fuzz");
    String text =
        String.join("", code.read(new Tape(Samples.allValues()))).replaceAll("[\r\uFFFD]", "");
    check(text.indexOf(ESC) < 0, "an escape got through");
    check(String.join("", code.read(code.punch(text, "fuzz"))).equals(text), "the text changed");
  }

  /** A copy that is there twice is the majority, whatever the third is. */
  private static void compare(byte[] input) {
    Copy one = Copy.of("one", new Tape(Arrays.copyOf(input, input.length / 2)));
    Copy other =
        Copy.of("other", new Tape(Arrays.copyOfRange(input, input.length / 2, input.length)));
    Merge merge = Merge.of(one, other, Byte.SIZE);
    check(
        merge.tape().equals(one.tape())
            || merge.choices().stream().anyMatch(choice -> choice.reason() != Merge.Reason.NONE),
        "the first read was changed for no reason");
    Comparison three = Comparison.of(List.of(one, other, one));
    check(three.reference().tape().equals(one.tape()), "the majority is wrong");
  }

  private static void recording(byte[] input) throws IOException {
    try (RecordingReader reader =
        new RecordingReader("fuzz", Encodings.reader(new ByteArrayInputStream(input)))) {
      Machine machine =
          new Machine(
              reader.header().device(),
              reader.header().speed(),
              reader.header().medium(),
              new Paper(),
              Outlet.NOWHERE,
              Effects.NONE);
      for (Event event = reader.next(); event != null; event = reader.next()) {
        if (event instanceof Event.Traffic traffic) {
          traffic.symbols().forEach(symbol -> machine.receive(symbol, traffic.time()));
        }
        if (event instanceof Event.Change change) {
          machine.reconfigure(change.device(), change.time());
        }
        if (event instanceof Event.Action action) {
          machine.operate(action.operation(), action.time());
        }
      }
      machine.operate(Operation.CATCH_UP, 0);
    }
  }

  /** A profile that loads must also work. */
  private static void exercise(Device device) {
    Samples.printed(device, new String(Samples.allValues(), ISO_8859_1), true);
    Driver driver =
        new Driver(device, Speed.MAX, Medium.VIRTUAL, new Paper(), Outlet.NOWHERE, Effects.NONE);
    driver.sendText("page", Samples.text("A\tB\b_\n\f"), Pacing.NONE);
    driver.advance(0);
  }

  /** Only codes come out, no control that did not go in, and a new line always ends a sequence. */
  private static void escapes(byte[] input) {
    StringBuilder out = new StringBuilder();
    UnixText text =
        new UnixText(
            EscapeFilter.Keeps.NONE,
            Alphabet.of(National.DE),
            false,
            code -> out.append((char) code));
    String bytes = new String(input, ISO_8859_1) + "\r\nNEXT";
    bytes.chars().forEach(text::put);
    check(
        out.chars()
            .allMatch(
                code ->
                    Ascii.isSpacing(code)
                        || (code != ESC && code <= DEL && bytes.indexOf(code) >= 0)),
        "a control was made");
    check(out.toString().endsWith("\nNEXT"), "the next line was swallowed");
  }

  /** The steps that read files are left out, since the fuzzer would name the computer's own. */
  private static void script(String text) {
    if (!Pattern.compile("(?i)send|reader|\\\\x[4-7]|[a-z]\"").matcher(text).find()) {
      Script.parse(
          "fuzz",
          text,
          Path.of(""),
          new ScriptContext(
              new ScriptContext.Side(
                  new Machine(Profiles.load("model33"), new Paper()).rules(),
                  new Loop(),
                  (file, line, device) -> UserText.pasted("", National.US)),
              null,
              false));
    }
  }

  private static void text(byte[] input) throws IOException {
    if (scratch == null) {
      scratch = Files.createTempFile("fuzz", null);
      scratch.toFile().deleteOnExit();
    }
    try (UserText text =
        UserText.open(
            Files.write(scratch, input),
            null,
            National.DE,
            "",
            new Layout(1 + input.length % 20, 8, input.length % 2 == 0, true))) {
      long count = 0;
      for (int code = text.next(); code != CodeSource.END; code = text.next(), count++) {
        check(code <= DEL || code == CodeSource.LINE_END, "no code");
      }
      check(count == text.length(), "the length is wrong");
    }
  }

  private static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  /** A sound input for each, for the fuzzer to start from. */
  static byte[] seed(String parser) {
    return switch (parser) {
      case "tape" ->
          TextTapes.dress(
                  new Tape(
                      Punched.join(
                          Stream.of(Format.values())
                              .map(format -> Punched.program(format, new Random(3), new BitSet()))
                              .toArray(byte[][]::new))),
                  3,
                  "A1")
              .bytes();
      case "listing" -> Samples.latin("# a dump\n0000000 001 002\n*\n0000006 003\n0000007\n\n");
      case "compare" ->
          Samples.latin("THE QUICK BROWN FOX JUMPS OVER\0THE QUICK BROWN FFOX JUMPS OVEV");
      case "recording" ->
          Samples.latin(
              "teleprinter-recording 1\n"
                  + "speed 30\n"
                  + "set columns=4\n"
                  + "set title=\\x41\n"
                  + "0.1 rx 41 !C2 break 1B 37\n"
                  + "0.2 set margin=wrap\n"
                  + "0.3 do tear-off\n");
      case "code" -> Resources.read("/teleprinter/code/fiodec.toml");
      case "telnet" -> Samples.hex("FF FB 00 FF FD 2C FF FA 2C 65 00 FF FF FF F0 0D 00");
      case "profile" -> Samples.latin(String.join("\n", Profiles.load("model37").toToml()));
      case "escapes" -> "\033]0;t\007\033[01;32mé–\033(B\033Pq\033\\".getBytes(UTF_8);
      case "script" ->
          Samples.latin(
              "# remark\n"
                  + "type \"A\\r"
                  + "\\x03\"\n"
                  + "expect \"OK\" 1.5\n"
                  + "set frame=7M2\n"
                  + "punch \"a\" binary\n"
                  + "punch off\n"
                  + "run \"x\"\n"
                  + "wait 2\n"
                  + "break\n"
                  + "quit\n");
      default -> "\uFEFFGröße…\r\nA\rB\032".getBytes(UTF_8);
    };
  }
}
