package teleprinter.frame;

/** The modem signals of a serial port. We drive RTS and DTR, and the far end drives the rest. */
public enum Signal {
  RTS,
  DTR,
  CTS,
  DSR,
  DCD,
  RI
}
