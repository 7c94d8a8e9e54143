package teleprinter.machine.receive;

/** The states of a {@link LoopGuard}. Every transition between them is in {@link #after}. */
enum LoopState {
  /** Output waits for the first test. */
  UNTESTED,
  /** Output waits, and input is held, until the marker returns or is overdue. */
  TESTING,
  NO_ECHO,
  LOOP,
  /** An echo was wrong or missing. Input is dropped until a marker returns. */
  IN_DOUBT,
  /** The marker is back. Input is dropped until it pauses. */
  SETTLING;

  /** What the guard can find. */
  enum Event {
    /** There is something to print on an untested line, or a row may have been repeated. */
    REASON_TO_TEST,
    MARKER_OVERDUE,
    /** The CRs of the first test came back, and its marker did not. */
    ONLY_RETURNS_BACK,
    MARKER_BACK,
    /** Nothing that came with the marker can have been echo, or the input has paused since. */
    ECHO_OVER,
    BAD_ECHO
  }

  /** The state that follows an event. An event that does not apply leaves the state as it is. */
  LoopState after(Event event) {
    return switch (event) {
      case REASON_TO_TEST -> this == UNTESTED || this == NO_ECHO ? TESTING : this;
      case MARKER_OVERDUE -> this == TESTING ? NO_ECHO : this;
      case ONLY_RETURNS_BACK -> this == TESTING ? IN_DOUBT : this;
      case MARKER_BACK -> this == TESTING || this == IN_DOUBT ? SETTLING : this;
      case ECHO_OVER -> this == SETTLING ? LOOP : this;
      case BAD_ECHO -> this == LOOP || this == SETTLING ? IN_DOUBT : this;
    };
  }
}
