/**
 * The teleprinter as a pure state machine. Symbols, keys and the time go in; symbols, effects and
 * the next deadline come out. Nothing here has a thread, a clock, a file or a port.
 *
 * <p>The released types are used by every part and use every part, so the parts cannot be packages
 * without a cycle. They are:
 *
 * <ul>
 *   <li>The roles: {@code Machine} and {@code Driver}, each an {@code Equipment} on a {@code
 *       Circuit}. A driver may have a {@code Bridge}. A script works either through an {@code
 *       Attendant}.
 *   <li>The way out: the {@code Sender} runs its {@code Jobs}, each a {@code Job} of {@code
 *       Piece}s, by the {@code Pacer}, {@code Pauses} and {@code FlowControl}, and through {@code
 *       Shifts}.
 *   <li>What a job's characters become: a {@code Speller}, which is our {@code Keyboard} or a
 *       {@code TerminalSpeller} with its {@code Formatter} and {@code Overprinter}.
 *   <li>The way in: the {@code Receiver}, with {@code LineStatistics} and the package {@code echo}.
 *   <li>The mechanism: {@code PrintingSide}, {@code Skipper}, {@code Printer}, {@code Selector},
 *       {@code TypingUnit}, {@code Carriage}, {@code TapeReader} and {@code TapePunch}.
 * </ul>
 */
@NullMarked
package teleprinter.machine;

import org.jspecify.annotations.NullMarked;
