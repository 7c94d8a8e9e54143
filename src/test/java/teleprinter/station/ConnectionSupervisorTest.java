package teleprinter.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentMatchers;
import org.mockito.InOrder;
import org.mockito.Mockito;
import teleprinter.frame.Nanos;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.system.Threads;

/** The lines are mocks, since no real one can be held in the middle of opening. */
class ConnectionSupervisorTest {
  private static final long PATIENCE_MS = 20_000;

  private final ConnectionSupervisor.Listener listener =
      Mockito.mock(ConnectionSupervisor.Listener.class);
  private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
  private final Line first = idleLine();
  private final Line second = idleLine();
  private ConnectionSupervisor supervisor;

  private static Line idleLine() {
    return Mockito.mock(
        Line.class,
        call -> {
          if (call.getMethod().getName().equals("read")) {
            Threads.sleep(10 * Nanos.MILLISECOND);
          }
          return Mockito.RETURNS_DEFAULTS.answer(call);
        });
  }

  /** Starts on the first line, and loses it. */
  private void loseLine(Supplier<Line> reopening) {
    LineAddress address = Mockito.mock(LineAddress.class);
    Mockito.when(address.abilities()).thenReturn(Abilities.PORT);
    AtomicBoolean opened = new AtomicBoolean();
    supervisor =
        new ConnectionSupervisor(
            address,
            () ->
                new Connection(
                    opened.getAndSet(true) ? reopening.get() : first,
                    1,
                    false,
                    new Inbox(),
                    1,
                    () -> {}),
            true,
            false,
            listener);
    supervisor.start(failure::complete);
    supervisor.connection().loss().complete(new IOException("unplugged"));
  }

  @AfterEach
  void stop() {
    supervisor.stop();
    supervisor.connection().close(false);
  }

  @Test
  void aLostLineIsClosedBeforeItIsOpenedAgain() {
    loseLine(() -> second);
    Mockito.verify(listener, Mockito.timeout(PATIENCE_MS)).restored(ArgumentMatchers.any());
    InOrder order = Mockito.inOrder(first, listener);
    order.verify(first).close();
    order.verify(listener).lost(ArgumentMatchers.any());
    order.verify(listener).restored(supervisor.connection());
    assertThat(supervisor.connection().line()).isSameAs(second);
  }

  @Test
  void aLineThatOpensAfterTheStopIsClosed() {
    CompletableFuture<Line> opening = new CompletableFuture<>();
    CompletableFuture<Line> stopped = new CompletableFuture<>();
    loseLine(
        () -> {
          opening.complete(second);
          return stopped.join();
        });
    opening.join();
    supervisor.stop();
    stopped.complete(second);
    Mockito.verify(second, Mockito.timeout(PATIENCE_MS)).close();
    Mockito.verify(listener, Mockito.never()).restored(ArgumentMatchers.any());
  }

  @Test
  void anOpeningThatThrowsReachesTheOwner() {
    loseLine(
        () -> {
          throw new IllegalStateException("injected");
        });
    assertThat(failure.join()).hasMessage("injected");
  }
}
