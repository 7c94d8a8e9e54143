package teleprinter.demo;

import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import teleprinter.demo.ArrivalsView.Arrival;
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

  /** A class reads about twenty characters a second. */
  private static final long READING_TIME = 50 * MILLISECOND;

  private static final long TIME_TO_NOTICE = 400 * MILLISECOND;
  private static final long TIME_TO_LOOK = 2500 * MILLISECOND;

  private final Machine machine;
  private final Host host;
  private final StepSequence script = new StepSequence();
  private final Narrator narrator;
  private final ArrivalLog arrivals;

  DemoScript(Machine machine, Narrator narrator, ArrivalLog arrivals) {
    this.arrivals = arrivals;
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

  /** Tells what to watch, or what was just measured, and leaves time to read it. "" is skipped. */
  void say(Supplier<String> sentences) {
    caption(sentences, false);
  }

  /** Puts a question, which the next caption answers. */
  void ask(Supplier<String> question) {
    caption(question, true);
  }

  void ask(String question) {
    ask(() -> question);
  }

  private void caption(Supplier<String> sentences, boolean isQuestion) {
    script.pauseAfter(
        () -> {
          String text = sentences.get();
          if (text.isEmpty()) {
            return 0;
          }
          // Some time must pass even after a teacher's question, or the answer would show at once.
          return narrator.show(sentences, isQuestion)
              ? MILLISECOND
              : SECOND + text.length() * READING_TIME;
        });
  }

  void say(String sentences) {
    say(() -> sentences);
  }

  /**
   * Tells what is about to happen. That starts at once, and must last long enough for the caption
   * to be read.
   */
  void announce(Supplier<String> sentences) {
    script.pauseAfter(
        () -> {
          narrator.show(sentences, false);
          return TIME_TO_NOTICE;
        });
  }

  void announce(String sentences) {
    announce(() -> sentences);
  }

  /** Rests the picture on the newest such character, and takes the caption's facts from it. */
  void sayOf(Predicate<Arrival> subject, Function<Arrival, String> sentences) {
    say(() -> arrivals.lookAt(subject).map(sentences).orElse(""));
  }

  void askOf(Predicate<Arrival> subject, Function<Arrival, String> question) {
    ask(() -> arrivals.lookAt(subject).map(question).orElse(""));
  }

  /** The host sends text, and the script waits until the machine has printed it. */
  void print(String text) {
    script.act(() -> host.print(text));
    settle();
  }

  /** As {@link #print}, but the host waits after each character that is worth a look. */
  void printSlowly(String text, IntPredicate worthALook) {
    int start = 0;
    for (int place = 0; place < text.length(); place++) {
      if (worthALook.test(place)) {
        print(text.substring(start, place + 1));
        script.pause(TIME_TO_LOOK);
        start = place + 1;
      }
    }
    print(text.substring(start));
  }

  /** As {@link #type}, with time to look at each key's row. */
  void typeSlowly(String text) {
    for (int i = 0; i < text.length(); i++) {
      type(text.substring(i, i + 1));
      script.pause(TIME_TO_LOOK);
    }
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
