package teleprinter.ui.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Wording;
import teleprinter.demo.Demo;
import teleprinter.demo.FlowDemoSettings;
import teleprinter.demo.Topic;
import teleprinter.device.Device;
import teleprinter.device.Keys;
import teleprinter.device.Profiles;
import teleprinter.failure.BadInput;
import teleprinter.failure.LineFailure;
import teleprinter.failure.Words;
import teleprinter.line.process.ProcessAddress;
import teleprinter.line.serial.PortInfo;
import teleprinter.machine.Notice;
import teleprinter.machine.Operation;
import teleprinter.machine.Speed;
import teleprinter.session.Computer;
import teleprinter.session.Demonstration;
import teleprinter.session.Offline;
import teleprinter.session.OnLine;
import teleprinter.session.Session;
import teleprinter.session.TextFiles;
import teleprinter.station.Lines;
import teleprinter.station.Overrides;
import teleprinter.station.Setup;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Dialogs;
import teleprinter.ui.parts.Settings;
import teleprinter.ui.tape.TapeActions;

/** Moving the machine between lines and demonstrations. */
public final class LineActions {
  private final SessionControl control;
  private final Dialogs dialogs;
  private final Settings settings;
  private final TapeActions tapes;
  private final Supplier<List<PortInfo>> ports;

  public LineActions(
      SessionControl control,
      Dialogs dialogs,
      Settings settings,
      TapeActions tapes,
      Supplier<List<PortInfo>> ports) {
    this.ports = ports;
    this.control = control;
    this.dialogs = dialogs;
    this.settings = settings;
    this.tapes = tapes;
    control
        .feed()
        .onSession(
            session -> {
              if (session instanceof OnLine onLine) {
                remember(onLine);
              }
            });
  }

  private void remember(OnLine session) {
    Setup setup = session.setup();
    Device device = setup.device();
    settings.remember(
        new Settings.Recent(
            session.station().lineName(),
            setup.source(),
            device.spelling(Keys.BAUD),
            device.get(Keys.FRAME).toString(),
            session.isDriving()));
  }

  public void choose() {
    choose(LineDialog.Purpose.CONNECT);
  }

  public void chooseToTest() {
    choose(LineDialog.Purpose.TEST);
  }

  public void chooseToProbe() {
    choose(LineDialog.Purpose.PROBE);
  }

  private void choose(LineDialog.Purpose purpose) {
    new LineDialog(this, control, dialogs, settings, ports).show(purpose);
  }

  public void openShell() {
    reopen(new Settings.Recent(ProcessAddress.SHELL, Profiles.DEFAULT, "", "", false));
  }

  public void bridge() {
    if (control.session() instanceof Computer computer) {
      BridgeDialog.show(this, dialogs, computer.setup());
    }
  }

  /** Null unless a line is open. */
  static @Nullable Setup running(SessionControl control) {
    return control.session() instanceof OnLine onLine ? onLine.setup() : null;
  }

  /**
   * The setup for a choice. The device that is running keeps the changes that were made to it.
   * Throws {@link BadInput} or {@link LineFailure}.
   */
  static Setup setup(Settings.Recent choice, boolean forceBaud, @Nullable Setup running) {
    if (choice.line().isEmpty()) {
      throw new BadInput("no line is chosen. Pick a port, or type its name.");
    }
    boolean same = running != null && running.source().equals(choice.device());
    Setup kept = same ? running : null;
    return new Setup(
            Lines.address(choice.line(), forceBaud),
            choice.driving() ? Setup.FarEnd.TERMINAL : Setup.FarEnd.HOST,
            kept == null ? Profiles.load(choice.device()) : kept.profile(),
            new Overrides(
                kept == null ? List.of() : kept.overrides().settings(),
                choice.baud(),
                choice.frame()),
            "the chosen ",
            running == null ? Speed.REAL : running.speed(),
            true)
        .from(choice.device());
  }

  void open(Settings.Recent choice, boolean forceBaud, Runnable done, Consumer<String> failed) {
    Setup running = running(control);
    control.inBackground(
        () -> {
          Setup chosen = setup(choice, forceBaud, running);
          TextFiles.warnOfProfile(choice.device(), control::warnLater);
          return chosen;
        },
        setup -> {
          Runnable go =
              () ->
                  leave(
                      () ->
                          control.switchTo(
                              paper -> OnLine.open(setup, null, paper),
                              isOn(choice.line()),
                              () -> {
                                settings.remember(choice);
                                done.run();
                              },
                              failed));
          if (choice.driving()) {
            tapes.unlessUnsaved(go);
          } else {
            go.run();
          }
        },
        failed);
  }

  /** Closes the line that is open, and opens it in another way. */
  public void reopenAs(Setup setup, @Nullable Setup host, Runnable done, Consumer<String> failed) {
    Runnable go = () -> leave(() -> openAgain(setup, host, done, failed));
    if (setup.isDriving()) {
      tapes.unlessUnsaved(go);
    } else {
      go.run();
    }
  }

  private void openAgain(
      Setup setup, @Nullable Setup host, Runnable done, Consumer<String> failed) {
    boolean binary = control.snapshot().status().binary();
    control.switchTo(
        paper -> OnLine.open(setup, host, paper),
        true,
        () -> {
          if (binary) {
            control.operate(Operation.BINARY_ON);
          }
          done.run();
        },
        failed);
  }

  /**
   * Closes a line for a test, if the session has it open. The test is given an action that reopens
   * it.
   */
  void lend(String line, Consumer<Runnable> test) {
    if (!(control.session() instanceof OnLine lender) || !isOn(line)) {
      test.accept(() -> {});
      return;
    }
    disconnect(
        () -> {
          Session idle = control.session();
          test.accept(
              () -> {
                if (control.session().equals(idle)) {
                  openAgain(lender.setup(), lender.host(), () -> {}, control::tellFailure);
                }
              });
        });
  }

  public void reopen(Settings.Recent choice) {
    open(choice, false, () -> {}, control::tellFailure);
  }

  boolean isOn(String line) {
    return control.session() instanceof OnLine
        && control.session().station().lineName().equals(line);
  }

  /** Closes the line, so that it can be tested or used by another program. */
  public void disconnect(Runnable then) {
    Device device = control.snapshot().device();
    leave(
        () ->
            control.switchTo(
                paper -> new Offline(device, paper),
                false,
                () -> {
                  control.tell(
                      Notice.info(
                          "The machine is on no line. LOCAL still works; Ctrl+Shift+L chooses a"
                              + " line."));
                  then.run();
                },
                control::tellFailure));
  }

  /** Starts a demonstration, or with null shows the host's menu. */
  public void showDemo(@Nullable Topic topic) {
    if (control.session() instanceof Demonstration running) {
      control.act(equipment -> running.demo().show(topic));
      return;
    }
    leave(
        () ->
            control.switchTo(
                paper ->
                    new Demonstration(
                        new Demo(
                            Profiles.load(Profiles.DEFAULT),
                            UnaryOperator.identity(),
                            Speed.REAL,
                            paper,
                            topic,
                            false)),
                false,
                () -> {},
                control::tellFailure));
  }

  public void changeDemoSettings(FlowDemoSettings flowSettings) {
    if (control.session() instanceof Demonstration running) {
      control.act(equipment -> running.demo().changeFlowSettings(flowSettings));
    }
  }

  /** Asks first when leaving would cut something short. */
  void leave(Runnable go) {
    Session session = control.session();
    List<String> losses = new ArrayList<>();
    if (!(session instanceof Demonstration) && control.snapshot().status().transfer() != null) {
      losses.add("What is being sent stops where it is.");
    }
    if (!session.files().isEmpty()) {
      losses.add(
          "These files will be closed, and record nothing more: "
              + Words.inert(
                  session.files().stream().map(Path::toString).collect(Collectors.joining(", ")))
              + ".");
    }
    if (losses.isEmpty()) {
      go.run();
    } else {
      dialogs.confirm(
          "Leave " + Words.inert(session.station().lineName()),
          String.join(" ", losses),
          "Leave",
          go);
    }
  }

  Wording wording() {
    return control.wording();
  }
}
