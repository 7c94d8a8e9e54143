package teleprinter.demo;

import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.line.simulated.Wire;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Mode;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.Speed;
import teleprinter.machine.TapeReader;
import teleprinter.paper.Paper;
import teleprinter.station.Clock;
import teleprinter.station.Link;
import teleprinter.station.Station;

/**
 * The simulated line to the built-in host. Once the station has started, use it only on the
 * station's thread.
 */
public final class Demo implements Link {
  public static final String LINE_NAME = "demo host";
  private static final String WELCOME =
      "This is the built-in host, on a simulated 110-baud line. Type a number, or choose a"
          + " demonstration. It echoes anything else that you type.";

  private static final long QUIET_MINUTE = 60 * SECOND;
  private static final long TIME_TO_READ = 8 * SECOND;

  /** What the window shows beside the paper. A topic of null is the menu. */
  public record View(@Nullable Topic topic, String narration, @Nullable FlowView flow) {}

  private final Device base;
  private final UnaryOperator<Device> overrides;
  private final boolean exitsAtEnd;
  private final Station<Machine> station;
  private final Machine machine;
  private DemoScript demoScript;
  private @Nullable Topic topic;
  private @Nullable FlowDemo flow;
  private String narration = WELCOME;
  private long now;
  private volatile boolean tours;
  private boolean hasVisitor;
  private long quietSince;
  private int shown;

  /**
   * Makes a station that has not started.
   *
   * @param overrides the user's settings, which apply after each demonstration's own
   * @param first null for the menu
   */
  public Demo(
      Device base,
      UnaryOperator<Device> overrides,
      Speed speed,
      Paper paper,
      @Nullable Topic first,
      boolean exitsAtEnd) {
    this.base = base;
    this.overrides = overrides;
    this.exitsAtEnd = exitsAtEnd;
    Device device = overrides.apply(base);
    if (device.get(Keys.CODE) != Keys.Code.ASCII) {
      throw new BadInput(
          "the built-in host speaks ASCII. `teleprinter demo shifts` shows a five-level machine.");
    }
    station =
        new Station<>(
            LINE_NAME,
            this,
            Clock.at(speed, base.cycleTime()),
            effects -> new Machine(device, Speed.REAL, Medium.WIRE, paper, this, effects));
    machine = station.equipment();
    demoScript = new DemoScript(machine, this::narrate);
    station.post(time -> show(first));
  }

  public Station<Machine> station() {
    return station;
  }

  /**
   * Turns on kiosk mode, in which the demonstrations run in turn while no visitor is active. Call
   * before the station starts.
   */
  public void tour() {
    tours = true;

    quietSince = -QUIET_MINUTE;
  }

  public boolean isTouring() {
    return tours;
  }

  /** A visitor has touched a key or the pointer. */
  public void visitorActed() {
    if (tours && !hasVisitor) {
      show(null);
    }
    hasVisitor = true;
    quietSince = now;
  }

  /**
   * In kiosk mode, starts the next demonstration when it is due. Returns when to be called again.
   */
  private long takeTurns() {
    if (!tours || (!hasVisitor && topic != null)) {
      return NEVER;
    }
    long due = quietSince + (hasVisitor ? QUIET_MINUTE : TIME_TO_READ);
    if (now < due) {
      return due;
    }
    hasVisitor = false;
    // Discard the paper and tapes, so that a kiosk can run for months.
    machine.operate(Operation.BINARY_OFF, now);
    machine.operate(Operation.PRINTING_ON, now);
    machine.operate(Operation.CATCH_UP, now);
    machine.operate(Operation.TEAR_OFF, now);
    machine.punch().setOn(false);
    machine.tearOffTape();
    machine.reader().unload();
    show(Topic.ALL.get(shown));
    shown = (shown + 1) % Topic.ALL.size();
    return now;
  }

  public View view() {
    return new View(topic, narration, flow == null ? null : flow.view());
  }

  /** Stops what is running and starts a demonstration, or with null shows the menu. */
  public void show(@Nullable Topic chosen) {
    Menu menu = reset(chosen);
    if (chosen == null) {
      narration = WELCOME;
      menu.print();
      return;
    }
    demoScript
        .host()
        .onCode(
            code -> {
              // A five-level code has no ESC, so there any key leaves.
              if (code == ESC || chosen == Topic.SHIFTS) {
                show(null);
              }
            });
    switch (chosen) {
      case XONXOFF -> {
        flow = new FlowDemo(demoScript, !exitsAtEnd && (hasVisitor || !tours));
        flow.setTime(now);
        flow.write();
      }
      case TAPE -> TapeDemo.write(demoScript, () -> now);
      case PARITY -> ParityDemo.write(demoScript);
      case CARRIAGE -> CarriageDemo.write(demoScript);
      case SHIFTS -> ShiftsDemo.write(demoScript);
    }
  }

  private Menu reset(@Nullable Topic chosen) {
    // If the tape demonstration was interrupted, its tape is still in the punch, and need not be
    // saved.
    if (topic == Topic.TAPE && machine.status().mode() == Mode.LOCAL) {
      machine.punch().setOn(false);
      machine.punched().markSaved();
    }
    topic = chosen;
    flow = null;
    if (machine.reader().lever() != TapeReader.Lever.FREE) {
      machine.reader().setLever(TapeReader.Lever.STOP);
    }
    machine.cancel();
    machine.resume();
    machine.operate(Operation.LINE, now);
    machine.operate(Operation.CATCH_UP, now);
    machine.reconfigure(chosen == null ? overrides.apply(base) : deviceFor(chosen), now);
    demoScript = new DemoScript(machine, this::narrate);
    if (machine.status().column() > 0) {
      demoScript
          .host()
          .print(chosen == Topic.SHIFTS ? ShiftsDemo.rows("\r\r\n\n") : DemoScript.NEW_LINE + "\n");
    }
    return new Menu(demoScript, this::show);
  }

  private Device deviceFor(Topic chosen) {
    return switch (chosen) {
      case XONXOFF -> overrides.apply(FlowDemo.device(base));
      case TAPE -> overrides.apply(base);
      case PARITY -> overrides.apply(ParityDemo.device(base));
      case CARRIAGE -> overrides.apply(CarriageDemo.device(base));
      case SHIFTS -> ShiftsDemo.device();
    };
  }

  public void changeFlowSettings(FlowDemoSettings settings) {
    if (flow != null) {
      flow.applyUserChange(settings);
    }
  }

  private void narrate(String sentences) {
    narration = sentences;
    station.tell(Notice.result(sentences));
  }

  @Override
  public long deliver(long time) {
    now = time;
    if (flow != null) {
      flow.setTime(now);
    }
    Wire wire = demoScript.host().toMachine();
    for (int symbol = wire.receive(now); symbol >= 0; symbol = wire.receive(now)) {
      machine.receive(symbol, now);
    }
    return NEVER;
  }

  @Override
  public void send(int symbol, long time) {
    demoScript.host().fromMachine().send(symbol, time);
    if (flow != null) {
      flow.machineSent(Ascii.code(symbol));
    }
  }

  @Override
  public long flush() {
    DemoScript running = demoScript;
    long deadline = Math.min(running.host().run(now), running.script().run(now));
    if (topic != null && demoScript.script().isEmpty()) {
      end();
    }
    deadline = Math.min(deadline, takeTurns());
    return !running.equals(demoScript)
        ? now
        : Math.min(deadline, flow == null ? NEVER : flow.sample());
  }

  private void end() {
    if (exitsAtEnd) {
      station.exit();
      return;
    }
    reset(null);
    quietSince = now;
    narration += tours && !hasVisitor ? "" : " RETURN prints the menu.";
  }

  @Override
  public boolean isQuiet() {
    return topic == null && demoScript.host().isQuiet();
  }

  @Override
  public boolean isSimulated() {
    return true;
  }
}
