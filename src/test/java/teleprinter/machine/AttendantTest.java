package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teleprinter.machine.hooks.Borrower;
import teleprinter.tape.Tape;

/** What a script does to the equipment, in both roles. */
class AttendantTest {
  /** It keeps what it is given, and sends nothing. */
  private static final class SilentCommand implements Borrower {
    final StringBuilder received = new StringBuilder();

    @Override
    public int room() {
      return 100;
    }

    @Override
    public void receive(int symbol, long now) {
      received.append((char) symbol);
    }

    @Override
    public int next() {
      return -1;
    }

    @Override
    public boolean isOver() {
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyTheRowThatACommandLeftUnreadIsPrinted(boolean driving) {
    Rig<?> rig = driving ? Rig.driver("model33") : Rig.machine("model33");
    Attendant attendant = Attendant.of(rig.it);
    SilentCommand command = new SilentCommand();
    attendant.lend(command, rig.now);
    rig.receive("AB").pass(SECOND);
    assertThat(command.received).hasToString("AB");
    assertThat(rig.it.status().work()).isEqualTo(Status.Work.BUSY);
    attendant.takeBack(rig.now);
    attendant.giveBack('B', rig.now);
    assertThat(rig.settle().paper()).isEqualTo("B\n");
  }

  @Test
  void takingATapeKeepsTheRowsThatCameEarlyAndIsAJobOnlyForATerminal() {
    Tape early = new Tape(new byte[] {1, 2});
    Rig<Machine> machine = Rig.machine("model33");
    Rig<Driver> driver = Rig.driver("model33");
    assertThat(Attendant.of(machine.it).takeTape(early, 0)).isEmpty();
    assertThat(Attendant.of(driver.it).takeTape(early, 0)).contains("the terminal's tape");
    assertThat(machine.it.punched().whole()).isEqualTo(early);
    assertThat(driver.it.punched().whole()).isEqualTo(early);
  }

  @Test
  void aHostGetsTheDc1ThatCameWhileATapeWasPunched() {
    Rig<Driver> rig = Rig.driver("model33 flow=none");
    List<Integer> toHost = new ArrayList<>();
    rig.it.bridgeTo((symbol, now) -> toHost.add(symbol & 0x7F), rig.it.device(), Medium.STREAM);
    rig.receive("\223").pass(SECOND);
    Attendant.of(rig.it).sendTape("tape", new Tape(new byte[30]), 0);
    rig.pass(SECOND).receive("\021").pass(SECOND);
    assertThat(toHost).containsExactly(0x13);
    rig.settle();
    assertThat(toHost).containsExactly(0x13, 0x11);
  }
}
