package teleprinter.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import teleprinter.device.Profiles;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperText;
import teleprinter.station.Watcher;
import teleprinter.tape.Tape;
import teleprinter.testing.Listener;

/** Pausing and stepping, on the simulated clock. */
class PresenterTest {
  private record Result(String paper, List<Integer> tape) {}

  private final List<Demo.View> stops = new ArrayList<>();

  /** Plays to the end. Whenever time stands still, {@code teacher} presses a key. */
  private Result play(Topic topic, Consumer<Presenter> atStart, Consumer<Presenter> teacher) {
    Paper paper = new Paper();
    Demo demo = new Demo(Profiles.load("model33"), device -> device, Speed.MAX, paper, topic, true);
    demo.station().post(now -> atStart.accept(demo.presenter()));
    demo.station()
        .watch(
            new Watcher() {
              private int stillSteps;

              @Override
              public long tick(long now) {
                stillSteps =
                    demo.view().paused() && !demo.presenter().isRushing() ? stillSteps + 1 : 0;
                if (stillSteps == 20) {
                  stops.add(demo.view());
                  demo.station().post(time -> teacher.accept(demo.presenter()));
                  stillSteps = 0;
                }
                return stillSteps > 0 ? now : NEVER;
              }
            });
    Listener.runToEnd(demo.station());
    Tape tape = demo.station().equipment().reader().tape();
    return new Result(
        PaperText.of(paper.lines(), true).strip(),
        IntStream.range(0, tape.length()).mapToObj(tape::row).toList());
  }

  private Result unbroken(Topic topic) {
    return play(topic, presenter -> {}, presenter -> {});
  }

  @ParameterizedTest
  @EnumSource(Topic.class)
  void anyMixtureOfStepsPrintsAndPunchesWhatAnUnbrokenRunDoes(Topic topic) {
    Result whole = unbroken(topic);
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      Result stepped =
          play(
              topic,
              Presenter::togglePause,
              presenter -> {
                int key = random.nextInt(100);
                if (key < 2) {
                  presenter.previousStep();
                } else if (key < 7) {
                  presenter.nextStep();
                } else {
                  presenter.stepCharacter();
                }
              });
      assertThat(stepped).as("seed " + seed).isEqualTo(whole);
    }
    assertThat(stops).hasSizeGreaterThan(200);
  }

  @ParameterizedTest
  @EnumSource(Topic.class)
  void askingStopsAtEachQuestionAndNowhereElse(Topic topic) {
    assertThat(play(topic, presenter -> presenter.setAsking(true), Presenter::nextStep))
        .isEqualTo(unbroken(topic));
    assertThat(stops)
        .hasSizeGreaterThan(1)
        .allSatisfy(stop -> assertThat(stop.narration()).endsWith("?"));
  }

  private <V> List<V> everyPicture(Topic topic, Class<V> kind) {
    play(topic, Presenter::togglePause, Presenter::stepCharacter);
    return stops.stream().map(Demo.View::picture).map(kind::cast).toList();
  }

  @Test
  void aStepShowsEveryFrameWithTheBitsThatNoiseFlipped() {
    List<ArrivalsView> pictures = everyPicture(Topic.PARITY, ArrivalsView.class);
    assertThat(pictures.stream().map(picture -> picture.arrivals().size()).distinct())
        .containsSequence(IntStream.range(0, 90).boxed().toList());
    assertThat(
            pictures.get(pictures.size() - 1).arrivals().stream()
                .map(each -> Integer.bitCount(each.sent() ^ each.received()))
                .filter(flips -> flips > 0))
        .containsExactly(1, 1, 1, 2);
  }

  @Test
  void theBufferAndTheWireHoldTheTextInOrderAndEveryLossFalls() {
    String text =
        IntStream.rangeClosed(1, 4)
                .mapToObj(n -> n + " THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG\r\n")
                .collect(Collectors.joining())
            + "\n";
    List<FlowView> pictures = everyPicture(Topic.XONXOFF, FlowView.class);
    assertThat(pictures)
        .filteredOn(flow -> flow.lost() == 0)
        .allSatisfy(
            flow ->
                assertThat(text)
                    .contains(
                        flow.waiting()
                            + flow.toPrinter().stream()
                                .map(each -> Character.toString(each.code()))
                                .collect(Collectors.joining())));
    assertThat(pictures).anyMatch(flow -> flow.senderStopped() && !flow.toPrinter().isEmpty());
    assertThat(pictures)
        .filteredOn(flow -> flow.falling().stream().anyMatch(each -> each.progress() == 0))
        .hasSizeGreaterThanOrEqualTo(77);
  }

  @Test
  void theRubOutAddsHolesToTheR() {
    assertThat(everyPicture(Topic.TAPE, TapeView.class))
        .containsSubsequence(
            new TapeView(TapeView.Action.BACKED_UP, 22, 0xD2, -1, 0),
            new TapeView(TapeView.Action.PUNCHED, 22, 0xFF, 0xD2, 0));
  }

  private List<Demo.View> everyCaption(Topic topic) {
    play(
        topic,
        presenter -> {
          presenter.togglePause();
          presenter.nextStep();
        },
        Presenter::nextStep);
    return stops;
  }

  @ParameterizedTest
  @EnumSource(Topic.class)
  void theStepsAreCountedToTheirStatedNumber(Topic topic) {
    assertThat(everyCaption(topic).stream().map(Demo.View::step).distinct())
        .containsExactlyElementsOf(IntStream.rangeClosed(1, topic.steps).boxed().toList());
    assertThat(stops).allMatch(view -> view.steps() == topic.steps);
  }

  @ParameterizedTest
  @CsvSource({
    "PARITY,R 1 SP SP 1 1",
    "CARRIAGE,CR CR LF LF CR CR N NUL",
    "SHIFTS,FIGS LTRS LTRS Y"
  })
  void atEachCaptionThePictureRestsOnWhatThatNames(Topic topic, String subjects) {
    List<String> shown = new ArrayList<>();
    for (Demo.View view : everyCaption(topic)) {
      ArrivalsView picture = (ArrivalsView) view.picture();
      if (picture.subject() >= 0) {
        String name = picture.arrivals().get(picture.subject()).sentName(picture.device());
        assertThat(view.narration()).containsPattern("\\b" + name + "\\b");
        shown.add(name);
      }
    }
    assertThat(shown).containsExactly(subjects.split(" "));
  }

  @Test
  void theMarksAreHiddenWhileTheyWouldAnswerTheQuestion() {
    assertThat(everyCaption(Topic.XONXOFF).stream().map(view -> view.flow().showsMarks()))
        .startsWith(false, false, true);
  }
}
