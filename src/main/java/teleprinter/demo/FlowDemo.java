package teleprinter.demo;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.Words;
import teleprinter.frame.Nanos;
import teleprinter.machine.Counters;
import teleprinter.machine.Machine;
import teleprinter.machine.Status;

/** A fast sender and a slow printer with a small buffer, with flow control and then without. */
final class FlowDemo {
  private static final long SAMPLE_EVERY = 50 * MILLISECOND;
  private static final int LINES = 4;

  private final DemoScript demoScript;
  private final Machine machine;
  private final boolean endless;
  private final Deque<FlowView.Sample> history = new ArrayDeque<>();
  private final long lostAtStart;
  private FlowDemoSettings settings;
  private boolean changedByUser;
  private long now;
  private long nextSample;
  private int lineNumber;
  private int lastControl;
  private long lastControlAt;
  private int unsampledControl;
  private long lostAtSample;
  private int stops;
  private int fullest;
  private Counters before;

  /** With {@code endless}, the sender goes on after the comparison, for the user to experiment. */
  FlowDemo(DemoScript demoScript, boolean endless) {
    this.demoScript = demoScript;
    this.endless = endless;
    machine = demoScript.machine();
    before = machine.status().counters();
    lostAtStart = before.lost();
    lostAtSample = lostAtStart;
    Device device = machine.device();
    settings =
        new FlowDemoSettings(
            device.get(Keys.FLOW) == Keys.Flow.XON_XOFF,
            FlowDemoSettings.USUAL.senderSpeed(),
            (int) Math.round(device.get(Keys.SPEED)),
            device.get(Keys.BUFFER),
            FlowDemoSettings.USUAL.reactionMillis());
  }

  static Device device(Device base) {
    return FlowDemoSettings.USUAL.applyTo(
        base.with(Keys.BAUD, FlowDemoSettings.FASTEST * base.get(Keys.FRAME).length()));
  }

  void write() {
    demoScript.script().act(() -> apply(settings));
    pass();
    demoScript
        .script()
        .act(
            () -> {
              if (changedByUser) {
                goOn();
                return;
              }
              apply(settings.withFlowControl(!settings.flowControl()));
              pass();
              if (endless) {
                demoScript.script().act(this::handOver);
              }
            });
  }

  private void pass() {
    demoScript.say(
        () ->
            "The host sends "
                + settings.senderSpeed()
                + " characters a second, and the printer takes "
                + settings.printerSpeed()
                + ". "
                + (settings.flowControl()
                    ? "Watch the buffer: at "
                        + settings.highWater()
                        + " the machine sends DC3 (XOFF), and at "
                        + settings.lowWater()
                        + " DC1 (XON)."
                    : "Flow control is off, so characters that arrive when the buffer is full are"
                        + " lost. Watch the paper."));
    demoScript
        .script()
        .act(
            () -> {
              before = machine.status().counters();
              stops = 0;
              fullest = 0;
              lineNumber = 0;
              for (int i = 0; i < LINES; i++) {
                sendLine();
              }
            });
    demoScript.settle();
    demoScript
        .script()
        .act(
            () -> {
              if (machine.status().column() > 0) {
                demoScript.host().print("\r\n");
              }
            });
    demoScript.print("\n");
    demoScript.say(
        () ->
            "Flow control "
                + (settings.flowControl() ? "on: " : "off: ")
                + Words.count(machine.status().counters().lost() - before.lost(), "character")
                + " lost. DC3 was sent "
                + Words.count(stops, "time")
                + ", and the buffer reached "
                + fullest
                + " of "
                + settings.buffer()
                + ".");
    demoScript.script().pause(2 * SECOND);
  }

  private void sendLine() {
    demoScript.host().print(++lineNumber + " THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG\r\n");
  }

  private void handOver() {
    if (!changedByUser) {
      apply(settings.withFlowControl(true));
    }
    demoScript.say(
        "Now try it yourself. Slow the sender's reaction until characters are lost even with flow"
            + " control, then enlarge the buffer. ESC ends it.");
    goOn();
  }

  private void goOn() {
    demoScript.script().act(this::sendLine);
    demoScript.script().until(() -> demoScript.host().unsent() == 0);
    demoScript.script().act(this::goOn);
  }

  void applyUserChange(FlowDemoSettings changed) {
    changedByUser = true;
    apply(changed);
  }

  private void apply(FlowDemoSettings changed) {
    settings = changed;
    demoScript
        .host()
        .pace(Nanos.period(settings.senderSpeed()), settings.reactionMillis() * MILLISECOND);
    machine.reconfigure(settings.applyTo(machine.device()), now);
  }

  void machineSent(int code) {
    if (code != DC1 && code != DC3) {
      return;
    }
    stops += code == DC3 ? 1 : 0;
    lastControl = code;
    unsampledControl = code;
    lastControlAt = now;
  }

  void setTime(long time) {
    now = time;
  }

  /** Samples the buffer's level if that is due, and returns the time of the next sample. */
  long sample() {
    Status status = machine.status();
    fullest = Math.max(fullest, status.waiting());
    if (now < nextSample) {
      return nextSample;
    }
    history.add(
        new FlowView.Sample(
            status.waiting(), unsampledControl, status.counters().lost() > lostAtSample));
    if (history.size() > FlowView.SAMPLES) {
      history.remove();
    }
    unsampledControl = 0;
    lostAtSample = status.counters().lost();
    nextSample = now + SAMPLE_EVERY;
    return nextSample;
  }

  FlowView view() {
    double crossed =
        (double) (now - lastControlAt)
            / (double)
                (machine.device().line().characterTime() + settings.reactionMillis() * MILLISECOND);
    Status status = machine.status();
    return new FlowView(
        settings,
        List.copyOf(history),
        status.waiting(),
        status.counters().lost() - lostAtStart,
        demoScript.host().isStopped(),
        crossed < 1 ? lastControl : 0,
        Math.min(1, crossed));
  }
}
