package teleprinter.ui.line;

import static teleprinter.frame.Nanos.SECOND;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import teleprinter.device.Device;
import teleprinter.device.Key;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.device.saved.SavedProfiles;
import teleprinter.diagnose.Probe;
import teleprinter.failure.BadInput;
import teleprinter.failure.Words;
import teleprinter.frame.Frame;
import teleprinter.line.serial.PortInfo;
import teleprinter.line.simulated.Loop;
import teleprinter.station.Lines;
import teleprinter.station.Setup;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.AnimationFrames;
import teleprinter.ui.parts.Controls;
import teleprinter.ui.parts.Dialogs;
import teleprinter.ui.parts.Settings;

/**
 * Chooses a line, with its device, baud rate and frame. If the line fails to open, the dialog stays
 * and says what to do.
 */
final class LineDialog {

  /** Why the dialog was opened, which decides its title and the button that Enter presses. */
  enum Purpose {
    CONNECT,
    TEST,
    PROBE
  }

  private static final List<String> ROLES =
      List.of("A computer: be its teleprinter", "A physical terminal: be its computer");
  private static final ButtonType CONNECT = new ButtonType("Connect", ButtonBar.ButtonData.OK_DONE);
  private static final ButtonType TEST =
      new ButtonType("Test by loopback…", ButtonBar.ButtonData.LEFT);
  private static final ButtonType PROBE = new ButtonType("Probe…", ButtonBar.ButtonData.LEFT);

  private final SessionControl control;
  private final Supplier<List<PortInfo>> lister;
  private List<PortInfo> ports;

  /** What the device has on this line, when the user chooses nothing else. */
  private String usualBaud = "";

  private String usualFrame = "";
  private boolean following;
  private final List<Settings.Recent> recent;
  private final ComboBox<String> line;
  private final ComboBox<String> role = box("role", "What is at the far end", ROLES);
  private final ComboBox<String> device =
      box(
          "device",
          "A built-in device, or the path of a profile",
          Stream.concat(Profiles.BUILT_IN.stream(), SavedProfiles.names().stream()).toList());
  private final ComboBox<String> baud =
      box(
          "baud",
          "Any baud rate",
          List.of(
              "45.45", "50", "74.2", "75", "110", "150", "300", "600", "1200", "2400", "4800",
              "9600", "19200", "38400", "115200"));
  private final ComboBox<String> frame =
      box(
          "frame",
          "Data bits, parity and stop bits",
          List.of("7E2", "7M2", "7O2", "7S2", "7E1", "7O1", "7N2", "8N1", "8N2", "5N1.5"));
  private final CheckBox forceBaud =
      Controls.described(
          new CheckBox("The adapter's chip was reprogrammed for this rate"),
          "Try a rate that this kind of chip is known to lack");
  private final Label about = Controls.styled(Controls.paragraph(""), "quiet");
  private final Label failure = Dialogs.outcome("line-failure");
  private final Dialog<ButtonType> dialog;

  LineDialog(
      LineActions lines,
      SessionControl control,
      Dialogs dialogs,
      Settings settings,
      Supplier<List<PortInfo>> lister) {
    this.control = control;
    this.lister = lister;
    ports = lister.get();
    recent = settings.recent();
    line = box("line", "A " + Lines.FORMS, lineNames());
    set(baud, "");
    set(frame, "");
    device.getEditor().textProperty().subscribe(this::followDevice);
    role.setEditable(false);
    role.valueProperty()
        .subscribe(
            () -> {
              if (List.of(Profiles.DEFAULT, Profiles.DEFAULT_DRIVEN).contains(text(device))) {
                set(device, choice().driving() ? Profiles.DEFAULT_DRIVEN : Profiles.DEFAULT);
              }
            });
    line.getEditor().textProperty().subscribe(this::lineChanged);

    dialog =
        dialogs.make(
            "Choose a line",
            Controls.column(
                Dialogs.form(
                    List.of(
                        Map.entry("Line", line),
                        Map.entry("", about),
                        Map.entry("Far end", role),
                        Map.entry("Device", device),
                        Map.entry("Baud", baud),
                        Map.entry("Frame", frame),
                        Map.entry("", forceBaud))),
                failure),
            TEST,
            PROBE,
            CONNECT,
            ButtonType.CANCEL);
    onButton(
        CONNECT,
        () -> lines.open(choice(), forceBaud.isSelected(), dialog::close, this::showFailure));
    onButton(
        TEST, () -> withSetup(setup -> new LoopbackDialog(lines, control, dialogs, setup).show()));
    onButton(
        PROBE,
        () ->
            withSetup(
                setup -> new ProbeDialog(lines, control, dialogs, setup, this::adopt).show()));
  }

  private void withSetup(Consumer<Setup> action) {
    Settings.Recent choice = choice();
    boolean forced = forceBaud.isSelected();
    Setup running = LineActions.running(control);
    control.inBackground(
        () -> LineActions.setup(choice, forced, running), action, this::showFailure);
  }

  private void adopt(Probe.Finding found) {
    role.setValue(ROLES.get(1));
    boolean five = Frame.parse(usualFrame).filter(Frame::isFiveLevel).isPresent();
    boolean foundFive = found.frame() != null && found.frame().isFiveLevel();
    // Keep a suitable device that the user has chosen, since the probe only guesses one from the
    // rate.
    boolean chosen =
        five == foundFive
            && !(five ? Profiles.BUILT_IN : List.of(Profiles.DEFAULT, Profiles.DEFAULT_DRIVEN))
                .contains(text(device));
    if (found.device() != null && !chosen) {
      set(device, found.device());
    } else if (found.device() == null && five) {
      set(device, Profiles.DEFAULT_DRIVEN);
    }
    set(frame, String.valueOf(found.frame()));
    if (found.baud() != null) {
      set(baud, Key.spell(found.baud()));
    }
  }

  void show(Purpose purpose) {
    ButtonType usual = purpose == Purpose.TEST ? TEST : purpose == Purpose.PROBE ? PROBE : CONNECT;
    for (ButtonType type : List.of(CONNECT, TEST, PROBE)) {
      ((Button) dialog.getDialogPane().lookupButton(type)).setDefaultButton(type.equals(usual));
    }
    if (purpose != Purpose.CONNECT) {
      dialog.setTitle(
          purpose == Purpose.TEST ? "Choose the adapter to test" : "Choose the terminal's port");
    }
    // What is typed replaces the suggestion, and is not joined to it.
    line.focusedProperty().subscribe(() -> Platform.runLater(line.getEditor()::selectAll));
    dialog.show();
    line.requestFocus();
    line.getEditor().selectAll();
    followPorts();
  }

  private List<String> lineNames() {
    return Stream.of(
            recent.stream().map(Settings.Recent::line),
            paths(true),
            Stream.of(Lines.FIXED_NAMES.split(", ")),
            paths(false))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  private void followPorts() {
    control.inBackground(
        lister,
        found -> {
          if (!found.equals(ports)) {
            ports = found;
            String typed = line.getEditor().getText();
            IndexRange selected = line.getEditor().getSelection();
            following = true;
            line.getItems().setAll(lineNames());
            set(line, typed);
            line.getEditor().selectRange(selected.getStart(), selected.getEnd());
            following = false;
            describe(typed);
          }
          if (dialog.isShowing()) {
            AnimationFrames.after(SECOND, this::followPorts);
          }
        });
  }

  /** Shows the device's own rate and frame, unless the user has chosen others. */
  private void followDevice() {
    String name = text(device);
    try {
      // Leave a half-typed name, or a pipe, until Connect is pressed.
      if (!Profiles.BUILT_IN.contains(name) && Profiles.files(name).isEmpty()) {
        return;
      }
      Settings.Recent plain = new Settings.Recent(text(line), name, "", "", choice().driving());
      Device usual = LineActions.setup(plain, false, null).device();
      usualBaud = follow(baud, usualBaud, usual.spelling(Keys.BAUD));
      usualFrame = follow(frame, usualFrame, usual.spelling(Keys.FRAME));
    } catch (BadInput | InvalidPathException notYet) {
      // Pressing Connect will report the problem.
    }
  }

  private static String follow(ComboBox<String> box, String before, String now) {
    if (text(box).isEmpty() || text(box).equals(before)) {
      set(box, now);
    }
    return now;
  }

  /**
   * The USB ports, or the on-board ones. On-board ports are listed last so that none is the
   * default, since one may be a console.
   */
  private Stream<String> paths(boolean usb) {
    return ports.stream().filter(port -> port.usbId().isEmpty() != usb).map(PortInfo::path);
  }

  /** A box that shows its first choice, and takes any other that is typed. */
  private static ComboBox<String> box(String id, String tip, List<String> choices) {
    ComboBox<String> box =
        Controls.described(new ComboBox<>(FXCollections.observableArrayList(choices)), tip);
    box.setId(id);
    box.setEditable(true);
    set(box, choices.get(0));
    return box;
  }

  private static void set(ComboBox<String> box, String value) {
    box.setValue(value);
    box.getEditor().setText(value);
  }

  private static String text(ComboBox<String> box) {
    return box.getEditor().getText().strip();
  }

  private void onButton(ButtonType type, Runnable action) {
    ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(type), false);
    Dialogs.onButton(dialog, type, action);
  }

  private void describe(String name) {
    about.setText(
        ports.stream()
            .filter(port -> port.path().equals(name))
            .findFirst()
            .map(
                port ->
                    Words.inert(
                        String.join(
                            "  ",
                            port.chip().toString(),
                            port.usbId(),
                            port.product(),
                            port.serialNumber())))
            .orElse(
                name.equals(Loop.URL)
                    ? "A loopback plug in software: what is sent comes back"
                    : Lines.startsProcess(name)
                        ? "Connect starts this program on your computer"
                        : "A port, shell:, or an address such as telnet://localhost:2323"));
  }

  private void lineChanged(String name) {
    if (following) {
      return;
    }
    describe(name);
    recent.stream()
        .filter(old -> old.line().equals(name))
        .findFirst()
        .ifPresent(
            old -> {
              role.setValue(ROLES.get(old.driving() ? 1 : 0));
              set(device, old.device());
              set(baud, old.baud());
              set(frame, old.frame());
            });
    followDevice();
  }

  private Settings.Recent choice() {
    return new Settings.Recent(
        text(line), text(device), text(baud), text(frame), ROLES.get(1).equals(role.getValue()));
  }

  private void showFailure(String message) {
    Dialogs.showOutcome(failure, message, false);
    Dialogs.refit(dialog);
  }
}
