package teleprinter.demo;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import teleprinter.machine.Machine;
import teleprinter.machine.Operation;
import teleprinter.machine.Status;

/**
 * The steps of a demonstration, with the machine and host that they act on. Methods such as {@link
 * #say} and {@link #print} queue a step, and do not act at once.
 */
final class DemoScript {
  /** A line end with the fill that any carriage needs. */
  static final String NEW_LINE = "\r\n\0\0";

  private final Machine machine;
  private final Host host;
  private final StepSequence script = new StepSequence();
  private final Consumer<String> narrator;

  DemoScript(Machine machine, Consumer<String> narrator) {
    this.machine = machine;
    this.narrator = narrator;
    host = new Host(machine.device().line());
  }

  Machine machine() {
    return machine;
  }

  Host host() {
    return host;
  }

  StepSequence script() {
    return script;
  }

  /** Tells what to watch, or what was just measured, and leaves a moment to read it. */
  void say(Supplier<String> sentences) {
    script.act(() -> narrator.accept(sentences.get()));
    script.pause(2 * SECOND);
  }

  void say(String sentences) {
    say(() -> sentences);
  }

  /** The host sends text, and the script waits until the machine has printed it. */
  void print(String text) {
    script.act(() -> host.print(text));
    settle();
  }

  /** Someone types on the machine, at a good typist's speed. */
  void type(String text) {
    text.chars()
        .forEach(
            key -> {
              script.act(() -> machine.press(key));
              script.pause(170 * MILLISECOND);
            });
    settle();
  }

  void settle() {
    script.until(() -> host.isQuiet() && machine.status().work() != Status.Work.BUSY);
  }

  void operate(Operation operation, LongSupplier now) {
    script.act(() -> machine.operate(operation, now.getAsLong()));
  }
}
