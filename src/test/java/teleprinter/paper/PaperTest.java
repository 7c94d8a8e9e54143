package teleprinter.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class PaperTest {
  @Test
  void oldLinesLeaveMemoryOnlyAfterTheyAreHandedOn() {
    Paper paper = new Paper();
    AtomicLong settled = new AtomicLong();
    paper.onSettled(line -> settled.addAndGet(line.text().length()));
    for (int line = 0; line < Paper.LINES_KEPT + 10; line++) {
      paper.strike(0, 'A');
      paper.feed(2);
    }
    assertThat(settled).hasValue(Paper.LINES_KEPT + 10);
    assertThat(paper.firstLine()).isEqualTo(11);
    assertThat(paper.hasForgottenLines()).isTrue();
  }

  @Test
  void aLineThatIsStruckWithoutEndStillShowsItsLastStrike() {
    Paper paper = new Paper();
    for (int i = 0; i < 2 * Paper.STRIKES_PER_LINE; i++) {
      paper.strike(0, 'A');
    }
    paper.strike(0, 'Z');
    assertThat(paper.line(0).overstruckText())
        .endsWith("A\bZ")
        .hasSize(2 * Paper.STRIKES_PER_LINE + 1);
    assertThat(paper.hasForgottenStrikes()).isTrue();
  }

  @Test
  void tearingOffKeepsTheActiveLine() {
    Paper paper = new Paper();
    paper.strike(0, 'A');
    paper.feed(2);
    paper.strike(0, 'B');
    paper.tearOff();
    assertThat(PaperText.of(paper.lines(), false)).isEqualTo("B\n");
  }
}
