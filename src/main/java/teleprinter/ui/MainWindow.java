package teleprinter.ui;

import static teleprinter.frame.Nanos.SECOND;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.device.Keys;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.files.TapeRescue;
import teleprinter.line.serial.PortInfo;
import teleprinter.machine.Notice;
import teleprinter.machine.Transfer;
import teleprinter.session.Replay;
import teleprinter.session.Session;
import teleprinter.sound.Speaker;
import teleprinter.station.Outcome;
import teleprinter.ui.cabinet.Cabinet;
import teleprinter.ui.demo.DemoKeys;
import teleprinter.ui.demo.DemoStage;
import teleprinter.ui.device.CureButtons;
import teleprinter.ui.device.DeviceActions;
import teleprinter.ui.keyboard.KeyInput;
import teleprinter.ui.line.LineActions;
import teleprinter.ui.line.RecordingActions;
import teleprinter.ui.line.ReplayBar;
import teleprinter.ui.line.ScriptActions;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.paper.FindBar;
import teleprinter.ui.paper.PaperActions;
import teleprinter.ui.paper.PaperView;
import teleprinter.ui.parts.AnimationFrames;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;
import teleprinter.ui.parts.Settings;
import teleprinter.ui.parts.Theme;
import teleprinter.ui.parts.WindowPlacement;
import teleprinter.ui.tape.CompareActions;
import teleprinter.ui.tape.TapeActions;
import teleprinter.ui.tape.TapePanel;

/** Puts the window together, shows it, and closes it. */
final class MainWindow {
  final Stage stage = new Stage();
  final SessionControl control;
  final PaperView paper;
  final PaperActions documents;
  final TapeActions tapes;
  final CompareActions comparing;
  final ScriptActions scripts;

  final RecordingActions recordings;
  final WindowScale scale;
  private final Settings settings;
  private final Dialogs dialogs;
  private final boolean kiosk;
  private final Speaker speaker = new Speaker(this::failed);
  private final BorderPane root = new BorderPane();
  private final VBox centre = new VBox();
  final DeviceActions device;
  private final MessageBar messages;
  private final Cabinet cabinet;
  private final CompletableFuture<Outcome> closed;
  private @Nullable FindBar findBar;
  private @Nullable DemoStage demoStage;
  private long bells;

  /**
   * {@code reveal} shows the stage, unless the window is only being built to preload its classes.
   */
  MainWindow(
      Settings settings,
      Session first,
      Consumer<String> warnings,
      Supplier<List<PortInfo>> ports,
      Consumer<Stage> reveal) {
    this.settings = settings;
    kiosk = first.isKiosk();
    Theme.loadFonts();
    control = new SessionControl(first, speaker, this::tell, warnings);

    dialogs = new Dialogs(stage, settings);
    paper = new PaperView(control, settings);
    documents = new PaperActions(control, dialogs, paper);
    tapes = new TapeActions(control, dialogs);
    comparing = new CompareActions(control, dialogs, tapes);
    scripts = new ScriptActions(control, dialogs, tapes);
    LineActions lines = new LineActions(control, dialogs, settings, tapes, ports);
    recordings = new RecordingActions(control, dialogs, lines);
    device = new DeviceActions(control, dialogs, lines);
    messages = new MessageBar(control, dialogs, new CureButtons(control, device)::of);
    ReplayBar replay = new ReplayBar(control);
    Drawer drawer = new Drawer(control, lines, settings);
    TapePanel tapePanel = new TapePanel(control, tapes, comparing, dialogs);
    placeTapes(tapePanel);
    MenuBar menuBar = new MenuBar();
    cabinet = arrange(menuBar, lines, drawer, tapePanel);
    control.feed().onSnapshot(any -> addStage(lines));
    root.setBottom(new VBox(replay, drawer));

    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(
            root,
            Math.min(settings.width.get(), screen.getWidth()),
            Math.min(settings.height.get(), screen.getHeight() - 40));
    scene.getStylesheets().addAll(Theme.styleSheets());
    scale = new WindowScale(stage, scene, settings, drawer, cabinet, control);
    if (kiosk) {
      Kiosk.enter(stage, scene, control, scale);
    }
    new KeyInput(
        control,
        scene,
        paper,
        event -> DemoKeys.take(control, event),
        key -> {
          paper.follow();
          drawer.lightKey(key);
        });
    follow(scene);
    closed = control.lifecycle().ended().thenApply(outcome -> finish(outcome, warnings));
    open(scene, warnings, reveal);
    if (kiosk) {
      return;
    }
    acceptDrops(scene);
    // Build the menus last, so that the machine appears sooner.
    Menus menus = new Menus(this, control, settings);
    menuBar
        .getMenus()
        .addAll(
            menus.line(lines),
            menus.machine(device, lines, replay),
            menus.text(documents),
            menus.paper(documents, paper),
            menus.tape(tapes),
            menus.view(drawer, paper, stage),
            menus.demonstrations(lines),
            menus.help(dialogs, messages));
    menus.attachContextMenu(documents, paper);
    // The menu bar's own F10 opens no menu, so the Enter or Esc after it would go to the line.
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.F10) {
            menuBar.getMenus().get(0).show();
            event.consume();
          }
        });
  }

  /** A demonstration's picture needs the whole width, and shows a tape itself if it has one. */
  private void placeTapes(TapePanel panel) {
    Runnable place =
        () ->
            panel.setShown(
                settings.showTapes.get() && needsTapes(control.snapshot()), control.snapshot());
    settings.showTapes.subscribe(place);
    control.feed().onChange(MainWindow::needsTapes, any -> place.run());
  }

  private Cabinet arrange(MenuBar menuBar, LineActions lines, Drawer drawer, TapePanel tapePanel) {
    HBox besideMenus = Controls.growing(Controls.styled(new HBox(), "group"));
    besideMenus.setStyle("-fx-alignment: center-right;");
    Cabinet made =
        new Cabinet(
            control,
            new Cabinet.Parts(paper, drawer.keyBed, tapePanel, messages),
            kiosk
                ? new Cabinet.Buttons(List.of(), List.of())
                : new Cabinet.Buttons(lineButtons(lines), drawer.buttons()),
            besideMenus);
    centre.getChildren().add(Controls.growing(made));
    root.setTop(
        kiosk
            ? null
            : Controls.styled(new HBox(Controls.unshrinking(menuBar), besideMenus), "top-bar"));
    root.setCenter(centre);
    return made;
  }

  private static boolean needsTapes(Snapshot snapshot) {
    Snapshot.Reels reels = snapshot.reels();
    return !snapshot.hasPicture()
        && (snapshot.device().get(Keys.TAPE_UNIT)
            || !reels.name().isEmpty()
            || reels.punchOn()
            || reels.punch().length() > 0
            || reels.side() == Snapshot.Side.HOST);
  }

  /** The stage is built when it is first needed, so that the window starts sooner. */
  private void addStage(LineActions lines) {
    if (demoStage == null && DemoStage.isNeeded(control.snapshot(), kiosk)) {
      DemoStage made = new DemoStage(control, lines, settings);
      centre.heightProperty().subscribe(height -> made.setRoom(height.doubleValue()));
      centre.getChildren().add(centre.getChildren().indexOf(cabinet), made);
      demoStage = made;
    }
  }

  private List<Button> lineButtons(LineActions lines) {
    Button change =
        Controls.button(
            "Settings…", "Change the running machine (Ctrl+Shift+Comma)", device::showSettings);
    control.feed().onSession(session -> change.setDisable(session instanceof Replay));
    return List.of(
        Controls.button(
            "Choose a line…", "Connect to a port or a host (Ctrl+Shift+L)", lines::choose),
        change);
  }

  private void acceptDrops(Scene scene) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().stream()
              .findFirst()
              .ifPresent(
                  file -> {
                    settings.showTapes.set(true);
                    tapes.load(file.toPath());
                  });
          event.setDropCompleted(true);
        });
  }

  /** Keeps the look and the sound in step with the settings and the window's size. */
  private void follow(Scene scene) {
    if (!kiosk) {
      Runnable name =
          () ->
              stage.setTitle(
                  "Teleprinter - "
                      + control.snapshot().device().name()
                      + " - "
                      + Words.inert(control.session().station().lineName()));
      control.feed().onDevice(any -> name.run());
      control.feed().onSession(any -> name.run());
    }
    Runnable resized = () -> AnimationFrames.after(SECOND / 4, () -> rememberSize(scene));
    scene.widthProperty().subscribe(width -> resized.run());
    scene.heightProperty().subscribe(height -> resized.run());

    settings.light.subscribe(
        light -> {
          // This shows until the first frame is drawn.
          scene.setFill(Theme.room(light));
          if (light) {
            root.getStyleClass().add("light");
          } else {
            root.getStyleClass().remove("light");
          }
        });
    Runnable loudness = () -> speaker.setVolume(settings.mute.get() ? 0 : settings.volume.get());
    settings.mute.subscribe(mute -> loudness.run());
    settings.volume.subscribe(loudness);
    control
        .feed()
        .onSnapshot(
            snapshot -> {
              if (snapshot.motions().bells() > bells && !speaker.isAudible()) {
                paper.flashBell();
              }
              bells = snapshot.motions().bells();
            });
    // Return the focus to the paper after a click, since dead keys do not compose on a button.
    scene.addEventFilter(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          if (!(scene.getFocusOwner() instanceof TextInputControl
              || scene.getFocusOwner() instanceof ListView<?>)) {
            paper.requestFocus();
          }
        });
  }

  /**
   * Called shortly after a resize, since the size may change before the window reports that it is
   * maximised.
   */
  private void rememberSize(Scene scene) {
    if (!stage.isFullScreen()
        && !stage.isMaximized()
        && !control.lifecycle().isExiting()
        && stage.getMinWidth() > 0) {
      settings.width.set(scene.getWidth());
      settings.height.set(scene.getHeight());
    }
  }

  private void open(Scene scene, Consumer<String> warnings, Consumer<Stage> reveal) {
    Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> failed(failure));
    stage.setScene(scene);
    stage.iconifiedProperty().subscribe(control.feed()::setHidden);
    stage.getIcons().add(Theme.icon());
    // Esc is sent to the line, so it must not leave full screen.
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreenExitHint(kiosk ? "" : "F11 leaves full screen");
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          if (!kiosk) {
            close();
          }
        });
    double leastWidth = Math.min(900, scene.getWidth());
    double leastHeight = Math.min(560, scene.getHeight());
    reveal.accept(stage);
    WindowPlacement.hold(
        stage,
        () -> {
          stage.setMinWidth(leastWidth);
          stage.setMinHeight(leastHeight);
        });
    paper.requestFocus();
    settings
        .trouble()
        .ifPresent(
            trouble -> {
              warnings.accept(trouble);
              control.tell(Notice.warning(trouble));
            });
    control.lifecycle().start();
  }

  private void tell(Notice.Kind kind, Message message) {
    messages.tell(kind, message);
  }

  private void failed(Throwable failure) {
    control.failed(failure);
  }

  void find() {
    if (findBar == null) {
      findBar = new FindBar(control, paper);
      centre.getChildren().add(0, findBar);
    }
    findBar.open();
  }

  /** The user closes the window. */
  void close() {
    Runnable exit = () -> tapes.unlessUnsaved(control.lifecycle()::exit);
    Transfer sending = control.snapshot().status().transfer();
    if (sending != null && control.snapshot().device().transfersPrograms()) {
      dialogs.confirm(
          "A program is being sent",
          "If you close the window, the far end gets only a part of "
              + Words.inert(sending.name())
              + ".",
          "Stop it and close",
          exit);
    } else {
      exit.run();
    }
  }

  /** Exits without asking about unsaved tape. May be called from any thread. */
  void exit() {
    control.lifecycle().exit();
  }

  CompletableFuture<Outcome> closed() {
    return closed;
  }

  /** Runs on the station's thread, since after a signal JavaFX may already have stopped. */
  private Outcome finish(Outcome outcome, Consumer<String> warnings) {
    if (kiosk) {
      return outcome;
    }
    TapeRescue.rescue(control.lifecycle().lastEquipment().punched()).ifPresent(warnings);
    try {
      settings.save();
    } catch (BadInput e) {
      warnings.accept("the window's settings were not kept: " + e.getMessage());
    }
    return outcome;
  }
}
