package teleprinter.station;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.MILLISECOND;
import static teleprinter.frame.Nanos.SECOND;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.device.Device;
import teleprinter.machine.Driver;
import teleprinter.machine.Equipment;
import teleprinter.machine.Machine;
import teleprinter.machine.Medium;
import teleprinter.machine.Notice;
import teleprinter.machine.Pacing;
import teleprinter.machine.Speed;
import teleprinter.machine.rules.LineKind;
import teleprinter.paper.Paper;
import teleprinter.session.TextFiles;
import teleprinter.testing.Control;
import teleprinter.testing.FarEnd;
import teleprinter.testing.Samples;

/** A drip feed to a simulated control, under a seeded mixture of mishaps. */
class ProgramTransferTest {
  private static final String PROGRAM =
      IntStream.range(1, 20)
          .mapToObj(n -> "N" + n + " G01 X" + n + ".5 (pass " + n + ")\n")
          .collect(Collectors.joining("", "%\nO0001\n", "M30\n%\n"));
  private static final String ON_THE_WIRE = PROGRAM.replace("\n", "\r\n");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theControlGetsTheStartOfOneVersionAndSuccessMeansAllOfIt(boolean driving)
      throws IOException {
    Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
    for (int seed = 0; seed < 150; seed++) {
      Control control = new Control();
      Outcome outcome = new Feed(seed, control, driving).run();
      outcomes.add(outcome);
      assertThat(ON_THE_WIRE).as("seed %d", seed).startsWith(control.received());
      assertThat(control.hasOverflowed()).as("seed %d", seed).isFalse();
      if (outcome == Outcome.DONE) {
        assertThat(control.program()).as("seed %d", seed).contains(ON_THE_WIRE.strip());
      }
    }
    assertThat(outcomes).containsExactly(Outcome.DONE, Outcome.FAULT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void behindADeviceServerWithALargeBufferAResetStillFailsAndNamesItsLine(boolean driving)
      throws IOException {
    Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      Simulation simulation = new Simulation(seed, 4);
      Control control = new Control();
      FarEnd server = control.behindDeviceServer(simulation, random.nextInt(900) * MILLISECOND);
      Simulation.Cord cord = simulation.cordTo(server, 5 * MILLISECOND).ofKind(LineKind.NETWORK);
      Station<Equipment> station = sending(simulation, cord, Medium.STREAM, driving);
      List<String> notices = new ArrayList<>();
      station.watch(
          new Watcher() {
            @Override
            public void notice(Notice notice) {
              notices.add(notice.text());
            }
          });
      station.watch(new IdleExit(station, 3 * SECOND, () -> false));
      boolean resets = seed % 4 != 0;
      simulation.after(0, control::ask);
      if (resets) {
        simulation.after((50 + random.nextInt(2000)) * MILLISECOND, control::reset);
      }

      Outcome outcome = simulation.run(station);
      outcomes.add(outcome);
      assertThat(outcome).as("seed %d", seed).isEqualTo(resets ? Outcome.FAULT : Outcome.DONE);
      if (resets) {
        assertThat(notices.toString()).as("seed %d", seed).containsPattern("at line \\d+.* SYN");
        // The server never holds more than it is sent during its delay.
        assertThat(control.received().length() - control.program().length()).isLessThan(400);
      } else {
        assertThat(control.program()).isEqualTo(ON_THE_WIRE);
      }
    }
    assertThat(outcomes).containsExactly(Outcome.DONE, Outcome.FAULT);
  }

  private Station<Equipment> sending(
      Simulation simulation, Simulation.Cord cord, Medium medium, boolean driving)
      throws IOException {
    Device device = Samples.device("cnc");
    Station<Equipment> station =
        new Station<>(
            "cord",
            cord,
            simulation,
            effects ->
                driving
                    ? new Driver(device, Speed.REAL, medium, new Paper(), cord, effects)
                    : new Machine(device, Speed.REAL, medium, new Paper(), cord, effects));
    Path file = Files.writeString(folder.resolve("prog.nc"), PROGRAM);
    station.equipment().awaitDc1();
    station
        .equipment()
        .sendText(
            "prog.nc",
            new TextFiles(null, driving, false, false, "").open(file, 1, device, warning -> {}),
            Pacing.NONE);
    return station;
  }

  private final class Feed {
    private final Random random;
    private final Simulation simulation;
    private final Control control;
    private final Simulation.Cord cord;
    private final Station<Equipment> station;
    private final Path file = folder.resolve("prog.nc");

    Feed(int seed, Control control, boolean driving) throws IOException {
      this.control = control;
      random = new Random(seed * 7919L);
      simulation = new Simulation(seed, 4);
      cord = simulation.cordTo(control.line, 5 * MILLISECOND);
      station = sending(simulation, cord, Medium.WIRE, driving);
    }

    Outcome run() {
      simulation.after(200 * MILLISECOND, control::ask);
      for (int count = random.nextInt(8); count > 0; count--) {
        simulation.after(random.nextInt(1500) * MILLISECOND, this::mishap);
      }
      watchForEnd();
      simulation.after(8 * SECOND, station::exit);
      return simulation.run(station);
    }

    private void watchForEnd() {
      if (control.owesClosingDc3()) {
        control.pause();
      }
      simulation.after(
          MILLISECOND,
          () -> {
            if (!control.isAtEnd() || control.owesClosingDc3()) {
              watchForEnd();
            }
          });
    }

    private void mishap() {
      long later = (1 + random.nextInt(400)) * MILLISECOND;
      boolean reading = !control.received().isEmpty() && !control.isAtEnd();
      switch (random.nextInt(12)) {
        case 0 -> {
          cord.setUp(false);
          simulation.after(later, () -> cord.setUp(true));
        }
        case 1 -> {
          if (reading) {
            control.reset();
            simulation.after(later, control::ask);
          }
        }
        case 2, 3 -> rewriteFile();
        case 4, 5, 6 -> station.equipment().press('7');
        default -> {
          if (reading && station.equipment().status().lineUp()) {
            control.pause();
            simulation.after(later, control::ask);
          }
        }
      }
    }

    private void rewriteFile() {
      try {
        Files.writeString(file, PROGRAM.replace('X', 'Z'));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
