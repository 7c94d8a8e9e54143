package teleprinter.advice;

/** Something that the user can do about a message. */
public sealed interface Cure {
  /** Words this cure as a clause that tells the user what to do. */
  String in(Wording wording);

  /**
   * Change a key of the profile.
   *
   * @param reopens the key is a setting of the port, so the line must be reopened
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

  /** Send a text from a line, counted from 1. */
  record StartAtLine(long line) implements Cure {
    @Override
    public String in(Wording wording) {
      return wording.startAtLine(line);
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
