package teleprinter.machine;

import java.util.function.Supplier;
import teleprinter.ascii.Ascii;
import teleprinter.code.Code;
import teleprinter.code.FiveLevel;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.frame.Frame;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.receive.GuardedLine;

/** Sends the markers that test a terminal's line for an echo. */
final class MarkerSender implements GuardedLine {
  private final LineEndpoint endpoint;
  private final Supplier<Device> device;
  private final QueueJob rows;
  private final KeyEcho echo;

  MarkerSender(LineEndpoint endpoint, Supplier<Device> device, KeyEcho echo) {
    this.endpoint = endpoint;
    this.device = device;
    rows = endpoint.sender.add(new QueueJob("of a marker", JobKind.MARKER, OutputTranslator.EXACT));
    this.echo = echo;
  }

  /**
   * A marker spells a number in binary with two rows that print nothing: DEL and NUL, or the two
   * shifts. It ends with the shift that the printer was in.
   */
  @Override
  public String sendMarker(int number) {
    boolean shifts = Code.of(device.get()).hasShifts();
    boolean inFigures = endpoint.receiver.decoder().isInFigures();
    char usual = (char) (!shifts ? Ascii.DEL : inFigures ? FiveLevel.FIGS : FiveLevel.LTRS);
    char other = (char) (!shifts ? Ascii.NUL : inFigures ? FiveLevel.LTRS : FiveLevel.FIGS);
    // Counting from 2 gives even the first marker two digits, so that keys do not make one by
    // chance.
    String marker =
        Integer.toBinaryString(number + 1)
                .replace("1", "" + usual + usual + other)
                .replace("0", "" + usual + other)
            + usual;
    Frame frame = device.get().get(Keys.FRAME);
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
    return endpoint.isTaken();
  }

  @Override
  public boolean isUp() {
    return endpoint.isUp();
  }

  @Override
  public void ringBell() {
    echo.ringBell();
  }
}
