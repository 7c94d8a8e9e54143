package teleprinter.station;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.NEVER;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.ArgumentMatchers;
import org.mockito.InOrder;
import org.mockito.Mockito;
import teleprinter.device.Device;
import teleprinter.frame.Nanos;
import teleprinter.frame.Signal;
import teleprinter.line.Abilities;
import teleprinter.line.Line;
import teleprinter.line.LineAddress;
import teleprinter.machine.Driver;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Notice;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperText;
import teleprinter.system.Threads;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Listener;
import teleprinter.testing.Samples;

/** A watcher or a line that throws ends the run as failed, and everything else is still closed. */
class FailuresTest {
  private static final RuntimeException FAULT = new IllegalStateException("injected");

  private final Line line = Mockito.mock(Line.class);
  private final LineAddress address = Mockito.mock(LineAddress.class, Mockito.CALLS_REAL_METHODS);

  private Station<Driver> driving() throws IOException {
    Mockito.doReturn("port").when(address).name();
    Mockito.doReturn(Abilities.PORT).when(address).abilities();
    Mockito.doReturn(line)
        .when(address)
        .open(ArgumentMatchers.any(), ArgumentMatchers.any(), ArgumentMatchers.any());
    Mockito.doAnswer(
            call -> {
              Threads.sleep(Nanos.MILLISECOND);
              return 0;
            })
        .when(line)
        .read(ArgumentMatchers.any());
    Device device = Samples.device("model33-stock motor=rts motor-start-ms=0");
    PortLink link = new PortLink(address, device, Setup.FarEnd.TERMINAL, true);
    return new Station<>(
        "port",
        link,
        Clock.real(),
        effects -> new Driver(device, Speed.MAX, Medium.WIRE, new Paper(), link, effects));
  }

  @Test
  void aWriteThatThrowsStopsTheMotorAndClosesTheLineEvenIfDrainingThrowsToo() throws IOException {
    Station<Driver> station = driving();
    Mockito.doThrow(FAULT).when(line).write(ArgumentMatchers.any(), ArgumentMatchers.anyInt());
    Mockito.doThrow(new IllegalStateException("later"))
        .when(line)
        .drain(ArgumentMatchers.anyLong());
    Listener listener = new Listener(station);
    station.equipment().press('A');
    station.hurry();
    station.start();
    assertThat(station.finished().join()).isEqualTo(Outcome.FAULT);
    assertThat(listener.notices)
        .filteredOn(notice -> notice.contains("a fault in the program"))
        .singleElement()
        .asString()
        .contains("injected");
    InOrder order = Mockito.inOrder(line);
    order.verify(line).setSignal(Signal.RTS, true);
    order.verify(line).setSignal(Signal.RTS, false);
    order.verify(line).close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"started", "received", "struck", "fed", "moved", "advise", "tick", "close"})
  void aWatcherThatThrowsCostsTheOthersNothing(String method) {
    Simulation simulation = new Simulation(1, 1);
    FarEnd far = FarEnd.ascii();
    Simulation.Cord cord = simulation.cordTo(far, 0);
    Station<Machine> station =
        new Station<>(
            "cord",
            cord,
            simulation,
            effects ->
                new Machine(
                    Samples.device("model33"),
                    Speed.MAX,
                    Medium.VIRTUAL,
                    new Paper(),
                    cord,
                    effects));
    station.watch(
        Mockito.mock(
            CharacterWatcher.class,
            call -> {
              if (call.getMethod().getName().startsWith(method)) {
                throw FAULT;
              }
              return call.getMethod().getName().equals("tick") ? NEVER : null;
            }));
    Listener listener = new Listener(station);
    Watcher last = Mockito.mock(Watcher.class, Mockito.CALLS_REAL_METHODS);
    station.watch(last);
    station.tell(Notice.info("hello"));
    simulation.after(0, () -> far.type("AB\r\nC"));
    simulation.after(Nanos.SECOND, station::stop);
    station.start();
    assertThat(station.finished().join()).isEqualTo(Outcome.FAULT);
    assertThat(station.crash()).contains(FAULT);
    assertThat(listener.notices).anyMatch(notice -> notice.contains("injected"));
    Mockito.verify(last).close();
    if (!List.of("started", "advise", "tick").contains(method)) {
      assertThat(PaperText.of(station.equipment().paper().lines(), false)).isEqualTo("AB\nC\n");
    }
  }
}
