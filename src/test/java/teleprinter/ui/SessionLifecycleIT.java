package teleprinter.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.paper.Paper;
import teleprinter.session.Offline;
import teleprinter.session.OnLine;
import teleprinter.station.Outcome;
import teleprinter.station.Station;
import teleprinter.station.Watcher;
import teleprinter.testing.Eventually;
import teleprinter.testing.Saboteur;
import teleprinter.testing.Samples;
import teleprinter.testing.Server;

/** The window outlives the failure of a session or of a task, and reports it in its exit code. */
class SessionLifecycleIT extends WindowTest {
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
    List<Thread> others = Saboteur.threadsCalled(culprit);
    Server host = owned(new Server());
    open(OnLine.open(Samples.setup(host.url("socket"), "model33"), null, new Paper()));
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
      Saboteur.threadsCalled(culprit).stream()
          .filter(thread -> !others.contains(thread))
          .forEach(Saboteur::strike);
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
}
