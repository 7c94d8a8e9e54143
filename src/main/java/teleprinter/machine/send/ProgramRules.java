package teleprinter.machine.send;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Cure;
import teleprinter.advice.Message;
import teleprinter.ascii.Ascii;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.frame.Symbol;
import teleprinter.machine.Effects;
import teleprinter.machine.Notice;
import teleprinter.machine.rules.LineRules;

/** What the far end and the keyboard may do while a program is being sent. */
public final class ProgramRules {
  public static final String START_AGAIN =
      " A program is never resumed. Reset the far end, and send the program again.";

  private final JobList jobs;
  private final Effects effects;
  private final Supplier<LineRules> rules;

  /** The last reason that the user was given for a key that was not sent. */
  private String toldOfKeys = "";

  private boolean toldOfDc1;

  public ProgramRules(Supplier<LineRules> rules, JobList jobs, Effects effects) {
    this.rules = rules;
    this.jobs = jobs;
    this.effects = effects;
  }

  /** Call this before the rules change. */
  public void changingTo(LineRules changed) {
    LineRules old = rules.get();
    boolean matters =
        changed.binary != old.binary
            || Stream.of(Keys.FRAME, Keys.FLOW, Keys.CODE)
                .anyMatch(key -> !changed.device.get(key).equals(old.device.get(key)));
    if (matters && isUnderWay()) {
      requireNonNull(jobs.exclusive()).fail("the settings of the line were changed");
    }
  }

  /** Whether a program has begun, and has not ended. */
  public boolean isUnderWay() {
    Job alone = jobs.exclusive();
    return alone != null && alone.kind.has(JobKind.Trait.PROGRAM);
  }

  /** The program that is under way, or a text that waits to go as one. */
  public @Nullable Job program() {
    return isUnderWay() ? jobs.exclusive() : jobs.first(job -> job.kind == JobKind.PROGRAM);
  }

  /** Takes what arrives during a program, or in reply to one. */
  public void heard(int symbol, int code, long now) {
    String objection = rules.get().objection(symbol, code);
    Job sending = isUnderWay() ? jobs.exclusive() : null;
    if (sending != null && !objection.isEmpty()) {
      sending.fail(objection);
    } else if (sending instanceof ProgramJob) {
      sending.take(symbol, code, now);
    } else if (symbol != Symbol.BREAK && !objection.isEmpty()) {
      jobs.failLastProgram(objection);
    }
  }

  /** Whether the far end may echo bytes above 7F, which are then no controls with parity. */
  public boolean sendsHighBytes() {
    Job program = isUnderWay() ? jobs.exclusive() : jobs.lastProgram();
    return program instanceof ProgramJob text && text.hasHighBytes();
  }

  /** Whether this is a DC1 that must not count, because it may be a damaged DC3 or noise. */
  public boolean isDoubtfulDc1(int symbol, int code) {
    Frame frame = rules.get().frame;
    boolean doubtful =
        code == Ascii.DC1
            && rules.get().checksPrograms()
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
  public boolean barsKeys() {
    return program() != null || !jobs.cutShort().isEmpty();
  }

  /** Whether a key may be sent. If it may not, the user is told why, once for each reason. */
  public boolean admitsKey() {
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
  public boolean awaitsUser() {
    return !toldOfKeys.isEmpty() && program() == null && barsKeys();
  }
}
