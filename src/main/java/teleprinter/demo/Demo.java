package teleprinter.demo;

import static java.util.Objects.requireNonNull;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Mode;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.Speed;
import teleprinter.machine.Status;
import teleprinter.machine.TapeReader;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperLine;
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
      "Choose a demonstration, or type its number. The built-in host echoes anything else that you"
          + " type.";

  private static final long QUIET_MINUTE = 60 * SECOND;
  private static final long TIME_TO_READ = 12 * SECOND;

  /**
   * What the window shows above the paper.
   *
   * @param topic null for the menu, and once a demonstration has ended
   * @param picture null for the menu; it stays after the end, until the next key
   * @param asks the demonstration stops at each question
   * @param unattended a kiosk is playing by itself
   * @param step the number of the caption, or 0 at the menu
   * @param key the key that a kiosk's unseen typist pressed last, or 0
   */
  public record View(
      @Nullable Topic topic,
      String narration,
      boolean isQuestion,
      @Nullable DemoView picture,
      boolean paused,
      boolean asks,
      boolean unattended,
      int step,
      int steps,
      int key) {
    /** Null unless the XON/XOFF demonstration is running. */
    public @Nullable FlowView flow() {
      return topic != null && picture instanceof FlowView flow ? flow : null;
    }
  }

  private final Device base;
  private final UnaryOperator<Device> overrides;
  private final boolean exitsAtEnd;
  private final Station<Machine> station;
  private final Machine machine;
  private final Presenter presenter;
  private final ArrivalLog arrivals;

  /** The paper has nothing from another line, so it may be torn off. */
  private final boolean ownsPaper;

  private DemoScript demoScript;
  private @Nullable Topic topic;
  private @Nullable FlowDemo flow;
  private @Nullable TapeWatch tape;
  private @Nullable Topic lastTopic;
  private @Nullable DemoView lastPicture;
  private String narration = WELCOME;
  private boolean isQuestion;
  private int captions;
  private int steps;
  private int lastKey;
  private Supplier<String> caption = () -> "";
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
    ownsPaper = paper.lines().stream().allMatch(PaperLine::isBlank);
    DemoClock clock = new DemoClock(Clock.at(speed, base.cycleTime()));
    presenter = new Presenter(clock, new Steps());
    station =
        new Station<>(
            LINE_NAME,
            this,
            clock,
            effects -> new Machine(device, Speed.REAL, Medium.WIRE, paper, this, effects));
    machine = station.equipment();
    arrivals = new ArrivalLog(machine);
    station.watch(arrivals);
    demoScript = new DemoScript(machine, this::narrate, arrivals);
    station.post(time -> show(first));
  }

  public Station<Machine> station() {
    return station;
  }

  public Presenter presenter() {
    return presenter;
  }

  private final class Steps implements Presenter.Show {
    @Override
    public boolean isRunning() {
      return topic != null;
    }

    @Override
    public int step() {
      return captions;
    }

    @Override
    public boolean hasNextStep() {
      return flow == null || !flow.isHandedOver();
    }

    @Override
    public List<Long> progress() {
      Status status = machine.status();
      return List.of(
          status.counters().sent(),
          status.counters().received(),
          (long) status.waiting(),
          machine.punched().position());
    }

    @Override
    public boolean restart() {
      Topic again = lastTopic;
      if (again == null) {
        return false;
      }
      show(again, ownsPaper);
      return true;
    }
  }

  /**
   * Turns on kiosk mode, in which the demonstrations run in turn while no visitor is active. Call
   * before the station starts.
   */
  public void tour() {
    tours = true;

    presenter.limitPauses(QUIET_MINUTE);
  }

  public boolean isTouring() {
    return tours;
  }

  /** A visitor has touched a key or the pointer. */
  public void visitorActed() {
    boolean takesOver = isUnattended();
    hasVisitor = true;
    if (takesOver) {
      show(null);
    }
    quietSince = now;
  }

  /**
   * In kiosk mode, starts the next demonstration when it is due. Returns when to be called again.
   */
  private long takeTurns() {
    boolean playing = !hasVisitor && !demoScript.script().isEmpty();
    if (playing) {
      quietSince = now;
    }
    if (!tours || playing) {
      return NEVER;
    }
    long due = quietSince + (hasVisitor ? QUIET_MINUTE : lastTopic == null ? SECOND : TIME_TO_READ);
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
    // Each round ends with the introduction, for those who have just walked up.
    show(shown < Topic.ALL.size() ? Topic.ALL.get(shown) : null);
    shown = (shown + 1) % (Topic.ALL.size() + 1);
    quietSince = now;
    return now;
  }

  public View view() {
    return new View(
        topic,
        narration,
        isQuestion,
        picture(),
        presenter.isPaused(),
        presenter.isAsking(),
        isUnattended(),
        captions,
        Math.max(captions, steps),
        isUnattended() ? lastKey : 0);
  }

  private @Nullable DemoView picture() {
    if (topic == null) {
      return lastPicture;
    }
    return switch (topic) {
      case XONXOFF -> requireNonNull(flow).view();
      case TAPE -> tape == null ? null : tape.view();
      case PARITY, CARRIAGE, SHIFTS -> arrivals.view(topic);
    };
  }

  /** Stops what is running and starts a demonstration, or with null shows the menu. */
  public void show(@Nullable Topic chosen) {
    show(chosen, false);
  }

  private void show(@Nullable Topic chosen, boolean onCleanPaper) {
    Menu menu = reset(chosen);
    if (onCleanPaper) {
      demoScript.settle();
      demoScript.operate(Operation.TEAR_OFF, () -> now);
      demoScript.script().act(arrivals::clear);
    }
    presenter.play();
    lastTopic = chosen;
    lastPicture = null;
    isQuestion = false;
    captions = 0;
    arrivals.clear();
    if (chosen == null) {
      menu.open(isUnattended());
      narration = isUnattended() ? Menu.INTRODUCTION : WELCOME;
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
        flow = new FlowDemo(demoScript, !exitsAtEnd && !isUnattended());
        flow.setTime(now);
        flow.write();
      }
      case TAPE -> tape = TapeDemo.write(demoScript, () -> now);
      case PARITY -> ParityDemo.write(demoScript);
      case CARRIAGE -> CarriageDemo.write(demoScript);
      case SHIFTS -> ShiftsDemo.write(demoScript);
    }
    steps = chosen.steps + (flow != null && flow.isEndless() ? 1 : 0);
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
    tape = null;
    if (machine.reader().lever() != TapeReader.Lever.FREE) {
      machine.reader().setLever(TapeReader.Lever.STOP);
    }
    machine.cancel();
    machine.resume();
    machine.operate(Operation.LINE, now);
    machine.operate(Operation.CATCH_UP, now);
    machine.reconfigure(chosen == null ? overrides.apply(base) : deviceFor(chosen), now);
    demoScript = new DemoScript(machine, this::narrate, arrivals);
    Paper paper = machine.paper();
    if (machine.status().column() > 0 || !paper.line(paper.activeLine()).isBlank()) {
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
      // The caption may quote the settings.
      String afresh = caption.get();
      narration = afresh.isEmpty() ? "The counts start again with the new settings." : afresh;
    }
  }

  private boolean isUnattended() {
    return tours && !hasVisitor;
  }

  private boolean narrate(Supplier<String> sentences, boolean question) {
    caption = sentences;
    narration = sentences.get();
    isQuestion = question;
    captions++;
    station.tell(Notice.result(narration));
    return question && presenter.asked();
  }

  @Override
  public long deliver(long time) {
    now = time;
    presenter.stepBegins(now);
    if (flow != null) {
      flow.setTime(now);
    }
    Channel line = demoScript.host().toMachine();
    for (Channel.Crossing next = line.receive(now); next != null; next = line.receive(now)) {
      long lostBefore = machine.status().counters().lost();
      arrivals.arriving(next);
      machine.receive(next.received(), now);
      if (flow != null) {
        flow.arrived(Ascii.code(next.received()), machine.status().counters().lost() > lostBefore);
      }
      if (tape != null) {
        tape.arrived(Ascii.code(next.received()));
      }
    }
    return NEVER;
  }

  @Override
  public void send(int symbol, long time) {
    if (topic == null && lastTopic != null) {
      lastTopic = null;
      lastPicture = null;
      narration = WELCOME;
      captions = 0;
    }
    lastKey = Ascii.code(symbol);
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
    if (tape != null) {
      tape.look();
    }
    presenter.stepEnds();
    return !running.equals(demoScript)
        ? now
        : Math.min(deadline, flow == null ? NEVER : flow.sample());
  }

  private void end() {
    if (exitsAtEnd) {
      station.exit();
      return;
    }
    lastPicture = picture();
    reset(null);
    quietSince = now;
    narration += isUnattended() ? "" : " Esc shows the menu.";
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
