package teleprinter.cli.run;

import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.NUL;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teleprinter.cli.options.DeviceOptions;
import teleprinter.cli.options.EncodingOption;
import teleprinter.cli.options.OptionRanges;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.files.SessionFiles;
import teleprinter.headless.Streams;
import teleprinter.machine.Operation;
import teleprinter.machine.Pacing;
import teleprinter.script.Script;
import teleprinter.script.ScriptContext;
import teleprinter.session.OnLine;
import teleprinter.session.TextFiles;
import teleprinter.station.LiveSettings;
import teleprinter.station.Overrides;
import teleprinter.station.Setup;
import teleprinter.system.InputFiles;
import teleprinter.text.UserText;

/** What connect and drive share: text to send, recording and reconnecting. */
final class SessionOptions {

  @Option(
      names = "--send",
      paramLabel = "FILE",
      description = "Send a text file. Repeatable: the files go in order.")
  List<Path> send = new ArrayList<>();

  @Option(
      names = "--send-at",
      paramLabel = "LINE",
      description = "Start the --send file at this line, counted from 1.")
  @Nullable Integer sendAt;

  @Option(names = "--send-wait", description = "Send no text until the far end sends DC1 (XON).")
  boolean sendWaits;

  @Option(
      names = "--script",
      paramLabel = "FILE",
      description =
          "Run a script. Its steps are type, send, expect, reader, punch, wait, break, set, side,"
              + " run, quit.")
  @Nullable Path script;

  @Mixin EncodingOption encoding = new EncodingOption();

  @Option(
      names = "--char-delay",
      paramLabel = "MS",
      description = "Milliseconds to pause after each character of text or row of tape.")
  int characterDelay;

  @Option(
      names = "--line-delay",
      paramLabel = "MS",
      description = "Milliseconds to pause after each line, besides any fill characters.")
  int lineDelay;

  @Option(
      names = "--prompt",
      paramLabel = "TEXT",
      description = "After each line, wait until the far end sends this.")
  String prompt = "";

  @Option(
      names = "--binary",
      description =
          "Treat every byte as data: do not act on received DC1 to DC4 or ENQ, and add no such"
              + " controls to what is sent.")
  boolean binary;

  @Mixin RecordOption recording = new RecordOption();

  @Option(
      names = "--host",
      paramLabel = "raw|unix",
      description =
          "The kind of host. For unix, escape sequences are dropped, UTF-8 is decoded, and keys are"
              + " sent in lower case with no parity. Default: unix for shell: and ssh://, otherwise"
              + " raw.")
  Keys.@Nullable Host host;

  @Option(
      names = "--no-reconnect",
      description = "Exit 3 when the line is lost, instead of waiting for it.")
  boolean noReconnect;

  /**
   * The overrides of the profile. A line that is known to reach Unix implies {@code --host unix},
   * unless the user says otherwise.
   */
  Overrides overrides(DeviceOptions profile, boolean unixLine) {
    List<String> settings = new ArrayList<>();
    if (unixLine) {
      settings.add(Keys.HOST + "=unix");
    }
    settings.addAll(profile.overrides().settings());
    if (host != null) {
      settings.add(Keys.HOST + "=" + Key.spell(host));
    }
    return new Overrides(settings, profile.overrides().baud(), profile.overrides().frame());
  }

  Pacing pacing() {
    if (!prompt.chars().allMatch(code -> code > NUL && code < DEL)) {
      throw new BadInput("--prompt must be ASCII, or it could never arrive.");
    }
    return new Pacing(
        OptionRanges.within("--char-delay", characterDelay, 0, Pacing.LONGEST_DELAY_MILLIS)
            * MILLISECOND,
        OptionRanges.within("--line-delay", lineDelay, 0, Pacing.LONGEST_DELAY_MILLIS)
            * MILLISECOND,
        prompt);
  }

  /**
   * The texts and script to send. They are read in full first, so that any refusal or warning comes
   * before the line opens.
   */
  record Work(TextFiles opener, List<UserText> texts, @Nullable Script script) {
    List<Path> inputs(List<Path> others) {
      return script == null
          ? others
          : Stream.concat(others.stream(), script.inputs().stream()).toList();
    }

    void checkOutputs(List<Path> inputs, SessionFiles files) {
      if (script != null) {
        script.checkOutputs(
            Stream.concat(inputs.stream(), files.files().stream()).toList(), files.replace());
      }
    }

    /** The reader and the punch each hold one tape. */
    void refuseTwoTapes(boolean reader, boolean punch) {
      for (String verb : List.of("reader", "punch")) {
        if (script != null && script.uses(verb) && (verb.equals("reader") ? reader : punch)) {
          throw new BadInput(
              script.name()
                  + " has a "
                  + verb
                  + " step, which would replace the tape given on the command line. Make that tape"
                  + " a step too.");
        }
      }
    }

    /** Call this after starting the jobs of the command's own options, so that those go first. */
    void start(OnLine session) {
      session.opening(opener);
      texts.forEach(
          text -> session.station().chosenSide().sendText(text.name(), text, session.pacing()));
      if (script != null) {
        session.run(script, true);
      }
    }
  }

  boolean sendsFiles() {
    return !send.isEmpty() || script != null;
  }

  /** With {@code atHost}, the work goes toward the terminal's host. */
  Work work(Setup setup, @Nullable Setup hostSetup, boolean atHost, TextFiles opener) {
    ScriptContext context =
        OnLine.scriptContext(
            setup, hostSetup, setup.device(), atHost, binary, opener, Streams::warn);
    ScriptContext.Side side = context.side();
    Device device = side.rules().device;
    for (String name : setup.overrides().names()) {
      LiveSettings.checkSignals(
          setup.device(),
          name,
          setup.address(),
          hostSetup == null ? null : hostSetup.address(),
          setup.isDriving());
    }
    UnusedOptions.refuse(
        encoding.charset != null && !sendsFiles(), "--encoding", "there is no --send FILE");
    UnusedOptions.refuse(
        sendWaits && !Code.of(device).hasDeviceControls(),
        "--send-wait",
        "a five-level code has no DC1 to wait for");
    if (sendWaits && (binary || device.get(Keys.FLOW) != Keys.Flow.XON_XOFF)) {
      throw new BadInput(
          "--send-wait waits for DC1, "
              + (binary
                  ? "but with --binary no byte is a control. Leave out one of them."
                  : "which " + device.name() + " ignores. Add --set flow=xon-xoff."));
    }
    long firstLine = firstLine();
    return new Work(
        opener,
        send.stream().map(file -> side.texts().open(file, firstLine, device)).toList(),
        script == null ? null : Script.read(script, context));
  }

  private long firstLine() {
    if (sendAt == null) {
      return 1;
    }
    UnusedOptions.refuse(send.isEmpty(), "--send-at", "there is no --send FILE");
    if (send.size() > 1) {
      throw new BadInput(
          "--send-at names a line of one file, but there are several. Give only one --send FILE.");
    }
    return OptionRanges.within("--send-at", sendAt, 1, Integer.MAX_VALUE);
  }

  /**
   * Every file that the run reads: its texts, script and profile, and those of {@code others} that
   * are not null.
   */
  List<Path> inputs(DeviceOptions profile, @Nullable Path... others) {
    List<Path> inputs =
        Stream.of(send, profile.files(), Stream.ofNullable(script).toList(), Arrays.asList(others))
            .flatMap(List::stream)
            .filter(Objects::nonNull)
            .toList();
    InputFiles.checkStandardInputIsReadOnce(inputs);
    return inputs;
  }

  /** Applies the options that connect and drive share, before the station starts. */
  void begin(OnLine session, SessionFiles files) {
    session.paced(pacing()).keeping(files);
    if (binary) {
      session.station().chosenSide().operate(Operation.BINARY_ON, 0);
    }
    if (sendWaits) {
      session.station().chosenSide().awaitDc1();
    }
  }
}
