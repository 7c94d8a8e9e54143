package teleprinter.ui;

import static teleprinter.ui.MenuItems.gap;
import static teleprinter.ui.MenuItems.item;
import static teleprinter.ui.MenuItems.menu;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;
import teleprinter.demo.FlowDemoSettings;
import teleprinter.demo.FlowView;
import teleprinter.demo.Presenter;
import teleprinter.demo.Topic;
import teleprinter.failure.Words;
import teleprinter.frame.Symbol;
import teleprinter.machine.Driver;
import teleprinter.machine.Equipment;
import teleprinter.machine.Machine;
import teleprinter.machine.Mode;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.Pacing;
import teleprinter.machine.TapeReader;
import teleprinter.machine.TestPage;
import teleprinter.session.Demonstration;
import teleprinter.session.OnLine;
import teleprinter.session.Replay;
import teleprinter.session.Session;
import teleprinter.ui.demo.DemoKeys;
import teleprinter.ui.device.DeviceActions;
import teleprinter.ui.line.LineActions;
import teleprinter.ui.line.ReplayBar;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.paper.PaperActions;
import teleprinter.ui.paper.PaperView;
import teleprinter.ui.parts.Dialogs;
import teleprinter.ui.parts.Settings;
import teleprinter.ui.tape.TapeActions;

/** Every command of the window. No shortcut is a key that has a code. */
final class Menus {

  private static final double VOLUME_STEP = 0.1;

  private final MainWindow window;
  private final SessionControl control;
  private final Settings settings;
  private final MenuItems items;

  Menus(MainWindow window, SessionControl control, Settings settings) {
    this.window = window;
    this.control = control;
    this.settings = settings;
    items = new MenuItems(control);
  }

  Menu line(LineActions lines) {
    Menu recent = menu("_Recent lines");
    Menu line =
        menu(
            "_Line",
            item("_Choose a line…", "Ctrl+Shift+L", lines::choose),
            recent,
            item("A _shell on this computer", "", lines::openShell),
            item("_Test an adapter…", "", lines::chooseToTest),
            item("_Probe a terminal…", "", lines::chooseToProbe),
            items.when(
                session -> session instanceof OnLine,
                item("_Disconnect", "", () -> lines.disconnect(() -> {}))),
            gap(),
            position("L_INE: talk to the far end", "F5", Mode.LINE, Operation.LINE),
            position("_OFF: stop, and let what arrives wait", "F6", Mode.OFF, Operation.OFF),
            position("LOC_AL: type on the paper alone", "F7", Mode.LOCAL, Operation.LOCAL),
            gap(),
            ofMachine(
                item(
                    "_HERE IS: send the answerback",
                    "Ctrl+Shift+H",
                    () -> control.onMachine(Machine::hereIs))),
            item(
                "_BREAK: interrupt the far end",
                "Ctrl+Shift+K",
                () -> control.act(equipment -> equipment.press(Symbol.BREAK))),
            items.check("Bi_nary: no byte is a control", "", Snapshot::binary, control::setBinary),
            gap(),
            ofDriver(
                item(
                    "Ask the terminal for its answerback",
                    "",
                    () -> control.onDriver(Driver::askAnswerback))),
            ofDriver(
                item(
                    "Print a test page on the terminal",
                    "",
                    () ->
                        control.onDriver(
                            driver ->
                                driver.sendText(
                                    "test page", TestPage.of(driver.device()), Pacing.NONE)))),
            gap(),
            item("_Quit", "Ctrl+Shift+Q", window::close));
    line.setOnShowing(
        event -> {
          recent
              .getItems()
              .setAll(
                  settings.recent().stream()
                      .map(
                          old ->
                              item(
                                  Words.inert(old.line() + ", " + old.device()).replace("_", "__"),
                                  "",
                                  () -> lines.reopen(old)))
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        });
    return line;
  }

  Menu machine(DeviceActions device, LineActions lines, ReplayBar replay) {
    Predicate<Session> live = session -> !(session instanceof Replay);
    return menu(
        "_Machine",
        items.when(live, item("_Settings…", "Ctrl+Shift+Comma", device::showSettings)),
        items.when(
            live,
            item(
                "Force _letters, after a lost shift",
                "Ctrl+Shift+Period",
                () -> control.operate(Operation.LETTERS))),
        ofDriver(item("_Bridge the terminal to a host…", "", lines::bridge)),
        gap(),
        items.when(
            live,
            items.check(
                "_Record the line…", "", Snapshot::recording, window.recordings::setRecording)),
        item("_Open a recording…", "", window.recordings::choose),
        items.when(
            Replay.class::isInstance,
            item("_Pause or continue the replay", "Ctrl+Shift+U", replay::togglePause)));
  }

  private MenuItem position(String text, String keys, Mode mode, Operation operation) {
    return ofMachine(
        items.check(
            text,
            keys,
            snapshot -> snapshot.status().mode() == mode,
            on -> control.operate(operation)));
  }

  private MenuItem ofMachine(MenuItem item) {
    return items.when(Session::hasControls, item);
  }

  private MenuItem ofOwnTapes(MenuItem item) {
    return items.whenShown(snapshot -> control.hasOwnTapes(), item);
  }

  private MenuItem ofDriver(MenuItem item) {
    return items.when(Session::isDriving, item);
  }

  Menu text(PaperActions paper) {
    return menu(
        "_Send",
        item("_Paste", "Ctrl+Shift+V", paper::paste),
        item("Text _file…", "Ctrl+Shift+O", paper::chooseText),
        item("Text file from a _line…", "", paper::chooseTextAndLine),
        items.when(
            session -> session instanceof OnLine,
            item("Run a _script…", "", window.scripts::choose)),
        item("Slow down with _delays or a prompt…", "", paper::askPacing),
        gap(),
        item(
            "_Go on with what was held back", "Ctrl+Shift+G", () -> control.act(Equipment::resume)),
        item("_Cancel what is being sent", "Ctrl+Shift+X", control::cancel));
  }

  Menu paper(PaperActions paper, PaperView view) {
    return menu(
        "_Paper",
        item("_Copy", "Ctrl+Shift+C", paper::copy),
        item("Select _all", "Ctrl+Shift+A", paper::selectAll),
        item("_Find…", "Ctrl+Shift+F", window::find),
        gap(),
        item("_Save as text, PNG, SVG or PDF…", "Ctrl+Shift+S", paper::save),
        item("_Tear off, and start on clean paper…", "Ctrl+Shift+T", paper::tearOff),
        gap(),
        item("Roll _back", "Page Up", () -> view.scrollBy(-view.page())),
        item("Roll _on", "Page Down", () -> view.scrollBy(view.page())),
        item("Roll to the start", "Home", () -> view.scrollTo(0)),
        item("Roll to the end", "End", view::follow),
        gap(),
        ofMachine(
            items.check(
                "_Printing: off spares the paper during a tape",
                "",
                snapshot -> snapshot.status().printing(),
                on -> control.operate(on ? Operation.PRINTING_ON : Operation.PRINTING_OFF))),
        ofMachine(
            item(
                "Print all that _waits, at once",
                "Ctrl+Shift+E",
                () -> control.operate(Operation.CATCH_UP))));
  }

  void attachContextMenu(PaperActions paper, PaperView view) {
    ContextMenu menu =
        new ContextMenu(
            item("Copy", "", paper::copy),
            item("Paste", "", paper::paste),
            item("Select all", "", paper::selectAll),
            item("Find…", "", window::find),
            gap(),
            item("Save…", "", paper::save),
            item("Tear off…", "", paper::tearOff));
    view.setOnContextMenuRequested(
        event -> menu.show(window.stage, event.getScreenX(), event.getScreenY()));
  }

  Menu tape(TapeActions tapes) {
    return menu(
        "_Tape",
        ofOwnTapes(item("_Load the reader…", "Ctrl+Shift+R", tapes::chooseTape)),
        lever("_START: run the tape", "F8", TapeReader.Lever.START, tapes),
        lever("ST_OP: halt it; the host may start it", "F9", TapeReader.Lever.STOP, tapes),
        lever("_FREE: halt it; the host cannot", "", TapeReader.Lever.FREE, tapes),
        ofOwnTapes(item("Re_wind", "", tapes::rewind)),
        ofOwnTapes(item("_Go to a row…", "", tapes::askRow)),
        ofOwnTapes(
            items.check(
                "Stop between s_ections",
                "",
                snapshot -> snapshot.reels().stopsAtSections(),
                on -> control.onMachine(machine -> machine.reader().setStopsAtSections(on)))),
        ofOwnTapes(item("Co_mpare with another read…", "", window.comparing::choose)),
        ofOwnTapes(item("_Unload", "", tapes::unload)),
        gap(),
        ofOwnTapes(
            items.check(
                "_Punch on",
                "Ctrl+Shift+N",
                snapshot -> snapshot.reels().punchOn(),
                tapes::setPunch)),
        ofOwnTapes(item("_B.SP: back up a row, to rub it out", "Ctrl+Shift+B", tapes::backspace)),
        ofOwnTapes(item("_REL: pull the tape on to its end", "", tapes::release)),
        ofOwnTapes(item("Feed blank lea_der", "", tapes::feedLeader)),
        ofOwnTapes(item("_Copy the punched tape to the reader", "", tapes::copyToReader)),
        item("Sa_ve the punched tape…", "Ctrl+Shift+P", tapes::save),
        item("_Tear it off, and start a new one", "", tapes::tearOff),
        gap(),
        items.whenShown(
            snapshot -> snapshot.reels().side() != Snapshot.Side.NO_CHOICE,
            items.check(
                "Work toward the _host, and not the terminal",
                "",
                snapshot -> control.isAtHost(),
                control::chooseSide)),
        ofDriver(
            item(
                "Read the tape in the terminal's reader",
                "",
                () -> control.onDriver(Driver::readTape))),
        items.whenShown(
            snapshot -> control.isAtTerminal(),
            item("Punch a tape on the terminal…", "", tapes::chooseTape)));
  }

  private MenuItem lever(String text, String keys, TapeReader.Lever lever, TapeActions tapes) {
    return ofOwnTapes(
        items.check(
            text,
            keys,
            snapshot -> snapshot.reels().lever() == lever,
            on -> tapes.setLever(lever)));
  }

  Menu view(Drawer drawer, PaperView paper, Stage stage) {
    Menu view = menu("_View");
    for (Drawer.Page page : Drawer.Page.values()) {
      view.getItems().add(item("_" + page.title, page.key, () -> drawer.toggle(page)));
    }
    view.getItems()
        .addAll(
            item("Move to the _next list or slider", "F12", () -> drawer.focusNext(paper)),
            MenuItems.check("_Reader and punch", "Ctrl+Shift+Y", settings.showTapes),
            gap(),
            item("Zoom _in", "Ctrl+Shift+I", window.scale::zoomIn),
            item("Zoom _out", "Ctrl+Shift+J", window.scale::zoomOut),
            item("Usual si_ze", "Ctrl+Shift+Z", () -> settings.zoom.set(1)),
            item("_Full screen", "F11", () -> stage.setFullScreen(!stage.isFullScreen())),
            gap(),
            MenuItems.check("_Light surroundings", "", settings.light),
            MenuItems.check("_Plain ink", "", settings.plainInk),
            MenuItems.check("Plain _typeface", "", settings.plainType),
            gap(),
            MenuItems.check("M_ute", "Ctrl+Shift+M", settings.mute),
            item("Loud_er", "Ctrl+Shift+Up", () -> turnVolume(VOLUME_STEP)),
            item("_Softer", "Ctrl+Shift+Down", () -> turnVolume(-VOLUME_STEP)));
    return view;
  }

  private void turnVolume(double step) {
    settings.volume.set(
        Math.max(0, Math.min(1, (double) Math.round((settings.volume.get() + step) * 10) / 10)));
    control.tell(Notice.info("Volume " + Math.round(100 * settings.volume.get()) + "%"));
  }

  Menu demonstrations(LineActions lines) {
    Menu demos = menu("_Demonstrations");
    for (Topic topic : Topic.ALL) {
      demos
          .getItems()
          .add(
              item(
                  "_" + (Topic.ALL.indexOf(topic) + 1) + " " + topic.title(),
                  "",
                  () -> lines.showDemo(topic)));
    }
    demos
        .getItems()
        .addAll(
            item("Choose from a _menu on the paper", "", () -> lines.showDemo(null)),
            gap(),
            pacing("_Pause or continue (Ctrl+Shift+U)", Presenter::togglePause),
            pacing("One _character (Down)", Presenter::stepCharacter),
            pacing("_Next step (Right)", Presenter::nextStep),
            pacing("P_revious step (Left)", Presenter::previousStep),
            items.when(
                Demonstration.class::isInstance,
                items.check(
                    "Stop at each _question",
                    "",
                    snapshot -> snapshot.demo() != null && snapshot.demo().asks(),
                    on -> DemoKeys.present(control, presenter -> presenter.setAsking(on)))),
            items.when(
                session -> session instanceof Demonstration,
                items.check(
                    "_Flow control in XON/XOFF",
                    "Ctrl+Shift+W",
                    snapshot ->
                        flowSettings(snapshot).filter(FlowDemoSettings::flowControl).isPresent(),
                    on ->
                        flowSettings(control.snapshot())
                            .ifPresent(
                                flow -> lines.changeDemoSettings(flow.withFlowControl(on))))));
    return demos;
  }

  /** {@link DemoKeys} has the keys, since they have other uses outside a demonstration. */
  private MenuItem pacing(String text, Consumer<Presenter> action) {
    return items.when(
        Demonstration.class::isInstance, item(text, "", () -> DemoKeys.present(control, action)));
  }

  private static Optional<FlowDemoSettings> flowSettings(Snapshot snapshot) {
    return snapshot.flow().map(FlowView::settings);
  }

  Menu help(Dialogs dialogs, MessageBar messages) {
    return menu(
        "_Help",
        item("The _manual", "", () -> Manual.open(control)),
        item("_Keys", "F1", () -> dialogs.make("Keys", KeyTable.make(), ButtonType.CLOSE).show()),
        item("_All messages…", "", messages.list::show),
        item("_Dismiss the message", "Ctrl+Shift+D", messages::dismiss));
  }
}
