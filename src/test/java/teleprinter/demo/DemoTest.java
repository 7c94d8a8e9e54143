package teleprinter.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static teleprinter.ascii.Ascii.DC3;
import static teleprinter.frame.Nanos.NEVER;
import static teleprinter.frame.Nanos.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teleprinter.device.Device;
import teleprinter.device.Profiles;
import teleprinter.machine.Speed;
import teleprinter.paper.Paper;
import teleprinter.paper.PaperText;
import teleprinter.station.Watcher;
import teleprinter.testing.Listener;

class DemoTest {
  private final Paper paper = new Paper();

  private Demo demo(Topic topic, UnaryOperator<Device> overrides) {
    return new Demo(Profiles.load("model33"), overrides, Speed.MAX, paper, topic, true);
  }

  private String run(Topic topic) {
    return String.join("\n", Listener.runToEnd(demo(topic, device -> device).station()));
  }

  private String paper() {
    return PaperText.of(paper.lines(), false);
  }

  @Test
  void flowControlLosesNothingAndWithoutItTheLossIsCounted() {
    Demo demo = demo(Topic.XONXOFF, device -> device);
    String said = String.join("\n", Listener.runToEnd(demo.station()));
    long lost = demo.station().equipment().status().counters().lost();
    assertThat(lost).isPositive();
    assertThat(said).contains("on: 0 characters lost", "off: " + lost + " characters lost");
    assertThat(paper()).containsOnlyOnce("4 THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG");
  }

  @ParameterizedTest
  // The first two are the settings that the lesson tells a teacher to try.
  @CsvSource({
    "30,10,48,1500,true",
    "30,10,150,1500,false",
    "30,10,256,2000,false",
    "10,30,8,2000,false"
  })
  void theKnobsDecideWhatIsLost(int sender, int printer, int buffer, int reaction, boolean loses) {
    Demo demo = demo(Topic.XONXOFF, device -> device);
    demo.station()
        .post(
            now ->
                demo.changeFlowSettings(
                    new FlowDemoSettings(true, sender, printer, buffer, reaction)));
    demo.station()
        .watch(
            new Watcher() {
              @Override
              public long tick(long now) {
                if (now > 120 * SECOND) {
                  demo.station().exit();
                }
                return NEVER;
              }
            });
    Listener.runToEnd(demo.station());
    assertThat(demo.view().flow().lost() > 0).isEqualTo(loses);
  }

  @Test
  void aKioskTakesTurnsForADayYieldsToAVisitorAndKeepsNothing() {
    Demo demo = new Demo(Profiles.load("model33"), device -> device, Speed.MAX, paper, null, false);
    demo.tour();
    long visit = 1000 * SECOND;
    NavigableMap<Long, Topic> starts = new TreeMap<>();
    LongSummaryStatistics kept = new LongSummaryStatistics();
    demo.station()
        .watch(
            new Watcher() {
              private long changedAt = -1;

              @Override
              public void reconfigured(Device device, long now) {
                changedAt = now;
              }

              @Override
              public long tick(long now) {
                if (now == visit) {
                  demo.visitorActed();
                }
                if (changedAt >= 0 && demo.view().topic() != null) {
                  starts.put(changedAt, demo.view().topic());
                }
                changedAt = -1;
                kept.accept(
                    paper.lastLine()
                        - paper.firstLine()
                        + demo.station().equipment().punched().length());
                if (now > 86_400 * SECOND) {
                  demo.station().exit();
                }
                return now < visit ? visit : NEVER;
              }
            });
    Listener.runToEnd(demo.station());
    assertThat(starts.values().stream().distinct()).containsExactly(Topic.values());
    assertThat(starts).hasSizeGreaterThan(1000);
    assertThat(starts.higherKey(visit)).isEqualTo(visit + 60 * SECOND);
    assertThat(kept.getMax()).as("lines and rows in memory").isLessThan(200);
  }

  @Test
  void oneLostShiftGarblesAllUpToTheNext() {
    run(Topic.SHIFTS);
    assertThat(paper()).contains("1234567890", "SEND 25 CASES BY 9 MAY\nSEND 25 :-'3' ?6 9 MAY");
  }

  @Test
  void theHostReadsTheMendedTape() {
    assertThat(run(Topic.TAPE)).contains("skipped 1 rubout");
    assertThat(paper())
        .contains("HELLO, PAPER TAPRE", "THE HOST READ:\nHELLO, PAPER TAPE\nNOTHING IS LOST");
  }

  @Test
  void theTapeDemonstrationLeavesAnUnsavedTapeAlone() {
    Demo demo = demo(Topic.TAPE, device -> device);
    demo.station().equipment().punched().punch('A');
    assertThat(Listener.runToEnd(demo.station())).singleElement().asString().contains("not saved");
    assertThat(demo.station().equipment().punched().whole().bytes()).containsExactly('A');
  }

  @Test
  void parityCatchesSingleErrorsAndMissesADoubleOne() {
    assertThat(run(Topic.PARITY))
        .contains(
            "changed 3 characters, and parity caught 3",
            "changed 1 character, and parity caught 0");
    assertThat(paper()).contains("PAY 100", "PAY ␦00", "PAY 700");
  }

  @Test
  void theCarriageMisprintsWithoutFill() {
    run(Topic.CARRIAGE);
    assertThat(paper()).contains("LF ALONE\n        WALKS", "\n O FILL", "\nTWO NULS OF FILL");
  }

  @Test
  void theMenuStartsADemonstration() {
    Demo demo = demo(null, device -> device);
    demo.station().post(now -> demo.station().equipment().press('3'));
    Listener.runToEnd(demo.station());
    assertThat(paper()).contains("PAY 700");
  }

  @Test
  void aDemonstrationDoesNotInheritADc3() {
    Demo demo = demo(Topic.PARITY, device -> device);
    demo.station().equipment().receive(DC3, 0);
    Listener.runToEnd(demo.station());
    assertThat(demo.station().equipment().status().held()).isFalse();
  }

  @Test
  void aChangedSettingStartsTheCountsAndTheCaptionAfresh() {
    Demo demo = demo(Topic.XONXOFF, device -> device);
    List<Demo.View> after = new ArrayList<>();
    demo.station()
        .watch(
            new Watcher() {
              @Override
              public long tick(long now) {
                if (after.isEmpty() && demo.view().narration().contains("77 characters lost")) {
                  demo.changeFlowSettings(new FlowDemoSettings(true, 30, 10, 200, 600));
                  after.add(demo.view());
                }
                return NEVER;
              }
            });
    Listener.runToEnd(demo.station());
    assertThat(after.get(0).flow().lost()).isZero();
    assertThat(after.get(0).narration()).contains("0 characters lost", "of 200");
  }
}
