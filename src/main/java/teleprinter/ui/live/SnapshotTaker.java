package teleprinter.ui.live;

import static teleprinter.frame.Nanos.NEVER;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.demo.Demo;
import teleprinter.frame.flags.SymbolFlags;
import teleprinter.machine.Equipment;
import teleprinter.machine.Machine;
import teleprinter.machine.Motion;
import teleprinter.machine.Notice;
import teleprinter.machine.TapeReader;
import teleprinter.paper.Paper;
import teleprinter.session.Demonstration;
import teleprinter.session.Session;
import teleprinter.sound.Speaker;
import teleprinter.sound.Voice;
import teleprinter.station.CharacterWatcher;
import teleprinter.tape.PunchedTape;
import teleprinter.tape.Tape;

/**
 * Takes snapshots on the station's thread, one at a time: however fast the line runs, the window
 * sees only what it has time to draw.
 */
public final class SnapshotTaker implements CharacterWatcher {
  public static final long FOLLOW = -1;
  private static final int TRAFFIC_KEPT = 2048;
  private static final int STRIP_ROWS = 160;
  private static final int SPARE_LINES = 8;

  /**
   * What the window wants in its snapshots. {@code anchor} is the line on the platen, or FOLLOW.
   */
  record Request(long anchor, int lines, boolean traffic) {}

  private final Session session;
  private final Speaker speaker;
  private final Consumer<Snapshot> snapshots;
  private final BiConsumer<Notice.Kind, Message> notices;
  private final long[] times = new long[TRAFFIC_KEPT];
  private final int[] symbols = new int[TRAFFIC_KEPT];
  private volatile Request request;
  private boolean drawing;
  private boolean missed;
  private @Nullable Snapshot last;
  private long crossed;
  private long strikes;
  private long bells;
  private long chatters;
  private char lastGlyph = 'A';

  /** Gathered here, since a fast line asks for each sound thousands of times in a step. */
  private final Set<Voice> voices = EnumSet.noneOf(Voice.class);

  SnapshotTaker(
      Session session,
      Request request,
      Speaker speaker,
      Consumer<Snapshot> snapshots,
      BiConsumer<Notice.Kind, Message> notices) {
    this.session = session;
    this.request = request;
    this.speaker = speaker;
    this.snapshots = snapshots;
    this.notices = notices;
  }

  void request(Request newWishes) {
    request = newWishes;
    session.station().wake();
  }

  /** The window has drawn the last snapshot, and is ready for another. */
  synchronized void drawn() {
    drawing = false;
    if (missed) {
      session.station().wake();
    }
  }

  @Override
  public long tick(long now) {
    if (!(session instanceof Demonstration shown && shown.demo().presenter().isRushing())) {
      voices.forEach(speaker::play);
    }
    voices.clear();
    synchronized (this) {
      missed = drawing;
      if (drawing) {
        return NEVER;
      }
    }
    Snapshot snapshot = take();
    if (!snapshot.equals(last)) {
      last = snapshot;
      synchronized (this) {
        drawing = true;
      }
      snapshots.accept(snapshot);
    }
    return NEVER;
  }

  Snapshot take() {
    Equipment equipment = session.station().equipment();
    Demo demo = session instanceof Demonstration shown ? shown.demo() : null;
    return new Snapshot(
        equipment.status(),
        session.station().chosenSide().rules().binary,
        session
            .station()
            .hostSide()
            .map(
                host ->
                    host.equipment().status().lineUp() || host.equipment().rules().hasSessions())
            .orElse(true),
        equipment.awaitsResume(),
        session.isRunningScript(),
        session.isRecording(),
        equipment.isInFigures(),
        equipment.isMotorOn(),
        equipment.device(),
        equipment.speed(),
        roll(equipment.paper()),
        new Snapshot.Motions(strikes, lastGlyph, bells, chatters),
        reels(session.station().chosenSide()),
        request.traffic() ? traffic() : List.of(),
        demo == null ? null : demo.view());
  }

  private Snapshot.Roll roll(Paper paper) {
    Request wanted = request;
    long bottom = wanted.anchor() == FOLLOW ? paper.activeLine() : wanted.anchor();
    long from = Math.max(paper.firstLine(), bottom - wanted.lines() - SPARE_LINES);
    return new Snapshot.Roll(
        paper.halfLine(),
        paper.firstLine(),
        paper.lastLine(),
        from,
        LongStream.rangeClosed(from, Math.min(paper.lastLine(), bottom + SPARE_LINES))
            .mapToObj(paper::line)
            .toList());
  }

  private Snapshot.Reels reels(Equipment equipment) {
    Snapshot.Side side =
        session
            .station()
            .hostSide()
            .map(host -> host.isChosen() ? Snapshot.Side.HOST : Snapshot.Side.TERMINAL)
            .orElse(Snapshot.Side.NO_CHOICE);
    PunchedTape punched = equipment.punched();
    long start = Math.max(punched.firstRow(), punched.position() - STRIP_ROWS);
    Snapshot.Strip punch =
        new Snapshot.Strip(
            punched.position(),
            punched.length(),
            start,
            punched.rows(start, punched.position() + STRIP_ROWS));
    if (!(equipment instanceof Machine machine)) {
      return new Snapshot.Reels(
          "",
          Snapshot.Strip.EMPTY.rows(),
          Snapshot.Strip.EMPTY,
          TapeReader.Lever.STOP,
          false,
          punch,
          false,
          side,
          equipment.device());
    }
    TapeReader reader = machine.reader();
    int from = Math.max(0, reader.position() - STRIP_ROWS);
    Tape near =
        reader.tape().slice(from, Math.min(reader.tape().length(), reader.position() + STRIP_ROWS));
    return new Snapshot.Reels(
        reader.name(),
        reader.tape(),
        new Snapshot.Strip(reader.position(), reader.tape().length(), from, near),
        reader.lever(),
        reader.stopsAtSections(),
        punch,
        machine.punch().isOn(),
        side,
        equipment.device());
  }

  private List<Snapshot.Traffic> traffic() {
    return LongStream.range(Math.max(0, crossed - TRAFFIC_KEPT), crossed)
        .mapToObj(
            number -> {
              int slot = (int) (number % TRAFFIC_KEPT);
              return new Snapshot.Traffic(
                  number,
                  times[slot],
                  (symbols[slot] & SymbolFlags.SENT) != 0,
                  symbols[slot] & ~SymbolFlags.SENT);
            })
        .toList();
  }

  @Override
  public void received(int symbol, long now) {
    int slot = (int) (crossed++ % TRAFFIC_KEPT);
    times[slot] = now;
    symbols[slot] = symbol;
  }

  @Override
  public void sent(int symbol, long now) {
    received(symbol | SymbolFlags.SENT, now);
    voices.add(Voice.MOTOR);
  }

  @Override
  public void struck(int column, char glyph) {
    if (glyph != ' ') {
      strikes++;
      lastGlyph = glyph;
    }
    voices.add(glyph == ' ' ? Voice.SPACE : Voice.STRIKE);
  }

  @Override
  public void fed(int halfLines) {
    voices.add(Voice.FEED);
  }

  @Override
  public void moved(Motion motion) {
    bells += motion == Motion.BELL ? 1 : 0;
    chatters += motion == Motion.CHATTER ? 1 : 0;
    voices.add(
        switch (motion) {
          case RETURN -> Voice.RETURN;
          case BELL -> Voice.BELL;
          case CHATTER -> Voice.CHATTER;
          case READ -> Voice.READER;
          case PUNCH -> Voice.PUNCH;
        });
  }

  @Override
  public void advise(Notice.Kind kind, Message message) {
    // Without loop current a real machine "runs open", chattering. Ours chatters for a moment.
    if (kind == Notice.Kind.DISCONNECTED) {
      moved(Motion.CHATTER);
    }
    if (!(session instanceof Demonstration) || kind != Notice.Kind.RESULT) {
      notices.accept(kind, message);
    }
  }
}
