package teleprinter.machine;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import teleprinter.frame.Signal;

/**
 * The state of the equipment at one moment.
 *
 * @param column the active position on the line, from 0
 * @param holdingFarEnd we have asked the far end to stop
 * @param held the far end has asked us to stop
 * @param waiting characters that wait to be printed
 * @param unsent keys and characters of text that wait to be sent
 */
public record Status(
    Mode mode,
    int column,
    boolean printing,
    boolean binary,
    boolean lineUp,
    boolean held,
    boolean holdingFarEnd,
    int waiting,
    long unsent,
    Work work,
    Counters counters,
    Set<Signal> signals,
    @Nullable Transfer transfer) {

  /** Whether there is anything left to send or print. */
  public enum Work {
    DONE,
    BUSY,
    /** Something is unsent until the far end asks for it, or the punch waits for its DC2. */
    WAITING_FOR_FAR_END,
    /** Something is unsent until {@link Equipment#resume}, because the line was lost. */
    WAITING_FOR_USER,
    /** A tape stopped itself with a control of its own, and nothing will restart it. */
    STUCK
  }
}
