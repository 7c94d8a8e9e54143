package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.image.PixelReader;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.station.Outcome;
import teleprinter.testing.Eventually;
import teleprinter.testing.Tools;
import teleprinter.ui.paper.PaperView;
import teleprinter.ui.paper.Platen;
import teleprinter.ui.parts.Lamp;
import teleprinter.ui.parts.ResizableCanvas;
import teleprinter.ui.parts.Settings;

class PaperIT extends WindowTest {
  private static String numbered(int lines) {
    return IntStream.rangeClosed(1, lines)
        .mapToObj(n -> "LINE " + n + "\r\n")
        .collect(Collectors.joining());
  }

  /** How dark each line of pixels' worth of a cell is, summed. */
  private double inkAt(int column) {
    return fx(
        () -> {
          Platen at = window.paper.platen();
          PixelReader pixels = window.paper.snapshot(null, null).getPixelReader();
          double ink = 0;
          for (int y = (int) (at.printLine() - 5 * at.line());
              y < at.printLine() - 4 * at.line();
              y++) {
            for (int x = (int) (at.middleOf(column) - at.cell());
                x < at.middleOf(column) + at.cell();
                x++) {
              ink += Math.max(0, 0.9 - pixels.getColor(x, y).getBrightness());
            }
          }
          return ink;
        });
  }

  @Test
  void inkDarkensWhenItIsStruckAgain() throws IOException {
    connect("model33 frame=8N1");
    far.write(" ".repeat(20) + "H    H\bH\bH\r\n\n\n\n");
    Eventually.holds(() -> assertThat(inkAt(25)).isGreaterThan(1.2 * inkAt(20)).isGreaterThan(10));
    assertThat(inkAt(20)).isGreaterThan(5);
    assertThat(inkAt(30)).as("the grain").isLessThan(1);
  }

  @Test
  void theCarriageStepsLiftsGlidesBackAndChatters() throws IOException {
    connect("model33 frame=8N1 return-ms=3000");
    Node carriage = node("#carriage");
    Platen at = fx(window.paper::platen);
    AtomicBoolean lifted =
        everHolds(node("#typewheel").translateYProperty(), y -> y.doubleValue() < 0);
    far.write("A");
    awaitTrue(lifted);
    far.write("\r" + "A".repeat(40));
    Eventually.holds(
        () -> assertThat(fx(carriage::getTranslateX)).isEqualTo(Math.rint(at.middleOf(40))));
    AtomicBoolean onItsWay =
        everHolds(
            carriage.translateXProperty(),
            x -> x.doubleValue() > at.middleOf(1) && x.doubleValue() < at.middleOf(39));
    far.write("\r");
    Eventually.holds(
        () -> assertThat(fx(carriage::getTranslateX)).isEqualTo(Math.rint(at.middleOf(0))));
    assertThat(onItsWay).isTrue();
    lifted.set(false);
    far.close();
    awaitTrue(lifted);
    awaitText("#message", "Disconnected");
  }

  @Test
  void onlyWhatIsVisibleIsDrawnAndThePaperRollsBack() throws IOException {
    connect("model33 frame=8N1");
    far.write(numbered(5000));
    awaitPaper("LINE 5000");
    assertThat(drawnLines()).hasSizeLessThan(60);
    keys("Home Next");
    awaitPaper("LINE 1", "LINE 12");
    keys("x");
    awaitPaper("LINE 5000");
  }

  @Test
  void theLineDoesNotWaitForAWindowThatIsStuck() throws IOException {
    connect("model33 frame=8N1 answerback=OK");
    CompletableFuture<Void> freed = new CompletableFuture<>();
    owned(() -> freed.complete(null));
    Platform.runLater(freed::join);
    far.write(numbered(50_000) + "\005");
    Eventually.holds(() -> assertThat(far.heard().text()).contains("OK"));
  }

  @Test
  void theLampsFollowTheLineAndASilentBellFlashes() throws IOException {
    write("window.properties", "mute=true");
    connect("model33");
    List<AtomicBoolean> flashes =
        List.of(
            everLit("#lamp-send"),
            everLit("#lamp-receive"),
            everLit("#lamp-parity"),
            everLit("#lamp-bell"),
            everHolds(
                fx(() -> window.paper.lookup("#bell-flash")).visibleProperty(),
                visible -> visible));
    keys("a");
    far.write("\u0093\007");
    awaitLit("#lamp-xoff");
    flashes.forEach(WindowTest::awaitTrue);
  }

  @Test
  void textIsSelectedCopiedFoundSavedAndTornOff() throws IOException {
    connect("model33 frame=8N1");
    far.write(numbered(200));
    // The last line is drawn before its line feed has moved the paper.
    Eventually.holds(() -> assertThat(snapshot().roll().halfLine()).isEqualTo(2 * 200));
    awaitPaper("LINE 200");
    Platen at = fx(window.paper::platen);
    point(window.paper, at.middleOf(4.5), at.printLine() - 2.5 * at.line());
    xdotool("mousedown", "1");
    point(window.paper, at.middleOf(3.5), at.printLine() - 1.5 * at.line());
    xdotool("mouseup", "1");
    keys("ctrl+shift+c");
    Eventually.holds(() -> assertThat(clipboard()).isEqualTo("199\nLINE"));
    keys("ctrl+shift+f");
    node("#find");
    xdotool("type", "line 17");
    Eventually.holds(() -> assertThat(fx(window.paper::selection).start().line()).isEqualTo(178));
    keys("Return");
    Eventually.holds(() -> assertThat(fx(window.paper::selection).start().line()).isEqualTo(177));
    awaitText("#found", "10 of 11");
    keys("Escape");
    inFx(() -> window.documents.saveTo(folder.resolve("paper.pdf"), () -> {}));
    awaitText("#message", "Saved 200 lines");
    assertThat(Tools.output("pdftotext", folder.resolve("paper.pdf").toString(), "-"))
        .contains("LINE 1\n", "LINE 200");
    keys("ctrl+shift+t");
    focus("Tear off");
    click("Tear off");
    Eventually.holds(() -> assertThat(drawnLines()).isEmpty());
    assertThat(far.heard().bytes()).as("nothing of this reached the line").isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "900,560,model33",
    "900,560,model15",
    "1024,570,model33",
    "1366,730,model33",
    "1366,730,model15",
    "1024,700,la36",
    "1920,1080,la36",
    "3840,2100,model33"
  })
  void nothingIsCutOffAtAnySize(int width, int height, String device) throws IOException {
    write("window.properties", "width=" + width + "\nheight=" + height);
    connect(device);
    assertFits();
    keys("F3");
    node("#waveform");
    assertFits();
    keys("F4");
    click("1  XON/XOFF");
    node("#flow-plot");
    assertFits();
  }

  private void assertFits() {
    Eventually.holds(
        () ->
            assertThat(
                    fx(
                        () -> {
                          Parent root = window.stage.getScene().getRoot();
                          Bounds whole =
                              new BoundingBox(
                                  -1,
                                  -1,
                                  window.stage.getScene().getWidth() + 2,
                                  window.stage.getScene().getHeight() + 2);
                          List<Node> parts =
                              nodes(root)
                                  .filter(
                                      node ->
                                          node instanceof ButtonBase
                                              || node instanceof Slider
                                              || node instanceof Lamp
                                              || node instanceof ResizableCanvas
                                              || node instanceof PaperView)
                                  .toList();
                          Function<Node, Bounds> place =
                              node ->
                                  node.localToScene(
                                      new BoundingBox(
                                          1,
                                          1,
                                          node.getLayoutBounds().getWidth() - 2,
                                          node.getLayoutBounds().getHeight() - 2));
                          Stream<String> outside =
                              parts.stream()
                                  .filter(
                                      part ->
                                          !whole.contains(place.apply(part))
                                              || parts.stream()
                                                  .anyMatch(
                                                      other ->
                                                          other != part
                                                              && place
                                                                  .apply(other)
                                                                  .intersects(place.apply(part))))
                                  .map(Node::toString);
                          Stream<String> shortened =
                              nodes(root)
                                  .filter(
                                      node ->
                                          node instanceof Text text
                                              && text.getText().contains("...")
                                              && !text.getText().contains("port"))
                                  .map(Node::toString);
                          return Stream.concat(outside, shortened).toList();
                        }))
                .isEmpty());
    Platen at = fx(window.paper::platen);
    assertThat(at.span()).isCloseTo(at.width(), within(0.01));
  }

  @Test
  void zoomAndTheOtherSettingsAreRemembered() throws IOException {
    connect("model33");
    double cell = fx(window.paper::platen).cell();
    keys("ctrl+shift+i ctrl+shift+m F11");
    Eventually.holds(() -> assertThat(fx(window.stage::isFullScreen)).isTrue());
    keys("F11");
    Eventually.holds(() -> assertThat(fx(window.paper::platen).cell()).isGreaterThan(cell));
    keys("ctrl+shift+q");
    assertThat(window.closed().join()).isEqualTo(Outcome.DONE);
    Settings again = Settings.load(folder);
    assertThat(List.of(again.zoom.get(), again.mute.get(), again.recent().get(0).line()))
        .isEqualTo(List.of(1.15, true, far.toString()));
  }

  @Test
  void everyControlHasANameAndATip() throws IOException {
    connect("model33");
    assertThat(
            fx(
                () ->
                    nodes(window.stage.getScene().getRoot())
                        .filter(node -> node instanceof ButtonBase && !(node instanceof MenuButton))
                        .toList()))
        .hasSizeGreaterThan(70)
        .allSatisfy(
            button -> {
              assertThat(button.getAccessibleHelp()).isNotBlank();
              assertThat(
                      (String) fx(() -> button.queryAccessibleAttribute(AccessibleAttribute.TEXT)))
                  .isNotBlank();
            });
    point("B.SP");
    Eventually.holds(() -> assertThat(fx(((Control) node("B.SP"))::getTooltip)).isNotNull());
  }
}
