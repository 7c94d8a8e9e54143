package teleprinter.diagnose;

/** Why a loopback test failed. If several causes apply, the earliest in this list is reported. */
public enum Cause {
  NO_ECHO,
  STUCK_BIT,
  TRANSLATED,
  DOUBLED,
  STRAY_START,
  HELD_BACK,
  LOST_CHARACTERS,
  NOISE,
  WRONG_RATE
}
