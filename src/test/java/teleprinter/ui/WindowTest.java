package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.input.Clipboard;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import teleprinter.demo.Demo;
import teleprinter.demo.Topic;
import teleprinter.device.Profiles;
import teleprinter.line.LineAddress;
import teleprinter.line.serial.PortInfo;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.session.Demonstration;
import teleprinter.session.OnLine;
import teleprinter.session.Session;
import teleprinter.station.Lines;
import teleprinter.station.Overrides;
import teleprinter.station.Setup;
import teleprinter.system.Threads;
import teleprinter.testing.Eventually;
import teleprinter.testing.Locks;
import teleprinter.testing.ProductTest;
import teleprinter.testing.Pty;
import teleprinter.testing.Samples;
import teleprinter.testing.Tools;
import teleprinter.ui.live.Snapshot;
import teleprinter.ui.paper.InkLine;
import teleprinter.ui.parts.Flash;
import teleprinter.ui.parts.Settings;

/**
 * For tests of the real window, on a display of their own, worked by real X key and pointer events.
 */
@Execution(ExecutionMode.CONCURRENT)
@ResourceLock(Locks.WINDOWS_ON_DISPLAY)
abstract class WindowTest extends ProductTest {
  final List<String> warnings = new CopyOnWriteArrayList<>();
  final List<PortInfo> ports = new CopyOnWriteArrayList<>();
  MainWindow window;
  Pty far;

  @BeforeAll
  static void startToolkit() {
    Tools.need(System.getenv("TELEPRINTER_TEST_DISPLAY") != null, "a display of the tests' own");
    Desktop.awaitStart();
  }

  static <T> T fx(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  static void inFx(Runnable work) {
    fx(Executors.callable(work));
  }

  /** Opens the window on a pseudo-terminal whose other end is {@link #far}. */
  void connect(String device) throws IOException {
    open(device, false);
  }

  void open(String device, boolean driving) throws IOException {
    far = port();
    open(
        OnLine.open(
            setup(Lines.address(far.toString(), false), device, driving), null, new Paper()));
  }

  static Setup setup(LineAddress address, String device, boolean driving) {
    Setup.FarEnd role = driving ? Setup.FarEnd.TERMINAL : Setup.FarEnd.HOST;
    return new Setup(address, role, Samples.device(device), Overrides.NONE, "", Speed.MAX, true);
  }

  void open(Session session) {
    window =
        fx(
            () ->
                new MainWindow(
                    Settings.load(folder),
                    session,
                    warnings::add,
                    () -> List.copyOf(ports),
                    Stage::show));
    MainWindow opened = window;
    owned(
        () -> {
          opened.exit();
          opened.closed().join();
          inFx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
          assertThat(warnings).noneMatch(warning -> warning.contains("a fault"));
        });
    focus("Teleprinter");
  }

  void openDemo(Topic topic) {
    open(
        new Demonstration(
            new Demo(
                Profiles.load("model33"),
                device -> device,
                new Speed(60),
                new Paper(),
                topic,
                false)));
  }

  static void focus(String title) {
    Eventually.holds(
        () -> {
          xdotool("search", "--onlyvisible", "--name", "^" + title, "windowactivate");
          assertThat(
                  fx(
                      () ->
                          Window.getWindows().stream()
                              .anyMatch(
                                  each ->
                                      each.isFocused()
                                          && each instanceof Stage stage
                                          && stage.getTitle().startsWith(title))))
              .isTrue();
        });
    awaitStill();
  }

  /** Gives the keyboard to a window that is not one of this process's stages, once it is still. */
  static void focusOther(String title) {
    Eventually.holds(
        () -> {
          xdotool("search", "--onlyvisible", "--name", "^" + title, "windowactivate");
          String[] active = {"xdotool", "getactivewindow", "getwindowname", "getwindowgeometry"};
          String before = Tools.output(active);
          assertThat(before).startsWith(title);
          Threads.sleep(350 * MILLISECOND);
          assertThat(Tools.output(active)).isEqualTo(before);
        });
  }

  private static List<Bounds> places() {
    return fx(
        () ->
            Window.getWindows().stream()
                .map(each -> each.getScene().getRoot())
                .map(root -> root.localToScreen(root.getLayoutBounds()))
                .toList());
  }

  /** A new window is framed, sized and centred in steps, and a click meanwhile would miss. */
  private static void awaitStill() {
    Eventually.holds(
        () -> {
          List<Bounds> before = places();
          Threads.sleep(350 * MILLISECOND);
          assertThat(places()).isEqualTo(before);
        });
  }

  static void xdotool(String... words) {
    Tools.output(Stream.concat(Stream.of("xdotool"), Stream.of(words)).toArray(String[]::new));
  }

  static void keys(String keys) {
    xdotool(("key " + keys).split(" "));
  }

  static Stream<Node> nodes(Node root) {
    if (!root.isVisible()) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(root),
        root instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(WindowTest::nodes)
            : Stream.empty());
  }

  /**
   * A visible node of the newest window that has one: by #id, or a button by its text or spoken
   * name.
   */
  static Node node(String name) {
    AtomicReference<Node> found = new AtomicReference<>();
    Eventually.holds(
        () ->
            found.set(
                fx(() -> {
                      List<Window> windows = new ArrayList<>(Window.getWindows());
                      Collections.reverse(windows);
                      return windows.stream()
                          .flatMap(
                              each -> {
                                // A new node has no place until the next pulse, and a click would
                                // miss.
                                each.getScene().getRoot().applyCss();
                                each.getScene().getRoot().layout();
                                return nodes(each.getScene().getRoot());
                              })
                          .filter(
                              node ->
                                  name.equals("#" + node.getId())
                                      || (node instanceof ButtonBase button
                                          && (name.equals(button.getText())
                                              || name.equals(button.getAccessibleText()))))
                          .findFirst();
                    })
                    .orElseThrow(() -> new AssertionError("nothing is called " + name))));
    return found.get();
  }

  static void point(Node node, double x, double y) {
    Point2D place = fx(() -> node.localToScreen(x, y));
    xdotool(
        "mousemove",
        String.valueOf(Math.round(place.getX())),
        String.valueOf(Math.round(place.getY())));
  }

  static void point(String name) {
    Node node = node(name);
    Bounds bounds = fx(node::getLayoutBounds);
    point(node, bounds.getCenterX(), bounds.getCenterY());
  }

  static void click(String... names) {
    for (String name : names) {
      point(name);
      xdotool("click", "1");
    }
  }

  /** Replaces the text of a field. */
  static void fill(String id, String text) {
    Node field = node(id);
    point(field, 20, 10);
    xdotool("click", "1", "key", "ctrl+a", "type", text.replace('\n', '\r'));
  }

  static void awaitText(String id, String text) {
    Eventually.holds(
        () -> {
          Node label = node(id);
          assertThat(fx(((Labeled) label)::getText)).contains(text);
        });
  }

  static void awaitLit(String name) {
    Node node = node(name);
    Eventually.holds(
        () ->
            assertThat(fx(() -> node.getPseudoClassStates().contains(Flash.LIT)))
                .as(name)
                .isTrue());
  }

  /** Notes whether something that passes quickly ever happens. */
  static <T> AtomicBoolean everHolds(ObservableValue<T> value, Predicate<T> condition) {
    AtomicBoolean seen = new AtomicBoolean();
    inFx(
        () ->
            value.addListener(
                (source, before, now) -> seen.compareAndSet(false, condition.test(now))));
    return seen;
  }

  static AtomicBoolean everLit(String name) {
    Node node = node(name);
    AtomicBoolean seen = new AtomicBoolean();
    inFx(
        () ->
            node.getPseudoClassStates()
                .addListener(
                    (InvalidationListener)
                        change ->
                            seen.compareAndSet(
                                false, node.getPseudoClassStates().contains(Flash.LIT))));
    return seen;
  }

  static void awaitTrue(AtomicBoolean flag) {
    Eventually.holds(() -> assertThat(flag).isTrue());
  }

  static String clipboard() {
    return fx(() -> Clipboard.getSystemClipboard().getString());
  }

  Snapshot snapshot() {
    return fx(window.control::snapshot);
  }

  /** The lines that have a picture in the window, from the top. */
  static List<String> drawnLines() {
    Group ink = (Group) node("#ink");
    return fx(
        () ->
            ink.getChildren().stream()
                .filter(Node::isVisible)
                .sorted(Comparator.comparingDouble(Node::getTranslateY))
                .map(line -> ((InkLine) line).shown().text())
                .toList());
  }

  static void awaitPaper(String... lines) {
    Eventually.holds(() -> assertThat(drawnLines()).contains(lines));
  }

  void awaitWire(String hex) {
    Eventually.holds(
        () ->
            assertThat(HexFormat.of().formatHex(far.heard().bytes()))
                .isEqualToIgnoringCase(hex.replace(" ", "")));
  }
}
