package teleprinter.session;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import teleprinter.advice.Message;
import teleprinter.advice.Wording;
import teleprinter.device.Device;
import teleprinter.machine.Attendant;
import teleprinter.paper.Paper;
import teleprinter.script.Script;
import teleprinter.script.ScriptContext;
import teleprinter.script.ScriptRun;
import teleprinter.station.Setup;
import teleprinter.station.SlowTransferNotice;
import teleprinter.station.Station;

/** A session on a real line, in either role. Only these run scripts. */
public abstract sealed class OnLine extends Session permits Teleprinter, Computer {
  private volatile Setup setup;
  private volatile @Nullable ScriptRun script;
  private volatile List<Path> scriptFiles = List.of();

  OnLine(Station<?> station, Setup setup) {
    super(station);
    this.setup = setup;
    station.watch(new SlowTransferNotice(station));
    station.hostSide().ifPresent(side -> Attendant.of(side.equipment()).trustFrame());
    if (setup.hasChosenFrame()) {
      Attendant.of(station.equipment()).trustFrame();
    }
  }

  /** Opens a line in the role of its setup, and a terminal's host if it has one. */
  public static OnLine open(Setup setup, @Nullable Setup host, Paper paper) {
    return setup.isDriving()
        ? Computer.open(setup, host, paper)
        : new Teleprinter(setup.connect(paper), setup);
  }

  public Setup setup() {
    return setup;
  }

  /** The host's line; null unless a terminal is bridged to a host. */
  public abstract @Nullable Setup host();

  /**
   * What a script for these lines and this device is checked against. {@code binary} is of the side
   * at which it starts.
   */
  public static ScriptContext scriptContext(
      Setup setup,
      @Nullable Setup host,
      Device device,
      boolean atHost,
      boolean binary,
      TextFiles files,
      Consumer<Message> warnings) {
    return new ScriptContext(
        new ScriptContext.Side(
            setup.rules().with(device).withBinary(binary && !atHost),
            setup.address(),
            (file, line, changed) -> files.on(setup).open(file, line, changed, warnings)),
        host == null
            ? null
            : new ScriptContext.Side(
                host.rules().withBinary(binary && atHost),
                host.address(),
                (file, line, changed) ->
                    files.towardHost(host).open(file, line, changed, warnings)),
        atHost);
  }

  /** Starts a script. Call on the station's thread, or before the station starts. */
  public void run(Script chosen, boolean failureEndsRun) {
    ScriptRun earlier = script;
    if (earlier != null) {
      // The earlier script may still have a punch file open.
      station().dismiss(earlier);
    }
    ScriptRun started = new ScriptRun(chosen, station(), pacing(), failureEndsRun);
    script = started;
    scriptFiles = chosen.outputs();
    station().watch(started);
  }

  @Override
  public TextFiles textFiles() {
    return super.textFiles().on(setup);
  }

  @Override
  public Wording wording(Wording frontEnd) {
    ScriptRun run = script;
    return run == null ? frontEnd : run.wording(frontEnd);
  }

  @Override
  public boolean isRunningScript() {
    ScriptRun run = script;
    return run != null && run.isRunning();
  }

  @Override
  public void change(Device device, String key, long now) {
    super.change(device, key, now);
    setup = setup.changedTo(device, station().equipment().speed());
  }

  @Override
  public void cancel() {
    super.cancel();
    ScriptRun run = script;
    if (run != null) {
      run.cancel();
    }
  }

  @Override
  List<Path> scriptFiles() {
    return scriptFiles;
  }
}
