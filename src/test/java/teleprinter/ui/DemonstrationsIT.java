package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import teleprinter.demo.Demo;
import teleprinter.demo.Topic;
import teleprinter.device.Profiles;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperLine;
import teleprinter.session.Demonstration;
import teleprinter.system.Threads;
import teleprinter.testing.Eventually;
import teleprinter.ui.paper.Platen;
import teleprinter.ui.tape.TapeStrip;

/** A teacher's keys and a projector's size, in the real window. */
class DemonstrationsIT extends WindowTest {
  private Demo openAsking(Topic topic) {
    Demo demo =
        new Demo(
            Profiles.load("model33"), device -> device, new Speed(100), new Paper(), topic, false);
    demo.presenter().setAsking(true);
    open(new Demonstration(demo));
    return demo;
  }

  private void awaitCaption(String words, boolean paused) {
    Text caption = (Text) node("#narration");
    Eventually.holds(
        () -> {
          assertThat(fx(caption::getText)).contains(words);
          assertThat(snapshot().demo().paused()).isEqualTo(paused);
        });
  }

  private void resize(int width, int height) {
    Scene scene = window.stage.getScene();
    Eventually.holds(
        () -> {
          inFx(
              () -> {
                window.stage.setWidth(width);
                window.stage.setHeight(height);
              });
          assertThat(fx(scene::getWidth)).isBetween(width - 10.0, (double) width);
        });
  }

  private long received() {
    return snapshot().status().counters().received();
  }

  @Test
  void aTeacherPausesStepsAndGoesBackAndThePaperIsThatOfAnUnbrokenRun() {
    openAsking(Topic.PARITY);
    awaitCaption("how can the machine tell?", true);
    long before = received();
    for (int step = 1; step <= 3; step++) {
      keys("Down");
      long expected = before + step;
      Eventually.holds(() -> assertThat(received()).isEqualTo(expected));
    }
    awaitPaper("PAY");
    keys("Right");
    awaitCaption("It counts the ones", true);
    assertThat(fx(((Text) node("#step"))::getText)).isEqualTo("Step 3 of 7");

    keys("Right");
    awaitCaption("parity caught 3", true);
    keys("Prior");
    awaitCaption("It counts the ones", true);
    keys("ctrl+shift+u");
    awaitCaption("two bits of the same character?", true);
    click("#pause");
    awaitCaption("Esc shows the menu", false);
    assertThat(
            snapshot().roll().lines().stream().map(PaperLine::text).filter(line -> !line.isEmpty()))
        .containsExactly(
            "PAY 100 DOLLARS TO THE BEARER",
            "PAY ␦00 DOLLA␦S TO THE␦BEARER",
            "PAY 700 DOLLARS TO THE BEARER");
    assertThat(snapshot().status().counters().sent()).isZero();
  }

  @Test
  void escapeLeavesTheTapeDemonstrationAndIsNotPunched() {
    openAsking(Topic.TAPE);
    awaitCaption("How can you correct a hole?", true);
    long rows = snapshot().reels().punch().length();
    keys("Escape");
    awaitText("#message", "choose a demonstration");
    awaitPaper("2 PAPER TAPE");
    assertThat(snapshot().reels().punch().length()).isEqualTo(rows);
  }

  @Test
  void onAProjectorEveryCaptionIsLargeAndWhole() {
    Demo demo = openAsking(Topic.TAPE);
    resize(1280, 720);
    TapeStrip tape = (TapeStrip) node("#large-punch-tape");
    Eventually.holds(() -> assertThat(fx(tape::pitch)).isGreaterThanOrEqualTo(22));

    Text caption = (Text) node("#narration");
    Map<String, Double> sizes = new ConcurrentHashMap<>();
    List<String> cutOff = new CopyOnWriteArrayList<>();
    inFx(
        () ->
            window
                .stage
                .getScene()
                .addPostLayoutPulseListener(
                    () -> {
                      if (window.control.snapshot().hasPicture()) {
                        sizes.put(caption.getText(), caption.getFont().getSize());
                      }
                      if (!caption
                          .getParent()
                          .getLayoutBounds()
                          .contains(caption.getBoundsInParent())) {
                        cutOff.add(caption.getText());
                      }
                    }));
    for (Topic topic : Topic.ALL) {
      demo.station()
          .post(
              now -> {
                demo.show(topic);
                demo.presenter().togglePause();
              });
      for (int step = 0; step < 10; step++) {
        Threads.sleep(150 * MILLISECOND);
        demo.station().post(now -> demo.presenter().nextStep());
      }
    }
    assertThat(sizes)
        .hasSizeGreaterThan(20)
        .allSatisfy((text, size) -> assertThat(size).as(text).isGreaterThanOrEqualTo(26));
    assertThat(cutOff).isEmpty();
  }

  @Test
  void onAProjectorTheLampsAndTheColumnNumbersCanBeRead() {
    openAsking(Topic.XONXOFF);
    resize(1280, 750);
    Eventually.holds(() -> assertThat(fx(window.paper::platen).numberSize()).isBetween(18.0, 24.0));
    Platen at = fx(window.paper::platen);
    assertThat(at.printLine() / at.line()).isGreaterThan(10);
    // The display is larger than a projector, so zoom stands in for the scale of a full screen.
    keys("ctrl+shift+i ctrl+shift+i ctrl+shift+i");
    Labeled lamp = (Labeled) node("#lamp-xoff");
    Eventually.holds(() -> assertThat(fx(lamp::getFont).getSize()).isGreaterThanOrEqualTo(18));
  }

  @Test
  void zoomEnlargesTheButtonsAndTheDialogsToo() throws IOException {
    connect("model33");
    Labeled button = (Labeled) node("LOCAL");
    keys("ctrl+shift+i ctrl+shift+i ctrl+shift+i ctrl+shift+i");
    Eventually.holds(() -> assertThat(fx(button::getFont).getSize()).isGreaterThanOrEqualTo(22));
    keys("F1");
    assertThat(fx(((Labeled) node("Close"))::getFont).getSize()).isGreaterThanOrEqualTo(22);
  }
}
