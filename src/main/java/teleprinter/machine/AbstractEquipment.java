package teleprinter.machine;

import static teleprinter.ascii.Ascii.DC3;

import java.util.Set;
import java.util.stream.IntStream;
import teleprinter.device.Device;
import teleprinter.frame.Signal;
import teleprinter.machine.endpoint.LineEndpoint;
import teleprinter.machine.layout.OutputTranslator;
import teleprinter.machine.rules.LineRules;
import teleprinter.machine.send.Job;
import teleprinter.machine.send.ProgramJob;
import teleprinter.machine.send.Sender;
import teleprinter.paper.Paper;
import teleprinter.text.CodeSource;

/**
 * What a {@link Machine} and a {@link Driver} have in common: their settings and their end of the
 * line.
 */
abstract class AbstractEquipment implements Equipment {
  final Paper paper;
  final Outlet outlet;
  final Effects effects;
  LineRules rules;

  AbstractEquipment(LineRules rules, Paper paper, Outlet outlet, Effects effects) {
    this.rules = rules;
    this.paper = paper;
    this.outlet = outlet;
    this.effects = effects;
  }

  abstract LineEndpoint endpoint();

  /** Has the parts that keep something of the rules follow a change of them. */
  abstract void follow(LineRules changed);

  @Override
  public LineRules rules() {
    return rules;
  }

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
    return rules.device;
  }

  @Override
  public Paper paper() {
    return paper;
  }

  @Override
  public Speed speed() {
    return rules.speed;
  }

  @Override
  public Medium medium() {
    return rules.medium;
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
    if (!rules.programs) {
      return startFitted(name, text, pacing);
    }
    OutputTranslator exact = OutputTranslator.ofProgram(rules.frame, lineEnd());
    return sender().add(new ProgramJob(name, text, pacing, rules, exact, endpoint().flow::held));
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
