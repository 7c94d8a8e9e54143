/**
 * The teleprinter as a pure state machine. Symbols, keys and the time go in; symbols, effects and
 * the next deadline come out. Nothing here has a thread, a clock, a file or a port.
 *
 * <p>The released types are used by every part and use every part, so the parts cannot be packages
 * without a cycle. They are:
 *
 * <ul>
 *   <li>The roles: {@code Machine} and {@code Driver}, each an {@code Equipment} on a {@code
 *       LineEndpoint}. A driver may have a {@code Bridge}. A script works either through an {@code
 *       Attendant}.
 *   <li>The way out: the {@code Sender} runs its {@code JobList}, each a {@code Job} of {@code
 *       PendingSymbol}s, by the {@code Pacer}, {@code PacingDelays} and {@code FlowControl}, and
 *       through {@code ShiftInserter}.
 *   <li>What a job's characters become: a {@code OutputTranslator}, which is our {@code Keyboard}
 *       or a {@code TerminalTranslator} with its {@code TerminalFormatter} and {@code Overprinter}.
 *   <li>The way in: the {@code Receiver}, with {@code LineStatistics} and the package {@code echo}.
 *   <li>The mechanism: {@code PrintPath}, {@code Skipper}, {@code Printer}, {@code Selector},
 *       {@code TypingUnit}, {@code Carriage}, {@code TapeReader} and {@code TapePunch}.
 * </ul>
 */
@NullMarked
package teleprinter.machine;

import org.jspecify.annotations.NullMarked;
