package teleprinter.machine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.ascii.Edition;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;

/** What the far end and the keyboard may do while a program is being sent. */
final class ProgramRules {
  static final String START_AGAIN =
      " A program is never resumed. Reset the far end, and send the program again.";

  private final JobList jobs;
  private final Effects effects;
  private Device device;
  private boolean binary;

  /** The last reason that the user was given for a key that was not sent. */
  private String toldOfKeys = "";

  private boolean toldOfDc1;

  ProgramRules(Device device, JobList jobs, Effects effects) {
    this.device = device;
    this.jobs = jobs;
    this.effects = effects;
  }

  /** Why the far end has given a program up, if this symbol says that it has; otherwise empty. */
  static String objection(Device device, int symbol, int code) {
    if (symbol == Symbol.BREAK) {
      return "the far end sent BREAK";
    }
    String name = code < Ascii.SP ? Edition.ANSI_1986.label(code) : "";
    boolean cancels =
        !name.isEmpty()
            && List.of(device.get(Keys.CANCEL_CODES).toUpperCase(Locale.ROOT).split("\\s+"))
                .contains(name);
    return cancels
        ? "the far end cancelled it with " + name + ", as after a reset or an alarm"
        : "";
  }

  void configure(Device newDevice, boolean newBinary) {
    if (newBinary != binary
        || Stream.of(Keys.FRAME, Keys.FLOW, Keys.CODE)
            .anyMatch(key -> !newDevice.get(key).equals(device.get(key)))) {
      fail("the settings of the line were changed");
    }
    device = newDevice;
    binary = newBinary;
  }

  /** Whether a program has begun, and has not ended. */
  boolean isUnderWay() {
    Job alone = jobs.exclusive();
    return alone != null && alone.kind.has(JobKind.Trait.PROGRAM);
  }

  /** The program that is under way, or a text that waits to go as one. */
  @Nullable Job program() {
    return isUnderWay() ? jobs.exclusive() : jobs.first(job -> job.kind == JobKind.PROGRAM);
  }

  private void fail(String cause) {
    if (isUnderWay()) {
      requireNonNull(jobs.exclusive()).fail(cause);
    }
  }

  void heard(int symbol, int code) {
    String objection = isUnderWay() ? objection(device, symbol, binary ? Ascii.NUL : code) : "";
    if (!objection.isEmpty()) {
      fail(objection);
    }
  }

  /** Whether this is a DC1 that must not count, because it may be a damaged DC3 or noise. */
  boolean isDoubtfulDc1(int symbol, int code) {
    Frame frame = device.get(Keys.FRAME);
    boolean doubtful =
        code == Ascii.DC1
            && !binary
            && device.transfersPrograms()
            && (frame.dataBits() == Byte.SIZE
                ? symbol != code
                : Symbol.isDamaged(symbol) || frame.hasParityError(symbol));
    if (doubtful && !toldOfDc1) {
      toldOfDc1 = true;
      effects.notice(
          Notice.warning(
              "A DC1 with the wrong parity was ignored. Check that both ends use the frame "
                  + frame
                  + "."));
    }
    return doubtful;
  }

  /** Whether a key would now fall into a program, or be taken for the rest of one. */
  boolean barsKeys() {
    return program() != null || !jobs.cutShort().isEmpty();
  }

  /** Whether a key may be sent. If it may not, the user is told why, once for each reason. */
  boolean admitsKey() {
    if (!barsKeys()) {
      toldOfKeys = "";
      return true;
    }
    Job program = program();
    Message why =
        program != null
            ? Message.of("Keys are not sent while " + program.name + " has the line.")
            : Message.of(
                "Keys are not sent, since the far end could take them for the rest of "
                    + jobs.cutShort()
                    + ". Reset it, and then to use the keyboard, ",
                Cure.Plain.GO_ON,
                ".");
    if (!why.toString().equals(toldOfKeys)) {
      effects.advise(Notice.Kind.WARNING, why);
    }
    toldOfKeys = why.toString();
    return false;
  }

  /**
   * Whether a key was refused after a program was cut short, so that the user must free the
   * keyboard.
   */
  boolean awaitsUser() {
    return !toldOfKeys.isEmpty() && program() == null && barsKeys();
  }
}
