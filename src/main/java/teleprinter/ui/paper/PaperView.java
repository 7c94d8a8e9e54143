package teleprinter.ui.paper;

import javafx.animation.FadeTransition;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.export.TeletypeFace;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.live.SnapshotTaker;
import teleprinter.ui.parts.AnimatedValue;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Settings;

/**
 * The machine from the front: paper on the platen, and the carriage before it. Scrolling rolls the
 * paper back.
 */
public final class PaperView extends Pane {
  private static final double FEED_MILLIS = 85;
  private static final int LONGEST_GLIDE = 4;

  private final SessionControl control;
  private final Settings settings;
  private final Canvas back = new Canvas();
  private final Canvas front = new Canvas();
  private final Canvas cover = new Canvas();
  private final Group machine = new Group();
  private final Rectangle bellFlash = new Rectangle();
  private final ScrollBar bar = Controls.described(new ScrollBar(), "Roll the paper back");
  private final ScrollBar sideways = Controls.described(new ScrollBar(), "Move the view sideways");
  private final RollView roll;
  private final CarriageView carriage;
  private final AnimatedValue position;
  private Platen at = Platen.fit(1, 1, 1, 1, Platen.Hood.FULL);
  private Platen.Hood hood = Platen.Hood.FULL;
  private TypeStyle style = new TypeStyle(false, false);
  private Selection selection = Selection.NONE;
  private long anchor = SnapshotTaker.FOLLOW;
  private double scrolled;
  private boolean updating;

  public PaperView(SessionControl control, Settings settings) {
    this.control = control;
    this.settings = settings;
    roll = new RollView(at);
    carriage = new CarriageView(at, this::keepInView);
    position = new AnimatedValue(line -> showRoll());
    setId("paper");

    setAccessibleRole(AccessibleRole.TEXT);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    machine.getChildren().addAll(back, roll, front, carriage, cover);
    sideways.setId("sideways");
    sideways.setManaged(false);
    sideways.valueProperty().subscribe(x -> machine.setTranslateX(-Math.rint(x.doubleValue())));
    machine.setManaged(false);
    machine.setMouseTransparent(true);
    bellFlash.setId("bell-flash");
    bellFlash.setFill(Color.web("#ffb52e55"));
    bellFlash.setVisible(false);
    bellFlash.setManaged(false);
    bar.setOrientation(Orientation.VERTICAL);
    bar.setManaged(false);
    bar.valueProperty()
        .addListener(
            (source, before, now) -> {
              if (!updating) {
                scrollTo(Math.round(now.doubleValue()));
              }
            });
    getChildren().addAll(machine, bellFlash, bar, sideways);
    setOnScroll(this::wheel);
    setOnMousePressed(this::press);
    setOnMouseDragged(this::drag);
    settings.zoom.subscribe(this::requestLayout);
    settings.plainInk.subscribe(this::fit);
    settings.plainType.subscribe(this::fit);
    control.feed().onDevice(device -> fit());

    control.feed().onSnapshot(this::show);
  }

  private void show(Snapshot snapshot) {
    Snapshot.Roll paper = snapshot.roll();
    if (anchor != SnapshotTaker.FOLLOW && anchor < paper.first()) {
      scrollTo(paper.first());
    }
    double target =
        anchor == SnapshotTaker.FOLLOW ? (double) paper.halfLine() / 2 : (double) anchor;
    position.to(target, Math.abs(target - position.value()) > LONGEST_GLIDE ? 0 : FEED_MILLIS);
    showRoll();
    carriage.show(snapshot);
    updating = true;
    bar.setMin((double) paper.first());
    bar.setMax((double) paper.last());
    bar.setValue(target);
    bar.setBlockIncrement(page());
    bar.setVisibleAmount(
        (bar.getMax() - bar.getMin()) * page() / (bar.getMax() - bar.getMin() + page()));
    bar.setVisible(anchor != SnapshotTaker.FOLLOW || paper.last() - paper.first() > page());
    updating = false;
    setAccessibleText(
        "Paper. "
            + paper.line((long) target - 1).legibleText()
            + " "
            + paper.line((long) target).legibleText());
  }

  private void showRoll() {
    roll.show(control.snapshot().roll(), position.value(), selection);
  }

  @Override
  protected void layoutChildren() {
    fit();
    bar.resizeRelocate(
        getWidth() - bar.prefWidth(-1), 0, bar.prefWidth(-1), Math.max(0, HoodDrawing.top(at)));
    sideways.resizeRelocate(0, 0, getWidth() - bar.getWidth(), sideways.prefHeight(-1));
  }

  public void setHood(Platen.Hood chosen) {
    if (chosen != hood) {
      hood = chosen;
      requestLayout();
    }
  }

  private void fit() {
    Platen fitted =
        Platen.fit(
            Math.max(1, getWidth()),
            Math.max(1, getHeight()),
            control.snapshot().device().get(Keys.COLUMNS),
            settings.zoom.get(),
            hood);
    TypeStyle chosen = new TypeStyle(TeletypeFace.isUsedBy(shownDevice()), settings.plainInk.get());
    if (fitted.equals(at) && chosen.equals(style)) {
      return;
    }
    at = fitted;
    style = chosen;
    rebuild();
  }

  /** The device, with the typeface that the View menu asks for. */
  Device shownDevice() {
    Device device = control.snapshot().device();
    return settings.plainType.get() ? device.with(Keys.TYPEFACE, Keys.Typeface.PLAIN) : device;
  }

  private void rebuild() {
    setClip(new Rectangle(at.width(), at.height()));
    bellFlash.setWidth(at.width());
    bellFlash.setHeight(at.height());
    Mechanism.paintBack(back, at);
    Mechanism.paintFront(front, at);
    HoodDrawing.paint(cover, at);
    double hidden = at.span() - at.width();
    sideways.setVisible(hidden >= 1);
    sideways.setMax(hidden);
    sideways.setVisibleAmount(hidden * at.width() / at.span());
    sideways.setUnitIncrement(4 * at.cell());
    sideways.setBlockIncrement(at.width() / 2);
    roll.resize(at, style);
    carriage.resize(at, style);
    keepInView(carriage.getTranslateX());
    control.feed().requestLines(anchor, at.linesInView());
    showRoll();
  }

  /** When zoom makes the platen wider than the window, the view follows the carriage. */
  private void keepInView(double x) {
    panTo(x - 0.8 * at.width());
  }

  private void panTo(double x) {
    sideways.setValue(Math.max(0, Math.min(at.span() - at.width(), x)));
  }

  /** For a bell that cannot be heard. */
  public void flashBell() {
    if (bellFlash.isVisible()) {
      return;
    }
    bellFlash.setVisible(true);
    // The flash stays visible until it has faded, so that a flood of bells cannot make a strobe.
    FadeTransition fade = new FadeTransition(Duration.millis(400), bellFlash);
    fade.setFromValue(1);
    fade.setToValue(0);
    fade.setOnFinished(event -> bellFlash.setVisible(false));
    fade.play();
  }

  public int page() {
    return Math.max(1, at.linesInView() - 4);
  }

  public void scrollBy(long lines) {
    scrollTo(Math.round(position.target()) + lines);
  }

  /** Puts a line on the platen. From the last line on, the view follows the printing again. */
  public void scrollTo(long line) {
    Snapshot.Roll paper = control.snapshot().roll();
    long before = anchor;
    anchor =
        Math.max(line, paper.first()) >= paper.last()
            ? SnapshotTaker.FOLLOW
            : Math.max(line, paper.first());
    if (anchor == before) {
      return;
    }
    control.feed().requestLines(anchor, at.linesInView());
    show(control.snapshot());
  }

  public void follow() {
    scrollTo(Long.MAX_VALUE);
  }

  private void wheel(ScrollEvent event) {
    panTo(sideways.getValue() - event.getDeltaX());
    scrolled -= event.getDeltaY() / 13;
    scrollBy((long) scrolled);
    scrolled -= (double) (long) scrolled;
  }

  /** The secondary button leaves the selection for the menu to copy. */
  private void press(MouseEvent event) {
    requestFocus();
    Selection.Place place = placeAt(event);
    if (event.isPrimaryButtonDown() && event.getClickCount() == 2) {
      select(
          Selection.wordAt(
              place.line(),
              control.snapshot().roll().line(place.line()).legibleText(),
              (int) Math.max(0, columnAt(event))));
    } else if (event.isPrimaryButtonDown()) {
      select(new Selection(place, place));
    }
  }

  private double columnAt(MouseEvent event) {
    return (event.getX() - machine.getTranslateX() - at.typeLeft()) / at.cell();
  }

  private void drag(MouseEvent event) {
    if (!event.isPrimaryButtonDown() || event.getClickCount() == 2) {
      return;
    }
    if (event.getY() < 0 || event.getY() > at.below(2)) {
      scrollBy(event.getY() < 0 ? -1 : 1);
    }
    select(new Selection(selection.anchor(), placeAt(event)));
  }

  private Selection.Place placeAt(MouseEvent event) {
    long line = (long) Math.ceil(position.value() + (event.getY() - at.printLine()) / at.line());
    long column = Math.round(columnAt(event));
    return new Selection.Place(line, (int) Math.max(0, Math.min(at.columns(), column)));
  }

  public Selection selection() {
    return selection;
  }

  void select(Selection chosen) {
    selection = chosen;
    showRoll();
  }

  public Platen platen() {
    return at;
  }
}
