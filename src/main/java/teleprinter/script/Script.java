package teleprinter.script;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.frame.Nanos.SECOND;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.line.Abilities;
import teleprinter.machine.Driver;
import teleprinter.machine.rules.LineRules;
import teleprinter.station.Lines;
import teleprinter.station.LiveSettings;
import teleprinter.system.DistinctFiles;
import teleprinter.system.FileNames;
import teleprinter.system.InputFiles;
import teleprinter.system.OutputFiles;
import teleprinter.system.Seconds;
import teleprinter.system.StandardStream;
import teleprinter.system.SystemText;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;
import teleprinter.text.Encodings;
import teleprinter.text.UserText;
import teleprinter.text.host.Alphabet;

/** A script whose every step and file has been checked. It can be run once. */
public final class Script {
  private static final long USUAL_PATIENCE = 30 * SECOND;
  private static final Pattern READER_WORDS =
      Pattern.compile("(?i)( binary)?(?: (at|section) (\\S+))?(?: (\\d\\S*))?");

  private static final Map<String, String> FORMS = new LinkedHashMap<>();

  static {
    Stream.of(
            "type \"TEXT\"",
            "send \"FILE\" [at LINE]",
            "expect \"TEXT\" [SECONDS]",
            "reader \"FILE\" [binary] [at ROW or section N] [SECONDS]",
            "punch \"FILE\" [binary], or punch off",
            "wait SECONDS",
            "break",
            "set KEY=VALUE",
            "side host, or side terminal",
            "run \"COMMAND\"",
            "quit")
        .forEach(form -> FORMS.put(form.split(" ", 2)[0], form));
  }

  /**
   * One checked step. {@code matters} is false if the step may be skipped once the far end has
   * finished.
   */
  record Step(ScriptLine line, boolean matters, Function<StepRunner, StepRunner.Wait> start) {}

  private final String name;
  private final Path folder;

  private final List<Step> steps = new ArrayList<>();
  private final Set<String> verbs = new HashSet<>();
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> outputs = new ArrayList<>();

  private final Map<Path, PunchedTape> punched = new HashMap<>();

  /** The lines, with the changes of the steps that have been checked so far. */
  private ScriptContext setting;

  private Script(String name, Path folder, ScriptContext setting) {
    this.name = name;
    this.folder = folder;
    this.setting = setting;
  }

  /** Reads a script and the files that it sends. Throws {@link BadInput}, naming the line. */
  public static Script read(Path file, ScriptContext setting) {
    String text = Encodings.decode(InputFiles.read(file, InputFiles.MEBIBYTE));
    Script script = parse(InputFiles.name(file), text, file.resolveSibling(""), setting);
    script.inputs.add(file);
    return script;
  }

  /** Checks a script's text. File names in the script are relative to {@code folder}. */
  public static Script parse(String name, String text, Path folder, ScriptContext setting) {
    Script script = new Script(name, folder, setting);
    for (ScriptLine line : ScriptLine.read(name, text)) {
      try {
        if (script.verbs.contains("quit")) {
          throw new BadInput(
              "this step would never be taken, since quit comes before it. Remove it, or put #"
                  + " before it.");
        }
        script.verbs.add(line.verb());
        boolean matters = !Set.of("wait", "quit").contains(line.verb()) && !isPunchOff(line);
        script.steps.add(new Step(line, matters, script.check(line)));
      } catch (BadInput e) {
        throw line.mistake(Message.of(e));
      }
    }
    if (script.steps.isEmpty()) {
      throw new BadInput(name + " has no steps. Check that it is the right file.");
    }
    return script;
  }

  private Function<StepRunner, StepRunner.Wait> check(ScriptLine line) {
    return switch (line.verb()) {
      case "type" -> {
        String keys = codes(string(line, 1));
        yield runner -> runner.type(keys);
      }
      case "send" -> send(line);
      case "expect" -> expect(line);
      case "reader" -> reader(line);
      case "punch" -> punch(line);
      case "wait" -> {
        demand(line, line.words().size() == 1);
        long time = seconds(line.words().get(0));
        yield runner -> runner.pause(time);
      }
      case "break" -> {
        demand(line, line.words().isEmpty());
        Abilities abilities = Lines.abilities(setting.side().line());
        if (!abilities.breaks() && (rules().driving || !abilities.isProcess())) {
          throw new BadInput(Lines.lacksBreak(setting.side().line()) + " Remove this step.");
        }
        yield StepRunner::sendBreak;
      }
      case "quit" -> {
        demand(line, line.words().isEmpty());
        yield StepRunner::quit;
      }
      case "set" -> set(line);
      case "side" -> side(line);
      case "run" -> {
        String command = SystemText.checked(string(line, 1));
        demand(line, !command.isBlank() && command.indexOf(0) < 0);
        yield runner -> runner.run(command, folder);
      }
      default ->
          throw new BadInput(
              "there is no step "
                  + Device.quote(line.verb())
                  + ". The steps are "
                  + String.join(", ", FORMS.keySet())
                  + "; # starts a remark.");
    };
  }

  private Function<StepRunner, StepRunner.Wait> send(ScriptLine line) {
    Path file = input(string(line, 3));
    String start =
        line.words().stream().skip(1).map(ScriptLine.Word::text).collect(Collectors.joining(" "));
    demand(line, start.matches("(?i)(at [1-9]\\d{0,8})?"));
    long firstLine = start.isEmpty() ? 1 : Long.parseLong(line.words().get(2).text());
    UserText text = setting.side().texts().open(file, firstLine, rules().device);
    return runner -> runner.send(text);
  }

  private Function<StepRunner, StepRunner.Wait> expect(ScriptLine line) {
    String text = codes(string(line, 2)).replaceAll("[\0\177]", "");
    if (text.isEmpty()) {
      throw new BadInput(
          "there is nothing to expect, since NUL and RUB OUT are ignored as fill. Give some text.");
    }
    long patience = line.words().size() == 2 ? seconds(line.words().get(1)) : USUAL_PATIENCE;
    return runner -> runner.expect(text, patience);
  }

  private Function<StepRunner, StepRunner.Wait> reader(ScriptLine line) {
    Path file = path(string(line, 5));
    Matcher words =
        READER_WORDS.matcher(
            line.words().stream()
                .skip(1)
                .map(word -> " " + word.text())
                .collect(Collectors.joining()));
    demand(line, words.matches());
    ReaderStep step =
        new ReaderStep(
            file.toString(),
            rules().binary || words.group(1) != null,
            requireNonNullElse(words.group(2), "").toLowerCase(Locale.ROOT),
            requireNonNullElse(words.group(3), ""),
            words.group(4) == null
                ? USUAL_PATIENCE
                : seconds(new ScriptLine.Word(words.group(4), false)),
            rules());
    if (outputs.contains(file)) {
      return step.checkLater(() -> requireNonNull(punched.get(file)));
    }
    inputs.add(file);
    return step.check(Tape.read(file));
  }

  private Function<StepRunner, StepRunner.Wait> side(ScriptLine line) {
    String side = line.words().size() == 1 ? line.words().get(0).text() : "";
    demand(line, side.matches("(?i)host|terminal"));
    if (setting.host() == null) {
      throw new BadInput(
          "only a terminal that is bridged to a host has two sides. Bridge it, or remove this"
              + " step.");
    }
    boolean host = side.equalsIgnoreCase("host");
    setting = new ScriptContext(setting.own(), setting.host(), host);
    return runner -> runner.side(host);
  }

  private LineRules rules() {
    return setting.side().rules();
  }

  private static boolean isPunchOff(ScriptLine line) {
    return line.verb().equals("punch")
        && line.words().size() == 1
        && !line.words().get(0).quoted()
        && line.words().get(0).text().equalsIgnoreCase("off");
  }

  private Function<StepRunner, StepRunner.Wait> punch(ScriptLine line) {
    if (isPunchOff(line)) {
      return StepRunner::punchOff;
    }
    Path file = path(string(line, 2));
    boolean binary = isBinary(line, line.words().subList(1, line.words().size()));
    if (rules().driving || binary) {
      Driver.checkReadable(rules().device);
    }
    outputs.add(file);
    return runner -> runner.punch(file, binary, tape -> punched.put(file, tape));
  }

  private Function<StepRunner, StepRunner.Wait> set(ScriptLine line) {
    demand(line, line.words().size() == 1 && line.words().get(0).text().contains("="));
    String[] parts = line.words().get(0).text().split("=", 2);
    Device device = setting.own().rules().device;
    Device changed = device.with(parts[0], parts[1], "set").checked("set");
    if (LiveSettings.needReopening(device, changed, setting.own().line())) {
      throw new BadInput(
          Message.of(
              "the port's rate, word length, stop bits and handshake are fixed while it is open."
                  + " Leave this step out, and ",
              new Cure.Setting(parts[0], parts[1], true),
              "."));
    }
    ScriptContext.Side host = setting.host();
    LiveSettings.checkChange(
        setting.own().rules(),
        changed,
        parts[0],
        setting.own().line(),
        host == null ? null : host.line());
    setting = setting.with(changed);
    return runner -> runner.set(parts[0], parts[1]);
  }

  private static void demand(ScriptLine line, boolean wellFormed) {
    if (!wellFormed) {
      throw new BadInput("write this step as " + FORMS.get(line.verb()) + ".");
    }
  }

  /**
   * The quoted string that is the step's first word. The step may have at most {@code most} words.
   */
  private static String string(ScriptLine line, int most) {
    demand(
        line,
        !line.words().isEmpty() && line.words().size() <= most && line.words().get(0).quoted());
    return line.words().get(0).text();
  }

  private boolean isBinary(ScriptLine line, List<ScriptLine.Word> flags) {
    demand(
        line,
        flags.isEmpty() || (flags.size() == 1 && flags.get(0).text().equalsIgnoreCase("binary")));
    return rules().binary || !flags.isEmpty();
  }

  private static long seconds(ScriptLine.Word word) {
    double seconds =
        Seconds.parse(word.text())
            .filter(number -> number >= 0 && number <= Seconds.MOST)
            .orElseThrow(
                () ->
                    new BadInput(
                        Device.quote(word.text())
                            + " is not a number of seconds. "
                            + Seconds.FORMS
                            + "."));
    return Math.round(seconds * SECOND);
  }

  private String codes(String text) {
    StringBuilder codes = new StringBuilder();
    Device device = rules().device;
    Alphabet alphabet = Code.of(device).alphabet();
    for (int character : text.codePoints().toArray()) {
      int national = character <= DEL ? character : device.get(Keys.NATIONAL).codeOf(character);
      if (national < 0) {
        throw new BadInput(
            String.format(
                "U+%04X is no 7-bit code of this device. Leave parity out; for 8-bit data, use"
                    + " reader.",
                character));
      }
      codes.append(requireNonNullElse(alphabet.codesOf(character), Character.toString(national)));
    }
    return codes.toString();
  }

  /** In a script, "-" is an ordinary file name, because standard input is the keyboard. */
  private Path path(String given) {
    if (given.chars().anyMatch(Character::isISOControl)) {
      throw new BadInput(
          "the name "
              + Device.quote(given)
              + " holds a control character, since a backslash starts an escape. Write / or \\\\"
              + " between folders.");
    }
    return FileNames.resolve(folder, given.equals("-") ? "./-" : given);
  }

  private Path input(String given) {
    inputs.add(path(given));
    return path(given);
  }

  public String name() {
    return name;
  }

  /** The script itself, and the files that it sends. */
  public List<Path> inputs() {
    return inputs;
  }

  /** The files that it punches. */
  public List<Path> outputs() {
    return outputs;
  }

  /**
   * Checks that the files to be punched can be written, and that the run uses none of them for
   * anything else. No file is changed.
   */
  public void checkOutputs(List<Path> others, boolean replace) {
    DistinctFiles named =
        new DistinctFiles(Stream.concat(others.stream(), inputs.stream()).toList());
    for (Path file : outputs) {
      named.addOutput(file);
      Stream.of(StandardStream.values()).forEach(stream -> stream.checkIsNot(file));
      OutputFiles.check(file, replace);
    }
  }

  public boolean uses(String verb) {
    return verbs.contains(verb);
  }

  List<Step> steps() {
    return steps;
  }
}
