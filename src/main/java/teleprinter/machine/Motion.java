package teleprinter.machine;

/** Things that the mechanism does and that leave no ink. */
public enum Motion {
  RETURN,
  BELL,
  CHATTER,
  READ,
  PUNCH
}
