package teleprinter.machine.endpoint;

/** How far a received program has got. Every transition is in {@link #after}. */
enum ProgramStage {
  /** No program has begun. */
  IDLE,
  /** DC2 or the first % has come, and no text since. */
  STARTING,
  TEXT,
  /** An end mark has come, but the far end may still cancel, or go on. */
  AT_END_MARK,
  /** DC4 has come. The far end may still cancel, but any text is another program. */
  STOPPED;

  /** What can arrive. */
  enum Event {
    DC2,
    OPENING_PERCENT,
    CLOSING_PERCENT,
    TEXT,
    ETX_OR_EOT,
    DC4,
    CANCEL_CODE,
    OUR_PROGRAM
  }

  ProgramStage after(Event event) {
    return switch (event) {
      case DC2, OPENING_PERCENT -> STARTING;
      case CLOSING_PERCENT -> AT_END_MARK;
      case TEXT -> TEXT;
      case ETX_OR_EOT -> this == TEXT ? AT_END_MARK : this;
      case DC4 -> this == IDLE ? IDLE : STOPPED;
      case CANCEL_CODE, OUR_PROGRAM -> IDLE;
    };
  }

  boolean isOpen() {
    return this == STARTING || this == TEXT;
  }
}
