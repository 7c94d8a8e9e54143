package teleprinter.machine.hooks;

import teleprinter.machine.Equipment;
import teleprinter.machine.Inlet;

/** Our end of a bridged host's line, where we have a tape reader and a punch of our own. */
public interface HostSide extends Inlet {
  /** The teleprinter that the host sees. It shares the line with the terminal's keys. */
  Equipment equipment();

  /** Whether tapes go between us and the host, and not between us and the terminal. */
  boolean isChosen();

  void choose(boolean host);
}
