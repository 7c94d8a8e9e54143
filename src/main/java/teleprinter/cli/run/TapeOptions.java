package teleprinter.cli.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import teleprinter.advice.Message;
import teleprinter.cli.options.OptionRanges;
import teleprinter.cli.options.UnusedOptions;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.headless.Streams;
import teleprinter.machine.Machine;
import teleprinter.machine.Operation;
import teleprinter.machine.TapeReader;
import teleprinter.machine.rules.LineRules;
import teleprinter.station.Station;
import teleprinter.system.InputFiles;
import teleprinter.tape.Tape;
import teleprinter.tape.survey.Survey;

/** The options of our own reader and punch, which work toward a computer. */
final class TapeOptions {
  @Option(
      names = "--reader",
      paramLabel = "FILE",
      description = "Send a tape image: load it in the tape reader, and start the reader.")
  @Nullable Path reader;

  @Option(
      names = "--reader-wait",
      description = "Do not start the reader until the far end sends DC1 (XON).")
  boolean readerWaits;

  @Option(
      names = "--reader-at",
      paramLabel = "ROW",
      description = "Start the tape at this row, counted from 1.")
  @Nullable Integer readerAt;

  @Option(
      names = "--skip-leader",
      description = "Skip the tape's leader, and any label before a program in a known format.")
  boolean skipLeader;

  @Option(
      names = "--stop-at-sections",
      description = "Stop the reader between the tape's sections; DC1 restarts it.")
  boolean stopAtSections;

  @Option(
      names = "--punch",
      paramLabel = "FILE",
      description = "Switch the tape punch on, and save what it punches in this file.")
  @Nullable Path punch;

  @Option(
      names = "--punch-wait",
      description =
          "Leave the punch off until the far end sends DC2. --exit-idle also waits for the DC2.")
  boolean punchWaits;

  @Option(
      names = "--no-print",
      description = "Switch printing off, for example while punching a binary tape.")
  boolean noPrint;

  /**
   * Checks the options and reads the tape. Returns what sets a machine to work, once the line is
   * open.
   */
  BiConsumer<Station<?>, Machine> prepare(Device device, SessionOptions session) {
    check(device, session);
    Tape tape = reader == null ? null : Tape.read(reader).onTracks(Code.of(device).tracks());
    int firstRow = tape == null ? 0 : firstRow(tape, device, session.binary);
    return (station, machine) -> {
      if (noPrint) {
        machine.operate(Operation.PRINTING_OFF, 0);
      }
      if (punchWaits) {
        machine.punch().awaitDc2();
      } else {
        machine.punch().setOn(punch != null);
      }
      if (punch != null) {
        station.watch(new EmptyPunchWarning(station, punch, cureForEmptyPunch(machine.rules())));
      }
      if (tape != null) {
        load(machine, tape, firstRow);
      }
    };
  }

  private void load(Machine machine, Tape tape, int firstRow) {
    machine.loadTape(tapeName(), tape);
    machine.reader().setStopsAtSections(stopAtSections);
    machine.reader().setPosition(firstRow);
    if (!readerWaits) {
      machine.reader().setLever(TapeReader.Lever.START);
    }
  }

  /** Refuses the options that mean nothing for a terminal's own reader and punch. */
  void refuseTowardTerminal() {
    Map.of(
            "--reader-wait",
            readerWaits,
            "--skip-leader",
            skipLeader,
            "--stop-at-sections",
            stopAtSections,
            "--punch-wait",
            punchWaits,
            "--no-print",
            noPrint)
        .forEach(
            (option, given) ->
                UnusedOptions.refuse(
                    given, option, "it works toward a computer, and there is no --side host"));
  }

  private String cureForEmptyPunch(LineRules rules) {
    if (punchWaits) {
      return "The far end sent no DC2, or nothing after it. If it never sends DC2, leave out"
          + " --punch-wait.";
    }
    boolean obeysDc2 = rules.deviceControls && rules.device.get(Keys.PUNCH_CONTROL);
    return "Make the far end start sending sooner"
        + (obeysDc2 ? ", or add --punch-wait to wait for its DC2." : ".");
  }

  private void check(Device device, SessionOptions session) {
    if (reader == null && (readerWaits || readerAt != null || skipLeader || stopAtSections)) {
      throw new BadInput(
          "the reader's options need a tape. Add --reader FILE."
              + (session.script == null
                  ? ""
                  : " In a script, a reader step takes `at ROW` or `section N`."));
    }
    if (punch == null && punchWaits) {
      throw new BadInput("--punch-wait needs a tape. Add --punch FILE.");
    }
    if (readerWaits) {
      checkObeys("--reader-wait", "DC1", device, Keys.READER_CONTROL, session.binary);
    }
    if (punchWaits) {
      checkObeys("--punch-wait", "DC2", device, Keys.PUNCH_CONTROL, session.binary);
    }
    if (punch != null && device.line().uartFrame().dataBits() == 7) {
      Streams.warn(
          Message.of(
              "this line carries only 7 data bits, so track 8 of the punched tape is not the"
                  + " sender's. For a binary tape, ",
              Tape.eightBitsOn(device.line()),
              "."));
    }
  }

  private static void checkObeys(
      String option, String control, Device device, Key<Boolean> key, boolean binary) {
    if (!Code.of(device).hasDeviceControls()) {
      throw new BadInput(
          option + " waits for " + control + ", which a five-level code lacks. Leave it out.");
    }
    if (binary) {
      throw new BadInput(
          option
              + " waits for "
              + control
              + ", but with --binary no byte is a control. Leave out one of them.");
    }
    if (!device.get(key)) {
      throw new BadInput(
          option
              + " waits for "
              + control
              + ", which "
              + device.name()
              + " ignores. Add --set "
              + key
              + "=true.");
    }
  }

  private String tapeName() {
    return InputFiles.name(requireNonNull(reader));
  }

  private int firstRow(Tape tape, Device device, boolean binary) {
    tape.checkCarriedBy(device.line(), tapeName());
    if (tape.length() == 0) {
      Streams.warn(tapeName() + " is empty, so the reader has nothing to send.");
    }
    int row = OptionRanges.firstRow(readerAt, tape);
    Survey survey = Survey.of(tape, Code.of(device).tracks());
    survey.warnings(tapeName(), !binary).forEach(Streams::warn);
    if (skipLeader) {
      row = survey.pastLabels(row);
    }
    while (skipLeader && row < tape.length() && Tape.isLeader(tape.row(row))) {
      row++;
    }
    return row;
  }
}
