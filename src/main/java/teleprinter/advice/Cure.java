package teleprinter.advice;

/** Something that the user can do about a message. */
public sealed interface Cure {
  /** As a clause that tells the user to do it. */
  String in(Wording wording);

  /**
   * Change a key of the profile.
   *
   * @param reopens it concerns the port, and so cannot be done while that is open
   */
  record Setting(String key, String value, boolean reopens) implements Cure {
    public Setting(String key, String value) {
      this(key, value, false);
    }

    @Override
    public String in(Wording wording) {
      return wording.setting(this);
    }
  }

  /** Send a tape from a row, counted from 1. */
  record StartAt(long row) implements Cure {
    @Override
    public String in(Wording wording) {
      return wording.startAt(row);
    }
  }

  /** The cures that need no value. */
  enum Plain implements Cure {
    SEND_BINARY,
    RECEIVE_BINARY,
    SEND_AS_TAPE,
    KEEP_PAPER,
    RECORD,
    REPLACE,
    WRAP_WORDS,
    KEEP_ESCAPES,
    NAME_ENCODING,
    CHECK_RADIX,
    OWN_SPEED,
    HIGHER_SPEED,
    LINE_SPEED,
    DRIVE,
    OTHER_RATE,
    OTHER_RATE_OR_FRAME,
    FORCE_RATE,
    SEARCH_RATE,
    LISTEN_LONGER,
    RECONNECT,
    GO_ON,
    LIST_PORTS,
    PROBE,
    DESCRIBE_TAPE,
    COMPARE_READS,
    TURN_TAPE;

    @Override
    public String in(Wording wording) {
      return wording.plain(this);
    }
  }
}
