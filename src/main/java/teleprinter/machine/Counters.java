package teleprinter.machine;

/**
 * Totals since the machine was made.
 *
 * @param parityErrors characters with the wrong parity, or that the UART reported damaged
 * @param lost characters that met a full buffer, which only a simulated line lets happen
 */
public record Counters(long sent, long received, long parityErrors, long breaks, long lost) {}
