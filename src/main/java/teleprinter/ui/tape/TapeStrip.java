package teleprinter.ui.tape;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.TextAlignment;
import teleprinter.code.Code;
import teleprinter.device.Device;
import teleprinter.device.Profiles;
import teleprinter.tape.Tape;
import teleprinter.tape.TapeSize;
import teleprinter.tape.gauge.Gauge;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.AnimatedValue;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Theme;

/**
 * A tape that passes its pins, at true proportions. On the machine it runs down toward the
 * operator, with track 1 on the left. In a demonstration's picture it is turned round, so that its
 * bits read as a number.
 */
public final class TapeStrip extends ResizableCanvas {
  private static final double TAPE_SHARE = 0.645;
  private static final double MARGIN_SHARE = 0.04;
  private static final double ROW_MILLIS = 92;
  private static final int LONGEST_GLIDE = 12;

  private final boolean punch;
  private final AnimatedValue position = new AnimatedValue(row -> move());
  private final Rectangle body = new Rectangle(0, 0, RowDrawing.PAPER);
  private final Polygon point = new Polygon();
  private final Polygon notch = new Polygon();
  private final Group holes = new Group();
  private final Rectangle subject = new Rectangle(0, 0, Color.TRANSPARENT);
  private final Group tape = new Group(body, point, notch, holes, subject);
  private final Canvas head = new Canvas();
  private final Canvas trackNumbers = new Canvas();
  private final Map<Long, TapeTile> tiles = new HashMap<>();
  private Snapshot.Strip strip = Snapshot.Strip.EMPTY;
  private Device device = Profiles.load(Profiles.DEFAULT);
  private IntFunction<String> names = Code.of(device)::name;
  private BitSet damaged = new BitSet();
  private BitSet differing = new BitSet();
  private boolean onMachine = true;
  private long subjectRow = -1;
  private String whenEmpty = "Drop a tape\nfile here";

  /** {@code pointed} is given the row under the pointer in words, or "". */
  TapeStrip(boolean punch, Consumer<String> pointed) {
    super(punch ? "Tape in the punch" : "Tape in the reader");
    this.punch = punch;
    setId(punch ? "punch-tape" : "reader-tape");
    subject.setStroke(Color.web("#2f9bff"));
    point.setFill(RowDrawing.PAPER);
    notch.setFill(RowDrawing.PAPER);
    tape.setManaged(false);
    head.setManaged(false);
    trackNumbers.setManaged(false);
    getChildren().addAll(tape, head, trackNumbers);
    layoutBoundsProperty()
        .subscribe(room -> setClip(new Rectangle(room.getWidth(), room.getHeight())));
    setOnMouseMoved(
        event ->
            pointed.accept(
                describe(Math.round(position.value() + (event.getY() - pins()) / step()))));
    setOnMouseExited(event -> pointed.accept(""));
  }

  /** For a picture that explains the values by itself. */
  public static TapeStrip withoutValues(boolean punch) {
    TapeStrip strip = new TapeStrip(punch, row -> {});
    strip.onMachine = false;
    strip.setId(punch ? "large-punch-tape" : "large-reader-tape");
    strip.takeNoFiles();
    return strip;
  }

  public void show(Snapshot.Strip newStrip, Device newDevice) {
    if (newStrip.equals(strip) && newDevice.equals(device)) {
      return;
    }
    boolean afresh = !newDevice.equals(device) || (newStrip.length() == 0) != (strip.length() == 0);
    strip = newStrip;
    device = newDevice;
    if (afresh) {
      names = Code.of(device)::name;
    }
    double distance = Math.abs((double) strip.position() - position.value());
    position.to((double) strip.position(), distance > LONGEST_GLIDE ? 0 : ROW_MILLIS);
    if (afresh) {
      repaint();
    }
    move();
  }

  /** Puts a box around a row, or around none for -1. */
  public void markSubject(long row) {
    subjectRow = row;
    move();
  }

  void takeNoFiles() {
    whenEmpty = "No tape";
  }

  void markDamage(BitSet rows) {
    damaged = rows;
    move();
  }

  void markDifferences(BitSet rows) {
    differing = rows;
    move();
  }

  /** Empty where there is no row. */
  String describe(long number) {
    int row = strip.row(number);
    return row < 0
        ? ""
        : String.format(
            Locale.ROOT, "Row %,d: %03o octal, %02X hex, %s", number + 1, row, row, name(number));
  }

  private String name(long number) {
    return names.apply(strip.row(number));
  }

  public double pins() {
    return Math.round(
        !onMachine
            ? getHeight() * 0.78
            : punch ? 3 * pitch() : Math.max(4 * pitch(), getHeight() * 0.62));
  }

  /** How far below a row the next one lies. */
  public double step() {
    return onMachine ? -pitch() : pitch();
  }

  public double pitch() {
    return getWidth() * TAPE_SHARE * TapeSize.PITCH / TapeSize.WIDTH;
  }

  private double left() {
    return Math.rint(getWidth() * MARGIN_SHARE);
  }

  private double tapeWidth() {
    return Math.rint(
        getWidth() * TAPE_SHARE * Gauge.of(device.line().frame()).width() / TapeSize.WIDTH);
  }

  /** Paints what stands still. */
  @Override
  protected void paint(GraphicsContext pen, double width, double height) {
    double left = left();
    if (onMachine) {
      pen.setFill(Color.web("#4b473d"));
      pen.fillRect(left - 2, 0, tapeWidth() + 4, height);
    } else {
      paintBackground(pen, width, height);
    }
    double right = left + tapeWidth();
    tape.setVisible(punch || strip.length() > 0);
    if (!tape.isVisible()) {
      pen.setFont(Theme.label(tapeWidth() * 0.1));
      write(
          pen,
          whenEmpty,
          (left + right) / 2,
          (pins() - pitch()) / 2,
          TextAlignment.CENTER,
          Color.web("#ddd6c2"));
    }
    // A Model 33 tears tape to a point at its start, and a notch at its end.
    double tip = -2.5 * step();
    double middle = (left + right) / 2;
    double overlap = Math.signum(step());
    point.getPoints().setAll(left, overlap, left, 0.0, middle, tip, right, 0.0, right, overlap);
    notch.getPoints().setAll(left, -overlap, right, -overlap, right, -tip, middle, 0.0, left, -tip);
    subject.setX(left);
    subject.setWidth(width - left - 3);
    subject.setHeight(1.1 * pitch());
    subject.setStrokeWidth(pitch() / 7);
    body.setX(left);
    body.setWidth(tapeWidth());

    tiles.clear();
    holes.getChildren().clear();
    paintHead();
    paintTrackNumbers();
    move();
  }

  private RowDrawing drawing() {
    return new RowDrawing(Gauge.of(device.line().frame()), left(), tapeWidth(), onMachine);
  }

  private void paintTrackNumbers() {
    trackNumbers.setWidth(getWidth());
    trackNumbers.setHeight(Math.ceil(1.5 * pitch()));
    GraphicsContext pen = trackNumbers.getGraphicsContext2D();
    Color print = onMachine ? TapeTile.NAME : QUIET;
    pen.setFill(onMachine ? Color.web("#b9b098") : BACKGROUND);
    pen.fillRect(0, 0, getWidth(), trackNumbers.getHeight());
    pen.setFont(Theme.type(1.08 * pitch()));
    pen.setTextBaseline(VPos.CENTER);
    drawing().trackNumbers(pen, 0.75 * pitch(), print);
    write(
        pen,
        onMachine ? "hex" : "track",
        getWidth() - 0.4 * pitch(),
        0.75 * pitch(),
        TextAlignment.RIGHT,
        print);
  }

  private void paintHead() {
    head.setVisible(onMachine);
    head.setWidth(getWidth());
    head.setHeight(Math.ceil(TapeHead.ROWS * pitch()));
    head.setLayoutY(Math.rint(pins() - TapeHead.ROWS / 2 * pitch()));
    GraphicsContext pen = head.getGraphicsContext2D();
    pen.clearRect(0, 0, head.getWidth(), head.getHeight());
    TapeHead.paint(pen, punch, drawing(), pitch());
  }

  private void move() {
    if (pitch() < 1 || !tape.isVisible()) {
      return;
    }
    double start = withinView(middleOf(punch ? -3 : -1));
    double end = withinView(punch ? step() * Integer.MAX_VALUE : middleOf(strip.length()));
    body.setY(Math.min(start, end));
    body.setHeight(Math.abs(end - start));
    point.setTranslateY(start);
    notch.setTranslateY(end);
    subject.setVisible(subjectRow >= 0);
    subject.setY(middleOf(subjectRow) - subject.getHeight() / 2);

    double atTop = position.value() - pins() / step();
    double atFoot = position.value() + (getHeight() - pins()) / step();
    long first = (long) Math.max(0, Math.min(atTop, atFoot) - 1) / TapeTile.ROWS;
    long last = (long) (Math.max(atTop, atFoot) + 1) / TapeTile.ROWS;
    tiles
        .entrySet()
        .removeIf(
            tile ->
                (tile.getKey() < first || tile.getKey() > last)
                    && holes.getChildren().remove(tile.getValue()));
    for (long number = first; number <= last; number++) {
      place(tiles.computeIfAbsent(number, unused -> newTile()), number * TapeTile.ROWS);
    }
  }

  private double withinView(double y) {
    return Math.max(-3 * pitch(), Math.min(getHeight() + 3 * pitch(), y));
  }

  private TapeTile newTile() {
    TapeTile tile = new TapeTile(getWidth(), drawing(), pitch(), onMachine);
    holes.getChildren().add(tile);
    return tile;
  }

  private void place(TapeTile tile, long firstRow) {
    int[] rows = new int[TapeTile.ROWS];
    for (int i = 0; i < rows.length; i++) {
      int at = (int) Math.min(firstRow + i, Integer.MAX_VALUE);
      int mark = differing.get(at) ? TapeTile.DIFFERING : damaged.get(at) ? TapeTile.DAMAGED : 0;
      rows[i] = strip.row(firstRow + i) | mark;
    }
    tile.show(rows, i -> Tape.isLeader(rows[i] & 0xFF) ? "" : name(firstRow + i));
    tile.setTranslateY(middleOf(onMachine ? firstRow + TapeTile.ROWS : firstRow - 1));
  }

  /** In whole pixels, so that a tile is copied and not resampled. */
  private double middleOf(long number) {
    return pins() + Math.rint((double) number * step()) - Math.rint(position.value() * step());
  }
}
