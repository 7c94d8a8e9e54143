package teleprinter.station;

import static java.util.Objects.requireNonNull;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.NEVER;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.device.Device;
import teleprinter.failure.BadInput;
import teleprinter.machine.Effects;
import teleprinter.machine.Equipment;
import teleprinter.machine.Inlet;
import teleprinter.machine.JobResult;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.hooks.HostSide;
import teleprinter.system.Owner;
import teleprinter.system.Threads;

/**
 * Runs equipment on its links. The equipment, its paper and the watchers belong to the station's
 * thread once it has started; other threads reach them through {@link #post}. The station owns
 * every thread that serves its run. If one fails, the run ends as failed, and everything is still
 * closed.
 *
 * @param <E> the equipment
 */
public final class Station<E extends Equipment> implements Owner {
  /**
   * How long the end of a run waits for the last keys to go, and for a terminal's reader to stop.
   */
  private static final long WIND_DOWN = 2500 * MILLISECOND;

  private static final long HURRIED_WIND_DOWN = 300 * MILLISECOND;
  private static final long POLL = 10 * MILLISECOND;

  private final String lineName;
  private final Clock clock;
  private final Watchers watchers = new Watchers(this);
  private final E equipment;
  private final Map<Link, Inlet> links = new LinkedHashMap<>();
  private final boolean simulated;
  private final Queue<LongConsumer> tasks = new ConcurrentLinkedQueue<>();
  private final Queue<Runnable> untold = new ConcurrentLinkedQueue<>();
  private final AtomicReference<@Nullable Throwable> crash = new AtomicReference<>();
  private final CompletableFuture<Outcome> finished = new CompletableFuture<>();
  private final AtomicReference<Outcome> outcome = new AtomicReference<>(Outcome.DONE);
  private volatile @Nullable Thread thread;
  private volatile boolean stopping;
  private volatile boolean exiting;
  private volatile boolean patient;
  private volatile boolean woken;
  private volatile long windDownTime = WIND_DOWN;
  private @Nullable HostSide hostSide;
  private boolean farEndFinished;
  private long lastStep;

  /** {@code build} makes the equipment, given where its effects are to go. */
  public Station(String lineName, Link link, Clock clock, Function<Effects, E> build) {
    this.lineName = lineName;
    this.clock = clock;
    simulated = link.isSimulated();
    equipment = build.apply(watchers);
    links.put(link, equipment);
    watchers.add(
        new Watcher() {
          @Override
          public void reconfigured(Device device, long now) {
            links.keySet().forEach(each -> each.reconfigured(device));
          }

          @Override
          public void ended(JobResult result) {
            // An incomplete job in a demonstration or a replay is not a failure of the run.
            if (result.end() == JobResult.End.INCOMPLETE && !simulated) {
              fail(Outcome.FAULT);
            }
          }
        });
  }

  /** Adds a second link, before the station starts. */
  void join(Link link, Inlet inlet) {
    links.put(link, inlet);
    hostSide = inlet instanceof HostSide side ? side : null;
  }

  /** Empty unless a terminal is bridged to a host. */
  public Optional<HostSide> hostSide() {
    return Optional.ofNullable(hostSide);
  }

  /** The equipment that tapes and scripts work on at present. For the station's thread. */
  public Equipment chosenSide() {
    return hostSide != null && hostSide.isChosen() ? hostSide.equipment() : equipment;
  }

  /** Adds a watcher, before the station starts or on its thread. */
  public void watch(Watcher watcher) {
    watchers.add(watcher);
  }

  /** Closes a watcher before the station stops, on its thread. */
  public void dismiss(Watcher watcher) {
    watchers.remove(watcher);
    attempt(watcher::close);
  }

  /** Has a simulation go on at this multiple of its speed; 0 is a pause. From any thread. */
  public void setPace(double multiple) {
    post(now -> clock.setPace(multiple));
  }

  public String lineName() {
    return lineName;
  }

  /** For the station's thread, or before it starts. */
  public E equipment() {
    return equipment;
  }

  /** The line that the equipment is on. For the station's thread. */
  public Link link() {
    return links.keySet().iterator().next();
  }

  /**
   * Reports the end of a job that the equipment does not run, such as a script. For the station's
   * thread.
   */
  public void report(JobResult result, Notice.Kind kind, Message message) {
    watchers.ended(result);
    watchers.advise(kind, message);
  }

  /** Does work that comes before the start. If that throws, the lines are closed. */
  public void prepare(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      links.keySet().forEach(link -> attempt(() -> link.close(false)));
      throw e;
    }
  }

  public void start() {
    Threads.start("station", finished::completeExceptionally, this::run);
  }

  /** Runs a task on the station's thread, and gives it the time. A BadInput becomes a notice. */
  public void post(LongConsumer task) {
    tasks.add(task);
    wake();
  }

  /** Tells the user something, from any thread. */
  public void tell(Notice notice) {
    tell(notice.kind(), Message.of(notice.text()));
  }

  public void tell(Notice.Kind kind, Message message) {
    if (Thread.currentThread().equals(thread)) {
      watchers.advise(kind, message);
    } else {
      untold.add(() -> watchers.advise(kind, message));
      post(now -> tellUntold());
    }
  }

  private void tellUntold() {
    for (Runnable telling = untold.poll(); telling != null; telling = untold.poll()) {
      telling.run();
    }
  }

  /** Ends the run. Only the first failure is reported, since it usually causes the others. */
  @Override
  public void failed(Throwable failure) {
    if (crash.compareAndSet(null, failure)) {
      Crash report = Crash.of(failure);
      fail(report.outcome());
      tell(Notice.Kind.FAULT, report.message());
      stop();
    }
  }

  /** The failure that ended the run, if one did. */
  public Optional<Throwable> crash() {
    return Optional.ofNullable(crash.get());
  }

  public void warn(Message message) {
    tell(Notice.Kind.WARNING, message);
  }

  /** Makes the station take a step soon. */
  public void wake() {
    woken = true;
    LockSupport.unpark(thread);
  }

  /** Notes a failure for the exit code, without stopping. */
  public void fail(Outcome failure) {
    outcome.accumulateAndGet(failure, BinaryOperator.maxBy(Comparator.naturalOrder()));
  }

  /** Asks the station to complete its files and stop, with Teleprinter going on. */
  public void stop() {
    stopping = true;
    wake();
  }

  /** As {@link #stop}, when Teleprinter will end too. */
  public void exit() {
    patient = false;
    exiting = true;
    stop();
  }

  /**
   * Shortens the wait for the last keys, because the process has only seconds left to complete its
   * files.
   */
  public void hurry() {
    windDownTime = HURRIED_WIND_DOWN;
  }

  /** As {@link #exit}, when all is sent: the far end is given time to read the last of it. */
  public void exitPatiently() {
    if (!stopping) {
      patient = true;
      exiting = true;
      stop();
    }
  }

  /** The process behind a line has ended, and all that it wrote is printed. So the run ends. */
  void farEndFinished() {
    farEndFinished = true;
    exit();
  }

  /** For the station's thread. */
  public boolean hasFarEndFinished() {
    return farEndFinished;
  }

  public boolean isStopping() {
    return stopping;
  }

  /** Whether the far end is a demonstration or a recording. */
  public boolean isSimulated() {
    return simulated;
  }

  public CompletableFuture<Outcome> finished() {
    return finished;
  }

  /** Whether no link has anything on its way. For the station's thread. */
  public boolean isQuiet() {
    return links.keySet().stream().allMatch(Link::isQuiet);
  }

  private void run() {
    thread = Thread.currentThread();
    attempt(
        () -> {
          links.forEach((link, inlet) -> link.start(inlet, this));
          watchers.started(simulated ? 0 : clock.now());
          loop();
          if (!simulated) {
            windDown();
          }
        });
    shutDown();
    finished.complete(requireNonNull(outcome.get()));
  }

  private void loop() {
    long deadline = 0;
    while (!stopping) {
      woken = false;
      lastStep = simulated ? Math.max(lastStep, Math.min(clock.now(), deadline)) : clock.now();
      deadline = step(lastStep);
      if (!woken) {
        clock.awaitUntil(deadline);
      }
    }
  }

  private void windDown() {
    long giveUp = clock.now() + windDownTime;
    stepUntil(now -> equipment.windDown() || now >= giveUp);
    if (isQuiet()) {
      stepUntil(now -> !patient || links.keySet().stream().allMatch(link -> link.linger(now)));
    }
  }

  private void stepUntil(LongPredicate done) {
    for (long now = clock.now(); !done.test(now); now = clock.now()) {
      clock.awaitUntil(Math.min(step(now), now + POLL));
    }
  }

  private long step(long now) {
    long deadline = NEVER;
    // Input comes first, so that a DC3 which has arrived holds the very next character.
    for (Link link : links.keySet()) {
      deadline = Math.min(deadline, link.deliver(now));
    }
    runTasks(now);
    deadline = Math.min(deadline, equipment.advance(now));
    for (Link link : links.keySet()) {
      deadline = Math.min(deadline, link.flush());
    }
    return Math.min(deadline, watchers.tick(now));
  }

  private void runTasks(long now) {
    for (LongConsumer task = tasks.poll(); task != null; task = tasks.poll()) {
      try {
        task.accept(now);
      } catch (BadInput e) {
        watchers.advise(Notice.Kind.ERROR, e.message());
      }
    }
  }

  /** Each part is attempted, whatever became of those before it. */
  private void shutDown() {
    stopping = true;
    links.keySet().forEach(link -> attempt(() -> link.close(exiting)));
    long now = simulated ? lastStep : clock.now();
    if (!simulated) {
      links.keySet().forEach(link -> attempt(() -> deliverTheRest(link, now)));
    }
    attempt(() -> runTasks(now));
    attempt(() -> equipment.finish(now));
    // A file's thread may have news as the file closes.
    watchers.close(this::tellUntold);
    tellUntold();
  }

  /** Symbols that were read, but did not fit in the buffer, are printed and punched too. */
  private void deliverTheRest(Link link, long now) {
    do {
      equipment.operate(Operation.CATCH_UP, now);
    } while (link.deliver(now) == now);
  }
}
