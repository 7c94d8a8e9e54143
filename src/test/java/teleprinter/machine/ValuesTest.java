package teleprinter.machine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** These two write out what a record would be given. */
class ValuesTest {
  @Test
  void speedsAreEqualByTheirRate() {
    assertThat(new Speed(30))
        .isEqualTo(new Speed(30))
        .hasSameHashCodeAs(new Speed(30))
        .isNotIn(new Speed(30.5), Speed.REAL, Speed.MAX, 30.0);
    assertThat(new Speed(Double.POSITIVE_INFINITY)).isEqualTo(Speed.MAX);
  }

  @Test
  void pacingsAreEqualByEveryPart() {
    assertThat(Pacing.class.getRecordComponents()).as("all that equals knows").hasSize(3);
    assertThat(new Pacing(1, 2, ">"))
        .isEqualTo(new Pacing(1, 2, ">"))
        .hasSameHashCodeAs(new Pacing(1, 2, ">"))
        .isNotIn(new Pacing(0, 2, ">"), new Pacing(1, 0, ">"), new Pacing(1, 2, ""), ">");
  }
}
