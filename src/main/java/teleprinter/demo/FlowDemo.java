package teleprinter.demo;

import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.MILLISECOND;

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
  private static final long TIME_TO_FALL = 600 * MILLISECOND;

  private record Loss(int code, long time) {}

  private final DemoScript demoScript;
  private final Machine machine;
  private final boolean endless;
  private final Deque<FlowView.Sample> history = new ArrayDeque<>();

  /** The codes that the machine has taken and not yet printed. */
  private final StringBuilder waiting = new StringBuilder();

  private final Deque<Loss> losses = new ArrayDeque<>();
  private FlowDemoSettings settings;
  private boolean changedByUser;
  private boolean handedOver;

  /** The marks for XOFF and XON would answer the first question. */
  private boolean marksShown;

  private int printed;
  private long now;
  private long nextSample;
  private int lineNumber;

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
    lostAtSample = before.lost();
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
    demoScript.say(
        () ->
            "The host sends "
                + settings.senderSpeed()
                + " characters a second, and the printer prints "
                + settings.printerSpeed()
                + ". The rest wait in a buffer, which has room for "
                + settings.buffer()
                + ".");
    pass();
    demoScript
        .script()
        .act(
            () -> {
              if (changedByUser) {
                handOver();
                return;
              }
              apply(settings.withFlowControl(!settings.flowControl()));
              pass();
              if (endless) {
                demoScript.script().act(this::handOver);
              }
            });
  }

  private String ifFlowControl(String on, String off) {
    return settings.flowControl() ? on : off;
  }

  private void pass() {
    demoScript.ask(
        () ->
            ifFlowControl(
                "What will happen when the buffer is full? How could the printer prevent it?",
                "This time there is no flow control. What will the paper show?"));
    demoScript.script().act(() -> marksShown = true);
    demoScript.announce(
        () ->
            ifFlowControl(
                "It answers on the lower wire. Watch.",
                "With no XOFF, the host never stops. A character that finds the buffer full falls"
                    + " out, and is lost."));
    demoScript
        .script()
        .act(
            () -> {
              countAfresh();
              lineNumber = 0;
              for (int i = 0; i < LINES; i++) {
                sendLine();
              }
            });
    demoScript.script().until(() -> stops > 0 || demoScript.host().isQuiet());
    demoScript.ask(
        () ->
            stops == 0
                ? ""
                : "The printer has sent XOFF, which means stop, at "
                    + settings.highWater()
                    + ". Why so soon, when it has room for "
                    + settings.buffer()
                    + "?");
    demoScript.say(
        () ->
            stops == 0
                ? ""
                : "XOFF takes time to reach the host, and what is on its way needs the room. At "
                    + settings.lowWater()
                    + ", the printer sends XON, which means go on.");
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
                + " lost. XOFF was sent "
                + Words.count(stops, "time")
                + ", and the buffer reached "
                + fullest
                + " of "
                + settings.buffer()
                + ".");
  }

  private void countAfresh() {
    before = machine.status().counters();
    stops = 0;
    fullest = 0;
  }

  private void sendLine() {
    demoScript.host().print(++lineNumber + " THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG\r\n");
  }

  private void handOver() {
    if (!changedByUser) {
      apply(settings.withFlowControl(true));
    }
    demoScript.say(
        "Now try it yourself. Lengthen the delay until characters are lost even with flow control."
            + " Then enlarge the buffer. Esc ends it.");
    demoScript.script().act(() -> handedOver = true);
    goOn();
  }

  private void goOn() {
    demoScript.script().act(this::sendLine);
    demoScript.script().until(() -> demoScript.host().unsent() == 0);
    demoScript.script().act(this::goOn);
  }

  void applyUserChange(FlowDemoSettings changed) {
    changedByUser = true;
    marksShown = true;
    apply(changed);
  }

  /** What was counted and plotted under other settings would be false under these. */
  private void apply(FlowDemoSettings changed) {
    countAfresh();
    history.clear();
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
    unsampledControl = code;
  }

  void arrived(int code, boolean wasLost) {
    if (wasLost) {
      losses.add(new Loss(code, now));
    } else {
      waiting.append((char) code);
    }
  }

  /** Whether a last caption invites the user to experiment. */
  boolean isEndless() {
    return endless;
  }

  boolean isHandedOver() {
    return handedOver;
  }

  void setTime(long time) {
    now = time;
  }

  /** Samples the buffer's level if that is due, and returns the time of the next sample. */
  long sample() {
    Status status = machine.status();
    fullest = Math.max(fullest, status.waiting());
    for (; waiting.length() > status.waiting(); waiting.deleteCharAt(0)) {
      printed = waiting.charAt(0);
    }
    losses.removeIf(loss -> now - loss.time() >= TIME_TO_FALL);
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
    Host host = demoScript.host();
    return new FlowView(
        settings,
        List.copyOf(history),
        waiting.toString(),
        printed,
        machine.status().counters().lost() - before.lost(),
        marksShown,
        host.isStopped(),
        host.toMachine().moving(now),
        host.fromMachine().moving(now),
        losses.stream()
            .map(
                loss ->
                    new FlowView.Moving(loss.code(), (double) (now - loss.time()) / TIME_TO_FALL))
            .toList());
  }
}
