package teleprinter.machine;

import static teleprinter.frame.Nanos.NEVER;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import teleprinter.frame.Symbol;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperText;
import teleprinter.testing.Samples;
import teleprinter.text.CodeSource;

/** Equipment on a simulated clock, with all that it sends and does written down. */
final class Rig<E extends Equipment> implements Outlet, Effects {
  final List<Long> sentAt = new ArrayList<>();
  final List<Long> struckAt = new ArrayList<>();
  final List<Motion> motions = new ArrayList<>();
  final List<String> notices = new ArrayList<>();
  final List<JobResult> results = new ArrayList<>();
  final List<Boolean> requests = new ArrayList<>();
  final List<Long> motorChanges = new ArrayList<>();
  private final ByteArrayOutputStream wire = new ByteArrayOutputStream();
  E it;
  long now;
  int breaks;
  boolean ready = true;
  boolean flushes;
  boolean isLogin;
  int hangUps;
  boolean takesControlCAsKey;

  static Rig<Machine> machine(String device) {
    return machine(device, Speed.REAL, Medium.VIRTUAL);
  }

  static Rig<Machine> machine(String device, Speed speed, Medium medium) {
    Rig<Machine> rig = new Rig<>();
    rig.it = new Machine(Samples.device(device), speed, medium, new Paper(), rig, rig);
    return rig;
  }

  static Rig<Driver> driver(String device) {
    Rig<Driver> rig = new Rig<>();
    rig.it = new Driver(Samples.device(device), Speed.REAL, Medium.VIRTUAL, new Paper(), rig, rig);
    return rig;
  }

  /** Bytes arrive, all at this moment. */
  Rig<E> receive(String bytes) {
    bytes.chars().forEach(bits -> it.receive(bits, now));
    return this;
  }

  Rig<E> type(String keys) {
    keys.chars().forEach(key -> it.press(key == '\n' ? CodeSource.LINE_END : key));
    return this;
  }

  Rig<E> sendText(String text) {
    it.sendText("text", Samples.text(text), Pacing.NONE);
    return this;
  }

  Rig<E> operate(Operation operation) {
    it.operate(operation, now);
    return this;
  }

  /** Runs for a time, waking at each deadline. */
  Rig<E> pass(long time) {
    long end = now + time;
    for (long deadline = it.advance(now); deadline <= end; deadline = it.advance(now)) {
      now = Math.max(now, deadline);
    }
    now = end;
    return this;
  }

  /** Runs until nothing more is due. */
  Rig<E> settle() {
    for (long deadline = it.advance(now); deadline != NEVER; deadline = it.advance(now)) {
      now = Math.max(now, deadline);
    }
    return this;
  }

  void clear() {
    wire.reset();
    sentAt.clear();
  }

  byte[] bytes() {
    return wire.toByteArray();
  }

  String codes() {
    return Samples.codes(bytes());
  }

  String paper() {
    return PaperText.of(it.paper().lines(), false);
  }

  @Override
  public void send(int symbol, long time) {
    if (symbol == Symbol.BREAK) {
      breaks++;
      return;
    }
    wire.write(symbol);
    sentAt.add(time);
  }

  @Override
  public boolean ready() {
    return ready;
  }

  @Override
  public boolean flushAtControlC() {
    return flushes;
  }

  @Override
  public boolean takesControlCAsKey() {
    return takesControlCAsKey;
  }

  @Override
  public boolean isLogin() {
    return isLogin;
  }

  @Override
  public void hangUp() {
    hangUps++;
  }

  @Override
  public void requestToSend(boolean on) {
    requests.add(on);
  }

  @Override
  public void runMotor(boolean on) {
    if (on == (motorChanges.size() % 2 == 0)) {
      motorChanges.add(now);
    }
  }

  @Override
  public void struck(int column, char glyph) {
    struckAt.add(now);
  }

  @Override
  public void moved(Motion motion) {
    motions.add(motion);
  }

  @Override
  public void notice(Notice notice) {
    notices.add(notice.text());
  }

  @Override
  public void ended(JobResult result) {
    results.add(result);
  }

  JobResult.End endOf(String job) {
    return results.stream()
        .filter(result -> result.name().contains(job))
        .reduce((first, last) -> last)
        .orElseThrow()
        .end();
  }

  /** The line goes, and is back at once. */
  Rig<E> outage() {
    it.lineChanged(false);
    it.lineChanged(true);
    return this;
  }
}
