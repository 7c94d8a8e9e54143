package teleprinter.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import teleprinter.frame.Parity;
import teleprinter.tape.format.Format;
import teleprinter.tape.survey.Copy;
import teleprinter.tape.survey.Merge;
import teleprinter.testing.Samples;

/** One tape from two reads. */
class MergeTest {
  private static Merge merge(byte[] first, byte[] second) {
    return Merge.of(Copy.of("a", new Tape(first)), Copy.of("b", new Tape(second)), 8);
  }

  @Property(seed = "23", tries = 1500)
  void twoReadsWithDifferentWrongHolesGiveTheOriginal(
      @ForAll Format format, @ForAll long seed, @ForAll boolean text) {
    Assume.that(format != Format.RIM);
    Random random = new Random(seed);
    BitSet checked = new BitSet();
    byte[] body = text ? Punched.prose(Parity.EVEN, 340) : Punched.program(format, random, checked);
    checked.set(0, text ? body.length : 0);
    byte[] rows = Punched.join(new byte[20], body, new byte[20]);
    int[] places = checked.stream().toArray();
    int[] wrong =
        random.ints(0, places.length).distinct().limit(2).map(i -> 20 + places[i]).toArray();
    byte[][] reads = {rows.clone(), rows.clone()};
    IntStream.of(0, 1).forEach(i -> reads[i][wrong[i]] ^= (byte) (1 << random.nextInt(8)));
    // Loaders ignore track 7 in a BIN's sum.
    Assume.that(
        Stream.of(reads)
            .noneMatch(read -> format == Format.BIN && read[18 + checked.length()] > 077));
    Merge merge = merge(reads[0], reads[1]);
    boolean settled =
        merge.choices().stream().allMatch(choice -> choice.reason() != Merge.Reason.NONE);
    if (settled) {
      assertThat(merge.tape().bytes())
          .as("%s %s", merge.choices(), Arrays.toString(wrong))
          .isEqualTo(rows);
    }
    assertThat(settled || !text).isTrue();
    // Two holes in one track can cancel in a sum, and then two mixtures pass it.
    Statistics.collect(settled);
    Statistics.coverage(found -> found.check(true).percentage(share -> share > 97));
  }

  @Test
  void aSumSettlesASlipAndParityDoesNot() {
    String whole = Punched.LEADER + Punched.SMALL_BIN + Punched.LEADER;
    assertThat(merge(Samples.hex(whole.replace("3C02", "02")), Samples.hex(whole)).tape().bytes())
        .isEqualTo(Samples.hex(whole));
    byte[] dropped = Punched.withParity(Parity.EVEN, "10 PRINT \"HELO THERE\"\r\n");
    Merge merge = merge(dropped, Punched.withParity(Parity.EVEN, "10 PRINT \"HELLO THERE\"\r\n"));
    assertThat(merge.choices()).map(Merge.Choice::reason).containsExactly(Merge.Reason.NONE);
    assertThat(merge.tape().bytes()).isEqualTo(dropped);
  }

  @Test
  void rowsUnderNoCheckAreNeverSettled() {
    byte[] rows = Samples.random(500);
    byte[] other = rows.clone();
    other[99] ^= 2;
    assertThat(merge(rows, other).choices())
        .containsExactly(new Merge.Choice(99, 99, "a", Merge.Reason.NONE));
  }

  @Test
  void aReadWithADeadTrackIsMendedFromTheOther() {
    byte[] rows = Punched.prose(Parity.EVEN, 680);
    byte[] dead = rows.clone();
    IntStream.range(200, 680).forEach(i -> dead[i] &= ~4);
    assertThat(merge(dead, rows).tape().bytes()).isEqualTo(rows);
  }

  @Test
  void aChoiceByParityIsOnlyLikely() {
    byte[] one = Punched.prose(Parity.EVEN, 340);
    byte[] other = one.clone();
    one[100] = (byte) 0xA4;
    other[100] = (byte) 0x84;
    Merge merge = merge(one, other);
    assertThat(merge.choices())
        .singleElement()
        .extracting(Merge.Choice::words)
        .asString()
        .contains("chose b", "likely, but not certain");
    assertThat(merge.summary(8)).contains("likely, but not certain, in the 1 place");
  }

  @Property(seed = "23", tries = 500)
  void noRowIsBothChosenAndNotSettled(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] rows = Punched.prose(Parity.EVEN, 340);
    int at = 20 + random.nextInt(300);
    byte[] dropped =
        Punched.join(Arrays.copyOf(rows, at), Arrays.copyOfRange(rows, at + 1, rows.length));
    dropped[at] ^= (byte) (1 << random.nextInt(8));
    List<Merge.Choice> choices = merge(dropped, rows).choices();
    assertThat(choices).isNotEmpty().map(Merge.Choice::row).doesNotHaveDuplicates();
  }
}
