package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import teleprinter.ascii.Ascii;
import teleprinter.device.Device;
import teleprinter.paper.Paper;
import teleprinter.tape.Tape;
import teleprinter.testing.Samples;
import teleprinter.text.CodeSource;

/** Both roles, on a line that stalls and goes, with a far end and a user who interfere. */
class SenderTest {
  private static final String JOB = "job";

  enum Mishap {
    TIME,
    STALL,
    TRICKLE,
    FLOW,
    OUTAGE,
    RESTORE,
    DC3,
    DC1,
    GO_ON,
    CANCEL
  }

  enum Kind {
    CONNECT_TEXT,
    CONNECT_TAPE,
    DRIVE_TEXT,
    DRIVE_TAPE
  }

  /** A line with a queue, which loses that queue when it goes. */
  private static final class Run implements Outlet, Effects {
    final Deque<Integer> queue = new ArrayDeque<>();
    final ByteArrayOutputStream received = new ByteArrayOutputStream();
    final List<JobResult> results = new ArrayList<>();
    final Equipment it;
    boolean up = true;
    boolean stalled;
    boolean cancelled;
    boolean mustWaitForUser;
    long now;
    int shown;

    Run(Kind kind, String device, byte[] content, Speed speed) {
      Device profile = Samples.device(device);
      if (kind == Kind.CONNECT_TEXT || kind == Kind.CONNECT_TAPE) {
        Machine machine = new Machine(profile, speed, Medium.VIRTUAL, new Paper(), this, this);
        it = machine;
        if (kind == Kind.CONNECT_TAPE) {
          machine.loadTape(JOB, new Tape(content));
          machine.reader().setLever(TapeReader.Lever.START);
        }
      } else {
        Driver driver = new Driver(profile, speed, Medium.VIRTUAL, new Paper(), this, this);
        it = driver;
        if (kind == Kind.DRIVE_TAPE) {
          driver.punchTape(JOB, new Tape(content));
        }
      }
      if (kind == Kind.CONNECT_TEXT || kind == Kind.DRIVE_TEXT) {
        it.sendText(JOB, CodeSource.of(codes(content)), Pacing.NONE);
      }
    }

    @Override
    public void send(int symbol, long time) {
      assertThat(up && !mustWaitForUser).as("it may send").isTrue();
      queue.add(symbol);
      take(stalled ? 0 : 1);
    }

    @Override
    public boolean ready() {
      return up && queue.size() < 6;
    }

    @Override
    public int untaken() {
      return queue.size();
    }

    @Override
    public void sent(int symbol, long time) {
      shown++;
    }

    @Override
    public void ended(JobResult result) {
      if (result.name().equals(JOB)) {
        results.add(result);
      }
    }

    void take(int most) {
      for (int i = 0; i < most && !queue.isEmpty(); i++) {
        received.write(queue.remove());
      }
    }

    void pass(long time) {
      long end = now + time;
      for (long deadline = it.advance(now); deadline <= end; deadline = it.advance(now)) {
        now = Math.max(now, deadline);
      }
      now = end;
    }

    void suffer(Mishap mishap, boolean tape) {
      switch (mishap) {
        case TIME -> pass(450 * MILLISECOND);
        case STALL -> stalled = true;
        case TRICKLE -> take(2);
        case FLOW -> {
          stalled = false;
          take(queue.size());
        }
        case OUTAGE -> {
          if (up) {
            up = false;
            it.lineChanged(false);
            queue.clear();
            mustWaitForUser = tape && it.awaitsResume();
          }
        }
        case RESTORE -> {
          up = true;
          it.lineChanged(true);
        }
        // After a cancel, DC1 would start the reader on a job of its own.
        case DC3, DC1 ->
            it.receive(mishap == Mishap.DC1 && !cancelled ? Ascii.DC1 : Ascii.DC3, now);
        case GO_ON -> {
          mustWaitForUser = false;
          it.resume();
        }
        case CANCEL -> {
          cancelled = true;
          it.cancel();
        }
      }
      pass(0);
    }
  }

  private static int[] codes(byte[] content) {
    return IntStream.range(0, content.length)
        .map(i -> Ascii.code(content[i]))
        .map(code -> code == LF ? CodeSource.LINE_END : code)
        .toArray();
  }

  private static byte[] undisturbed(Kind kind, String device, byte[] content) {
    Run run = new Run(kind, device, content, Speed.MAX);
    run.pass(SECOND);
    return run.received.toByteArray();
  }

  @Provide
  Arbitrary<byte[]> contents() {
    return Arbitraries.oneOf(
            Arbitraries.bytes(),
            Arbitraries.of("AB \n\r\b\t\021\022\023\024\005".toCharArray())
                .map(code -> (byte) code.charValue()))
        .array(byte[].class)
        .ofMinSize(1)
        .ofMaxSize(60);
  }

  @Provide
  Arbitrary<List<Mishap>> mishaps() {
    return Arbitraries.frequencyOf(
            Tuple.of(20, Arbitraries.of(Mishap.class).filter(each -> each != Mishap.CANCEL)),
            Tuple.of(6, Arbitraries.just(Mishap.TIME)),
            Tuple.of(1, Arbitraries.just(Mishap.CANCEL)))
        .list()
        .ofMaxSize(40);
  }

  @Property(seed = "10", tries = 4000)
  void theFarEndHasAPrefixWhoseLengthIsThePosition(
      @ForAll Kind kind,
      @ForAll("contents") byte[] content,
      @ForAll("mishaps") List<Mishap> mishaps,
      @ForAll boolean fast,
      @ForAll boolean plain,
      @ForAll boolean recovers) {
    boolean tape = kind == Kind.CONNECT_TAPE || kind == Kind.DRIVE_TAPE;
    String device = plain ? "model33 punch-control=false" : "model33-stock return-key=crlf";
    Run run = new Run(kind, device, content, fast ? Speed.MAX : Speed.REAL);
    mishaps.forEach(mishap -> run.suffer(mishap, tape));
    if (recovers) {
      Stream.of(Mishap.RESTORE, Mishap.FLOW, Mishap.GO_ON).forEach(each -> run.suffer(each, tape));
      run.pass(3600 * SECOND);
    }
    run.it.finish(run.now);

    byte[] whole = tape ? content : undisturbed(kind, device, content);
    byte[] received = run.received.toByteArray();
    assertThat(received).isEqualTo(Arrays.copyOf(whole, received.length));
    assertThat(run.shown)
        .as("each symbol is counted once")
        .isBetween(received.length, whole.length);
    assertThat(run.results).hasSize(1);
    JobResult result = run.results.get(0);
    if (tape || (plain && kind == Kind.CONNECT_TEXT)) {
      assertThat(result.position()).isEqualTo(received.length);
    } else if (result.end() != JobResult.End.COMPLETE) {
      // A character may be several symbols, and counts only when the last of them has gone.
      byte[] counted = Arrays.copyOf(content, (int) result.position());
      assertThat(ink(received)).isGreaterThanOrEqualTo(ink(counted));
    }
    if (result.end() == JobResult.End.COMPLETE || (recovers && !run.cancelled)) {
      assertThat(received).isEqualTo(whole);
      assertThat(result.end()).isEqualTo(JobResult.End.COMPLETE);
    } else {
      assertThat(result.end())
          .isEqualTo(run.cancelled ? JobResult.End.CANCELLED : JobResult.End.INCOMPLETE);
      assertThat(result.cause().isEmpty()).isEqualTo(run.cancelled);
    }
    if (tape && received.length == whole.length) {
      assertThat(result.end()).isEqualTo(JobResult.End.COMPLETE);
    }
  }

  private static long ink(byte[] bytes) {
    return Samples.codes(bytes).chars().filter(Ascii::isGraphic).count();
  }
}
