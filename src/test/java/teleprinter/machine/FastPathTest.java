package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.ascii.Ascii.BS;
import static teleprinter.ascii.Ascii.CR;
import static teleprinter.ascii.Ascii.DC1;
import static teleprinter.ascii.Ascii.DC2;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.ascii.Ascii.DC4;
import static teleprinter.ascii.Ascii.DEL;
import static teleprinter.ascii.Ascii.ENQ;
import static teleprinter.ascii.Ascii.ESC;
import static teleprinter.ascii.Ascii.HT;
import static teleprinter.ascii.Ascii.LF;
import static teleprinter.ascii.Ascii.SP;
import static teleprinter.frame.Nanos.MILLISECOND;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import teleprinter.frame.Parity;
import teleprinter.frame.Symbol;

class FastPathTest {
  private static final List<String> DEVICES =
      List.of(
          "model33",
          "model33 frame=8N1",
          "model33 margin=auto-return margin-bell-column=9 columns=20",
          "model33 fold-symbols=false answerback=ME",
          "model33 parity-errors=substitute",
          "model33 received-cr=newline",
          "model33 host=unix",
          "model33 host=unix frame=8N1",
          "model33-stock",
          "model37",
          "la36",
          "t100");
  private static final int[] CONTROLS = {
    CR,
    LF,
    CR,
    LF,
    BS,
    HT,
    ESC,
    '7',
    ENQ,
    DC1,
    DC2,
    DC3,
    DC4,
    DEL,
    Symbol.BREAK,
    'A' | Symbol.DAMAGED
  };

  @Property(tries = 400, seed = "16")
  void aRunGivesTheSamePaperPunchAndCountersAsItsCharacters(@ForAll long seed) {
    Random random = new Random(seed);
    String device = DEVICES.get(random.nextInt(DEVICES.size()));
    Parity parity = Parity.values()[random.nextInt(Parity.values().length)];
    Speed speed = random.nextInt(8) == 0 ? Speed.REAL : Speed.MAX;
    Rig<Machine> singly = Rig.machine(device, speed, Medium.VIRTUAL);
    Rig<Machine> together = Rig.machine(device, speed, Medium.VIRTUAL);
    for (int batch = 0; batch < 12; batch++) {
      short[] symbols = new short[random.nextInt(500)];
      for (int i = 0; i < symbols.length; i++) {
        symbols[i] =
            (short)
                (random.nextInt(14) == 0
                    ? CONTROLS[random.nextInt(CONTROLS.length)]
                    : parity.apply(SP + random.nextInt(95)));
        singly.it.receive(symbols[i], singly.now);
      }
      together.it.receiveAll(symbols, symbols.length, together.now);
      Operation operation = Operation.values()[random.nextInt(Operation.values().length)];
      long pause = random.nextInt(300) * MILLISECOND;
      for (Rig<Machine> rig : List.of(singly, together)) {
        rig.operate(batch % 3 == 2 ? operation : Operation.LINE).pass(pause);
      }
    }
    assertThat(seen(together)).isEqualTo(seen(singly));
  }

  private static List<Object> seen(Rig<Machine> rig) {
    return List.of(
        rig.it.paper().lines(),
        rig.it.punched().whole(),
        rig.it.status(),
        rig.codes(),
        rig.motions,
        rig.struckAt,
        rig.notices.stream().sorted().toList());
  }
}
