package teleprinter.machine.receive;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;

import java.util.function.Consumer;
import teleprinter.device.Keys;
import teleprinter.machine.Medium;
import teleprinter.machine.rules.LineRules;

/** Both directions of flow control: whether we may send text, and whether the far end may. */
public final class FlowControl {
  private final Consumer<Boolean> requestToSend;
  private Keys.Flow flow = Keys.Flow.NONE;
  private boolean asksToStop;
  private int highWater;
  private int lowWater;

  private boolean held;
  private boolean full;
  private boolean toldToStop;

  public FlowControl(Consumer<Boolean> requestToSend) {
    this.requestToSend = requestToSend;
  }

  public void configure(LineRules rules) {
    flow = rules.flow;
    asksToStop = flow != Keys.Flow.NONE && rules.medium != Medium.STREAM;
    highWater = rules.device.get(Keys.HIGH_WATER);
    lowWater = rules.device.lowWater();
    held &= flow == Keys.Flow.XON_XOFF;
    full &= asksToStop;
  }

  public static boolean isControl(int code) {
    return code == DC1 || code == DC3;
  }

  /**
   * A bridged terminal's DC1 or DC3 was passed to the far end. If a DC1 cancelled our own DC3, ours
   * must be sent again.
   */
  public void farEndWasSent(int code) {
    toldToStop &= code != DC1;
  }

  public void received(int code) {
    if (flow == Keys.Flow.XON_XOFF && isControl(code)) {
      held = code == DC3;
    }
  }

  public void release() {
    held = false;
  }

  /** Whether a received DC3 holds our text. */
  public boolean held() {
    return held;
  }

  /** Is told how many characters wait to print, and decides whether the far end must stop. */
  public void level(int waiting) {
    boolean wanted = asksToStop && waiting > (full ? lowWater : highWater - 1);
    if (wanted != full) {
      full = wanted;
      if (flow == Keys.Flow.RTS_CTS || flow == Keys.Flow.DTR_DSR) {
        requestToSend.accept(!full);
      }
    }
  }

  public boolean holdingFarEnd() {
    return full;
  }

  /** Whether the last that the far end heard from us was DC3. */
  public boolean toldToStop() {
    return toldToStop;
  }

  public boolean owesControl() {
    return toldToStop != (full && flow == Keys.Flow.XON_XOFF);
  }

  /** The DC3 or DC1 that must be sent next. The caller has to send it. */
  public int takeControl() {
    toldToStop = !toldToStop;
    return toldToStop ? DC3 : DC1;
  }
}
