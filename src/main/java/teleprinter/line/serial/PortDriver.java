package teleprinter.line.serial;

import java.util.Optional;
import teleprinter.advice.Message;

/** The operations on an open port that differ between operating systems. */
interface PortDriver {
  /** As {@link Line#read}, with BREAK and damaged bytes marked. Negative if the port has gone. */
  int read(short[] symbols);

  /** A warning about errors that this system cannot report. */
  Optional<Message> warning();

  /** As {@link Line#unwritten}. */
  int unwritten();

  /** As {@link Line#keepSignalsAtClose}. */
  void keepSignalsAtClose(boolean keep);
}
