package teleprinter.ui.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import teleprinter.device.Device;
import teleprinter.device.Profiles;
import teleprinter.device.saved.SavedProfiles;
import teleprinter.failure.BadInput;
import teleprinter.machine.Equipment;
import teleprinter.session.Demonstration;
import teleprinter.session.OnLine;
import teleprinter.session.Session;
import teleprinter.station.LiveSettings;
import teleprinter.station.Setup;
import teleprinter.ui.line.LineActions;
import teleprinter.ui.live.SessionControl;
import teleprinter.ui.parts.Dialogs;

/** Changes the running device, and saves it under a name. */
public final class DeviceActions {
  private final SessionControl control;
  private final Dialogs dialogs;
  private final LineActions lines;

  public DeviceActions(SessionControl control, Dialogs dialogs, LineActions lines) {
    this.control = control;
    this.dialogs = dialogs;
    this.lines = lines;
  }

  public void showSettings() {
    new SettingsDialog(this, control, dialogs).show();
  }

  public void set(String key, String value, Consumer<String> failed) {
    Session session = control.session();
    // Ask the station for the device, since an earlier change may not have reached a snapshot yet.
    control.ask(
        Equipment::device,
        before -> {
          try {
            change(
                session,
                before,
                before.with(key, value, "Not changed").checked("Not changed"),
                key,
                failed);
          } catch (BadInput e) {
            failed.accept(e.message().in(control.wording()));
          }
        });
  }

  private void change(
      Session session, Device before, Device after, String key, Consumer<String> failed) {

    if (session instanceof Demonstration
        && !before.line().withoutHandshake().equals(after.line().withoutHandshake())) {
      throw new BadInput("A demonstration's line is fixed. Choose a line of your own first.");
    }
    if (session instanceof OnLine onLine) {
      Setup setup = onLine.setup();
      Setup host = onLine.host();
      LiveSettings.checkChange(
          setup.rules().with(before),
          after,
          key,
          setup.address(),
          host == null ? null : host.address());
      if (LiveSettings.needReopening(before, after, setup.address())) {
        lines.reopenAs(setup.changedTo(after, control.snapshot().speed()), host, () -> {}, failed);
        return;
      }
    }
    session.station().post(now -> session.change(after, key, now));
  }

  void save(String name, Consumer<String> done, Consumer<String> failed) {
    Path place;
    try {
      place = SavedProfiles.newPlace(name, Profiles.BUILT_IN);
    } catch (BadInput e) {
      failed.accept(e.message().toString());
      return;
    }
    Runnable write =
        () ->
            control.ask(
                Equipment::device,
                device ->
                    control.inBackground(
                        () -> SavedProfiles.save(place, device.toToml()),
                        file ->
                            done.accept(
                                "Saved. It is now listed in Choose a line, and commands know it as "
                                    + name
                                    + "."),
                        failed));
    if (Files.exists(place)) {
      dialogs.confirm(
          "Replace a profile", "There is a profile " + name + " already.", "Replace", write);
    } else {
      write.run();
    }
  }
}
