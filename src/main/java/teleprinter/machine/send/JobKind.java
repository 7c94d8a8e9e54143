package teleprinter.machine.send;

import java.util.Set;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.rules.Timing;

/** How a job shares the line, and what an outage does to it. */
public enum JobKind {
  FLOW_CONTROL(Turn.FLOW, Outage.CARRY_ON, Trait.STANDING),
  /** The rows that test a line for an echo. */
  MARKER(Turn.MARKER, Outage.CARRY_ON, Trait.STANDING, Trait.ROWS),
  KEYS(Turn.KEYS, Outage.CARRY_ON, Trait.STANDING),
  /** A terminal's keys on their way to its host. The terminal has already paced them. */
  BRIDGED_KEYS(Turn.KEYS, Outage.CARRY_ON, Trait.STANDING, Trait.LINE_SPEED),
  /** Our answerback, or our echo of a terminal's keys. */
  REPLY(Turn.REPLY, Outage.CARRY_ON, Trait.STANDING),
  HOST_OUTPUT(Turn.HOST, Outage.CARRY_ON, Trait.STANDING, Trait.PACED, Trait.HELD_BY_DC3),
  TEXT(Turn.TEXT, Outage.CARRY_ON, Trait.PACED, Trait.HELD_BY_DC3),
  PROGRAM(Turn.TEXT, Outage.FAIL, Trait.PACED, Trait.HELD_BY_DC3, Trait.PROGRAM),
  /** Our own reader, which handles DC3 by itself. */
  TAPE(Turn.READER, Outage.PAUSE, Trait.PACED, Trait.ROWS),
  PROGRAM_TAPE(Turn.READER, Outage.FAIL, Trait.PACED, Trait.HELD_BY_DC3, Trait.ROWS, Trait.PROGRAM),
  PUNCH_TAPE(Turn.EXCLUSIVE, Outage.PAUSE, Trait.PACED, Trait.HELD_BY_DC3, Trait.ROWS),
  PROGRAM_PUNCH_TAPE(
      Turn.EXCLUSIVE, Outage.FAIL, Trait.PACED, Trait.HELD_BY_DC3, Trait.ROWS, Trait.PROGRAM),
  /** Asking a terminal for its answerback or its tape. */
  REQUEST(Turn.EXCLUSIVE, Outage.PAUSE, Trait.PACED, Trait.HELD_BY_DC3, Trait.TAKES_DATA),
  COMMAND(Turn.EXCLUSIVE, Outage.CARRY_ON, Trait.ROWS, Trait.TAKES_DATA, Trait.LINE_SPEED);

  /**
   * The priority of a job, highest first. Jobs of the same turn go in the order they were added.
   */
  public enum Turn {
    /** DC1 and DC3, which are sent without waiting for a time slot. */
    FLOW,
    /** The job takes all that arrives, and no other job sends until it has ended. */
    EXCLUSIVE,
    MARKER,
    KEYS,
    REPLY,
    READER,
    HOST,
    TEXT
  }

  /** What becomes of a job that is under way when the line is lost. */
  enum Outage {
    CARRY_ON,
    /** The far end may have restarted, so only the user may let the job go on. */
    PAUSE,
    FAIL
  }

  /** What is true of some kinds of job, and not of others. */
  public enum Trait {
    /** The job is a queue that never ends, and that the user cannot cancel. */
    STANDING,
    /** Delays and the prompt apply. */
    PACED,
    HELD_BY_DC3,
    /** Its symbols go as they are, and are not put into the device's code. */
    ROWS,
    /** What arrives is raw data to it, with no parity and no controls. */
    TAKES_DATA,
    /** It goes as fast as the line, and not at the machine's speed. */
    LINE_SPEED,
    /** Once it has begun, nothing else is sent until it ends, and {@link ProgramRules} apply. */
    PROGRAM
  }

  public final Turn turn;
  final Outage outage;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
  private final Set<Trait> traits;

  JobKind(Turn turn, Outage outage, Trait... traits) {
    this.turn = turn;
    this.outage = outage;
    this.traits = Set.of(traits);
  }

  Timing timing(LineRules rules) {
    return has(Trait.LINE_SPEED)
        ? rules.timing.ofLineAlone()
        : turn == Turn.READER ? rules.timing.ofReader() : rules.timing;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
