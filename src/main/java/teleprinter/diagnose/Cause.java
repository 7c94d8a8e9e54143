package teleprinter.diagnose;

/** Why a loopback failed. Earlier ones hide later ones. */
public enum Cause {
  NO_ECHO,
  STUCK_BIT,
  TRANSLATED,
  LOST_CHARACTERS,
  NOISE,
  WRONG_RATE
}
