package teleprinter.machine.terminal;

import teleprinter.ascii.Ascii;
import teleprinter.code.FiveLevel;
import teleprinter.frame.Frame;
import teleprinter.machine.endpoint.LineEndpoint;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.GuardedLine;
import teleprinter.machine.send.JobKind;
import teleprinter.machine.send.QueueJob;

/** Sends the markers that test a terminal's line for an echo. */
public final class MarkerSender implements GuardedLine {
  private final LineEndpoint endpoint;
  private final QueueJob rows;
  private final Bridge bridge;

  public MarkerSender(LineEndpoint endpoint, Bridge bridge) {
    this.endpoint = endpoint;
    rows = endpoint.sender.add(new QueueJob("of a marker", JobKind.MARKER, OutputTranslator.EXACT));
    this.bridge = bridge;
  }

  /**
   * A marker spells a number in binary with two rows that print nothing: DEL and NUL, or the two
   * shifts. It ends with the shift that the printer was in.
   */
  @Override
  public String sendMarker(int number, int returns) {
    boolean shifts = endpoint.rules().code.hasShifts();
    boolean inFigures = endpoint.receiver.decoder().isInFigures();
    char usual = (char) (!shifts ? Ascii.DEL : inFigures ? FiveLevel.FIGS : FiveLevel.LTRS);
    char other = (char) (!shifts ? Ascii.NUL : inFigures ? FiveLevel.LTRS : FiveLevel.FIGS);
    // Counting from 2 gives even the first marker two digits, so that keys do not make one by
    // chance.
    String marker =
        Character.toString(endpoint.rules().code.encoder().row(Ascii.CR)).repeat(returns)
            + Integer.toBinaryString(number + 1)
                .replace("1", "" + usual + usual + other)
                .replace("0", "" + usual + other)
            + usual;
    Frame frame = endpoint.rules().frame;
    marker.chars().map(row -> shifts ? row : frame.encode(row)).forEach(rows::offer);
    return marker;
  }

  @Override
  public boolean isSendingMarker() {
    return rows.unsent() > 0;
  }

  @Override
  public boolean hasOutput() {
    return endpoint.sender.hasMore();
  }

  @Override
  public boolean isTaken() {
    // A marker would be punched.
    return endpoint.isTaken() || bridge.shell.hasTerminal();
  }

  @Override
  public boolean isUp() {
    return endpoint.isUp();
  }

  @Override
  public void keyLost(int row, boolean surelyReturn, long now) {
    bridge.keyLost(endpoint.rules().code.unshifted(row), surelyReturn, now);
  }

  @Override
  public boolean isReturn(int row) {
    return endpoint.rules().code.unshifted(row) == Ascii.CR;
  }
}
