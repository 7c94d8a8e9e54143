package teleprinter.ui.demo;

import java.util.List;
import javafx.geometry.Dimension2D;
import javafx.geometry.VPos;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import teleprinter.demo.ArrivalsView;
import teleprinter.demo.Demo;
import teleprinter.demo.FlowView;
import teleprinter.demo.TapeView;
import teleprinter.demo.Topic;
import teleprinter.ui.line.LineActions;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Settings;
import teleprinter.ui.parts.Theme;
import teleprinter.ui.tape.TapeStrip;

/** The space above the paper during a demonstration: one large picture, and its caption. */
public final class DemoStage extends Region {
  /** The size for which the pictures are drawn, and the captions measured. */
  private static final Dimension2D PLAIN = new Dimension2D(1280, 335);

  private static final double PICTURE_SHARE = 0.675;
  private static final double TAPE_SHARE = 0.4;
  private static final double CAPTION_SIZE = 32;
  private static final double KNOBS_HEIGHT = 39;

  private final Settings settings;
  private final Text caption = new Text();
  private final Text step = new Text();
  private final boolean kiosk;
  private final FlowPicture flow = new FlowPicture();
  private final FramePicture frame = new FramePicture();
  private final CarriagePicture carriage = new CarriagePicture();
  private final RowPicture row = new RowPicture();
  private final TapeStrip punch = TapeStrip.withoutValues(true);
  private final TapeStrip reader = TapeStrip.withoutValues(false);
  private final FlowDemoSettingsPanel knobs;
  private List<Region> shown = List.of();
  private double room;

  public DemoStage(SessionControl control, LineActions lines, Settings settings) {
    this.settings = settings;
    knobs = new FlowDemoSettingsPanel(lines::changeDemoSettings);
    setId("demo-stage");
    setMinSize(0, 0);
    caption.setId("narration");
    caption.setTextOrigin(VPos.TOP);
    caption.setManaged(false);
    step.setId("step");
    step.setFill(ResizableCanvas.QUIET);
    step.setTextOrigin(VPos.TOP);
    step.setManaged(false);
    kiosk = control.session().isKiosk();
    getChildren().addAll(caption, step);
    settings.zoom.subscribe(this::requestLayout);
    control.feed().onSnapshot(this::show);
  }

  /** At the menu the machine has the whole window, except in a kiosk, which explains itself. */
  public static boolean isNeeded(Snapshot snapshot, boolean kiosk) {
    Demo.View demo = snapshot.demo();
    return demo != null && (kiosk || demo.step() > 0 || demo.picture() != null);
  }

  /** The height that the stage shares with the paper. */
  public void setRoom(double height) {
    room = height;
    requestLayout();
  }

  @Override
  protected double computePrefHeight(double width) {
    return Math.rint(room * (shown.isEmpty() ? 0.09 : Math.min(0.7, 0.57 * settings.zoom.get())));
  }

  @Override
  protected double computePrefWidth(double height) {
    return 0;
  }

  private void show(Snapshot snapshot) {
    Demo.View demo = snapshot.demo();
    Controls.setPresent(this, isNeeded(snapshot, kiosk));
    if (demo == null) {
      return;
    }
    List<Region> parts = update(demo, snapshot);
    if (!parts.equals(shown)) {
      shown = parts;
      getChildren().setAll(parts);
      getChildren().addAll(caption, step);
    }
    step.setText(
        demo.step() == 0 || parts.isEmpty() ? "" : "Step " + demo.step() + " of " + demo.steps());
    if (!caption.getText().equals(demo.narration())) {
      caption.setText(demo.narration());
      caption.setFill(demo.isQuestion() ? Picture.STOP : Color.WHITE);
      requestLayout();
    }
  }

  /** Brings the right picture up to date, and returns its parts. */
  private List<Region> update(Demo.View demo, Snapshot snapshot) {
    if (demo.picture() instanceof FlowView view) {
      flow.show(view, demo.isQuestion());
      knobs.show(view.settings());
      return demo.flow() == null ? List.of(flow) : List.of(flow, knobs);
    }
    if (demo.picture() instanceof TapeView view) {
      boolean reads = view.action() == TapeView.Action.READ;
      TapeStrip tape = reads ? reader : punch;
      tape.show(reads ? snapshot.reels().reader() : snapshot.reels().punch(), snapshot.device());
      tape.markSubject(view.number());
      row.show(view, demo.isQuestion());
      return List.of(row, tape);
    }
    if (demo.picture() instanceof ArrivalsView view) {
      ArrivalsPicture picture = view.topic() == Topic.CARRIAGE ? carriage : frame;
      picture.show(view, demo.isQuestion());
      return List.of(picture);
    }
    return List.of();
  }

  @Override
  protected void layoutChildren() {
    double scale = getWidth() / PLAIN.getWidth();
    double height = getHeight();
    double pictureWidth = 0;
    if (!shown.isEmpty()) {
      scale = Math.min(scale, height / PLAIN.getHeight());
      pictureWidth = Math.rint(PICTURE_SHARE * PLAIN.getWidth() * scale);
      if (shown.contains(knobs)) {
        height -= Math.rint(KNOBS_HEIGHT * scale);
        knobs.setStyle("-fx-font-size: " + Math.round(18.5 * scale) + "px;");
        knobs.resizeRelocate(0, height, getWidth(), getHeight() - height);
      }
      double tapeWidth = shown.contains(row) ? Math.rint(TAPE_SHARE * pictureWidth) : 0;
      punch.resizeRelocate(0, 0, tapeWidth, height);
      reader.resizeRelocate(0, 0, tapeWidth, height);
      shown.get(0).resizeRelocate(tapeWidth, 0, pictureWidth - tapeWidth, height);
    }
    step.setFont(Theme.label(Math.max(1, Picture.LABEL * scale)));
    step.relocate(pictureWidth + 18 * scale, 4 * scale);
    fitCaption(pictureWidth + 18 * scale, shown.isEmpty() ? 0 : 28 * scale, height, scale);
  }

  /** The caption is as large as the zoom asks for, unless it would then not fit. */
  private void fitCaption(double left, double top, double bottom, double scale) {
    double height = bottom - top;
    caption.setWrappingWidth(Math.max(1, getWidth() - left - 12 * scale));
    double size = CAPTION_SIZE * scale * settings.zoom.get();
    do {
      caption.setFont(Theme.label(Math.max(1, size)));
      size *= 0.97;
    } while (caption.getLayoutBounds().getHeight() > height && size > 1);
    caption.relocate(left, Math.rint(top + (height - caption.getLayoutBounds().getHeight()) / 2));
  }
}
