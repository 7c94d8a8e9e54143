package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.AdditionalAnswers;
import org.mockito.Mockito;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.paper.Paper;
import teleprinter.session.Offline;
import teleprinter.session.OnLine;
import teleprinter.station.Lines;
import teleprinter.station.Outcome;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.testing.Eventually;
import teleprinter.testing.Samples;
import teleprinter.testing.Server;

/** The window outlives the failure of a session or of a task, and reports it in its exit code. */
class SessionLifecycleIT extends WindowTest {
  /** The name of a thread that throws when it next uses the line. */
  private volatile String doomed = "";

  private <T> T spied(Class<T> type, T real) {
    return Mockito.mock(
        type,
        call -> {
          // A key that was not written would get a message of its own.
          if (Thread.currentThread().getName().equals(doomed)
              && !call.getMethod().getName().equals("write")) {
            throw new IllegalStateException("injected");
          }
          Object result = AdditionalAnswers.delegatesTo(real).answer(call);
          return result instanceof Line line ? spied(Line.class, line) : result;
        });
  }

  private void awaitFault() {
    awaitText("#message", "fault in the program itself");
  }

  private void assertClosesAsFailed() {
    window.exit();
    assertThat(window.closed().join()).isEqualTo(Outcome.FAULT);
    warnings.removeIf(warning -> warning.contains("a fault in the program itself"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"station", "watcher", "line-reader", "line-writer", "line-supervisor"})
  void aCrashLeavesThePaperAndTheTapeInAWindowThatWorks(String culprit) throws IOException {
    Server host = owned(new Server());
    LineAddress address = spied(LineAddress.class, Lines.address(host.url("socket"), false));
    open(OnLine.open(setup(address, "model33", false), null, new Paper()));
    host.accept().getOutputStream().write(Samples.latin("\022AB"));
    awaitPaper("AB");
    Station<?> station = fx(window.control::session).station();
    if (culprit.equals("watcher")) {
      station.post(
          now ->
              station.watch(
                  new Watcher() {
                    @Override
                    public long tick(long time) {
                      throw new IllegalStateException("injected");
                    }
                  }));
    } else if (culprit.equals("station")) {
      station.post(
          now -> {
            throw new IllegalStateException("injected");
          });
    } else {
      doomed = culprit;
      if (culprit.equals("line-writer")) {
        keys("a");
      }
    }
    Eventually.holds(() -> assertThat(fx(window.control::session)).isInstanceOf(Offline.class));
    awaitFault();
    click("LOCAL", "X");
    awaitPaper("AB", "X");
    assertClosesAsFailed();
    assertThat(Path.of(warnings.get(0).replaceAll(".* It is in |\\.$", "")))
        .content()
        .startsWith("AB");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangeOfLineThatThrowsCanBeTriedAgain(boolean sameLine) throws IOException {
    connect("model33");
    CompletableFuture<String> refusal = new CompletableFuture<>();
    inFx(
        () ->
            window.control.switchTo(
                paper -> {
                  throw new IllegalStateException("injected");
                },
                sameLine,
                () -> {},
                refusal::complete));
    assertThat(refusal.join()).contains("injected");
    CompletableFuture<String> second = new CompletableFuture<>();
    inFx(
        () ->
            window.control.switchTo(
                paper -> new Offline(Samples.device("vt100"), paper),
                false,
                () -> second.complete("done"),
                second::complete));
    assertThat(second.join()).isEqualTo("done");
    assertClosesAsFailed();
  }

  @Test
  void aTaskThatThrowsLeavesTheLineRunning() throws IOException {
    connect("model33");
    inFx(
        () ->
            window.control.inBackground(
                () -> {
                  throw new IllegalStateException("injected");
                },
                result -> {}));
    awaitFault();
    keys("a");
    awaitWire("41");
    assertClosesAsFailed();
  }

  @Test
  void aLineThatIsChosenWhileAnotherIsOpeningIsOpenedNext() throws IOException {
    connect("model33");
    CompletableFuture<String> firstMayOpen = new CompletableFuture<>();
    List<String> news = new CopyOnWriteArrayList<>();
    for (String device : List.of("model35", "model43")) {
      inFx(
          () ->
              window.control.switchTo(
                  paper -> {
                    firstMayOpen.join();
                    return new Offline(Samples.device(device), paper);
                  },
                  false,
                  () -> news.add(device),
                  news::add));
    }
    firstMayOpen.complete("");
    Eventually.holds(() -> assertThat(news).containsExactly("model35", "model43"));
    assertThat(fx(window.control::session).station().equipment().device().name())
        .isEqualTo("model43");
  }
}
