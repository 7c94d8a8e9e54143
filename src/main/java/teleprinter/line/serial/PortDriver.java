package teleprinter.line.serial;

import java.util.Optional;
import teleprinter.advice.Message;

/** The calls on an open port that each operating system needs made in its own way. */
interface PortDriver {
  /** As {@link Line#read}, with BREAK and damaged bytes marked. Negative if the port has gone. */
  int read(short[] symbols);

  /** What the user should know that this system cannot report. */
  Optional<Message> warning();

  /** As {@link Line#unwritten}. */
  int unwritten();

  /** As {@link Line#keepSignalsAtClose}. */
  void keepSignalsAtClose(boolean keep);
}
