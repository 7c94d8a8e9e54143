package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC3;

import java.util.Set;
import java.util.stream.IntStream;
import teleprinter.device.Device;
import teleprinter.frame.Signal;
import teleprinter.paper.Paper;
import teleprinter.text.CodeSource;

/**
 * What a {@link Machine} and a {@link Driver} have in common: their settings and their end of the
 * line.
 */
abstract class AbstractEquipment implements Equipment {
  final Speed speed;
  final Medium medium;
  final Paper paper;
  final Outlet outlet;
  final Effects effects;
  Device device;

  AbstractEquipment(
      Device device, Speed speed, Medium medium, Paper paper, Outlet outlet, Effects effects) {
    this.device = device;
    this.speed = speed;
    this.medium = medium;
    this.paper = paper;
    this.outlet = outlet;
    this.effects = effects;
  }

  abstract LineEndpoint endpoint();

  @Override
  public void awaitDc1() {
    endpoint().flow.received(DC3);
  }

  @Override
  public void lineChanged(boolean up) {
    endpoint().lineChanged(up);
  }

  @Override
  public void lineEnded() {
    endpoint().lineEnded();
  }

  @Override
  public Device device() {
    return device;
  }

  @Override
  public Paper paper() {
    return paper;
  }

  @Override
  public Speed speed() {
    return speed;
  }

  @Override
  public Medium medium() {
    return medium;
  }

  /** Sends a text that is fitted to the device, whatever its rules for transfers are. */
  abstract Job startFitted(String name, CodeSource text, Pacing pacing);

  /** The codes that end a line of a program. */
  abstract IntStream lineEnd();

  /** The sender that a text goes through at present. */
  Sender sender() {
    return endpoint().sender;
  }

  /** Does the work of {@link #sendText}, and returns the job that sends the text. */
  final Job startText(String name, CodeSource text, Pacing pacing) {
    return device.transfersPrograms()
        ? sender().add(new ProgramJob(name, text, pacing, device, lineEnd(), endpoint().flow::held))
        : startFitted(name, text, pacing);
  }

  @Override
  public void sendText(String name, CodeSource text, Pacing pacing) {
    startText(name, text, pacing);
  }

  @Override
  public boolean awaitsResume() {
    return Equipment.super.awaitsResume()
        || outlet.awaitsConsent()
        || endpoint().programs.awaitsUser();
  }

  @Override
  public void resume() {
    outlet.consent();
    endpoint().releaseDc3();
    sender().resume();
  }

  @Override
  public void signalsChanged(Set<Signal> on) {
    endpoint().signalsChanged(on);
  }
}
